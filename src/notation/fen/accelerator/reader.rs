//! From the fields after a scanned board to the rest of its position.

use super::operations;
use crate::game::chess::{Board, Grid, Rights};
use crate::game::{Census, Class, Game, Spelling};
use crate::model::{Clocks, Piece, Position, Side};
use crate::notation::fen::rights;
use crate::notation::recognise::Ending;
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::syntax::Token;
use crate::syntax::scanner::Scanner;

/// What a record says beside its position.
#[derive(Clone, Copy)]
pub(crate) struct CommonFen<'a> {
    pub game: Game,
    pub rights: Rights,
    /// Castling and en passant, in a game whose rights are not understood; else empty.
    pub(super) unparsed: [&'a str; 2],
    pub(super) clocks: Option<Clocks>,
    pub(super) operations: &'a str,
    /// From the fields or the operations.
    pub any_clocks: Option<Clocks>,
    /// What the position cannot hold, or had to assume.
    pub notes: Notes,
}

impl<'a> CommonFen<'a> {
    /// Reads the fields, and puts the pockets, the turn and the styles in `position`, which holds the
    /// board of this `size` that `text` has just scanned. A board of 8×8 also comes back as bitboards.
    #[inline(always)]
    pub fn scan(
        mut text: Scanner<'a>,
        size: (usize, usize),
        position: &mut Position,
        options: &Options,
    ) -> Option<(Self, Option<Board>)> {
        let has_pockets = text.take(b'[');
        if has_pockets {
            text.hands(position)?;
            text.expect(b']')?;
        }
        let (turn, fields) = turn_and_rights(&mut text)?;
        let clocks = match text.number_field() {
            Some(halfmove) => Some(Clocks { halfmove, move_number: text.number_field()? }),
            None => None,
        };
        let [halfmove, move_number] = operations::scan(text)?;
        let (operations, any_clocks) = (text.rest(), clocks.or(Clocks::of(halfmove, move_number)));

        let board = (size == (8, 8)).then(|| Board::of(&position.squares));
        let game = game(position, size, board.as_ref(), has_pockets, options)?;
        let (rules, mut rights, mut unparsed) = (game.rules(), Rights::default(), [""; 2]);
        let mut notes = Notes::default();
        if !rules.has_rights() {
            // A lenient reading may have to drop the castling field.
            (!options.lenient || fields[0].is_none()).then_some(())?;
            unparsed = fields.map(|field| field.map_or("", |field| field.text));
            notes.add_if(fields.iter().any(Option::is_some), Note::FieldsDropped);
        } else if fields.iter().any(Option::is_some) {
            let grid = Grid { board: board.as_ref(), files: size.1, squares: &position.squares };
            rights = rights::read_exactly(grid, turn, rules, fields)?;
        }
        notes.add_if(!operations.is_empty(), Note::OperationsDropped);
        (position.turn, position.styles) = (turn, options.styles_of(rules, &mut notes));
        Some((Self { game, rights, unparsed, clocks, operations, any_clocks, notes }, board))
    }

    /// Gives the squares of a scanned `position` FEEN's letters and marks.
    pub fn add_marks(&mut self, position: &mut Position, board: Option<&Board>) {
        let (rules, turn, squares) = (self.game.rules(), position.turn, &mut position.squares[..]);
        rules.spell_for_feen(squares);
        let can_be_taken = match board {
            Some(board) if rules.class == Class::Chess => {
                self.rights.mark_as_chess(squares, turn, board)
            }
            _ => rules.has_rights() && self.rights.mark(squares, turn),
        };
        self.note_en_passant(can_be_taken);
    }

    /// Notes a double step whose pawn cannot be taken, which a position does not hold.
    pub fn note_en_passant(&mut self, can_be_taken: bool) {
        self.notes
            .add_if(self.rights.en_passant_file.is_some() && !can_be_taken, Note::EnPassantDropped);
    }

    pub(super) fn of(game: Game, rights: Rights, clocks: Option<Clocks>) -> Self {
        let (unparsed, operations, notes) = Default::default();
        Self { game, rights, unparsed, clocks, operations, any_clocks: clocks, notes }
    }
}

/// Passes over the fields after a board and its pockets.
pub(crate) fn skip(mut text: Scanner<'_>) -> Option<(Scanner<'_>, Ending)> {
    if matches!(text.rest(), " w" | " b") {
        return text.run(|_| true).map(|_| (text, Ending::Short));
    }
    turn_and_rights(&mut text)?;
    let has_clocks = text.skip_number_field() && text.skip_number_field();
    Some((text, if has_clocks { Ending::Closed } else { Ending::Open }))
}

/// The turn, and then the castling and en passant fields unless they are `-`.
#[inline(always)]
fn turn_and_rights<'a>(text: &mut Scanner<'a>) -> Option<(Side, [Option<Token<'a>>; 2])> {
    text.expect(b' ')?;
    let turn = text.byte().filter(|turn| matches!(turn, b'w' | b'b'))?;
    let castling = field(text, |text| {
        text.run(|byte| byte.is_ascii_alphabetic()).filter(|word| word.text != "moves").map(drop)
    })?;
    let en_passant = field(text, |text| {
        text.byte().filter(u8::is_ascii_lowercase).and(text.number()).map(drop)
    })?;
    Some((if turn == b'w' { Side::First } else { Side::Second }, [castling, en_passant]))
}

/// A space, and then `-` or what `take` takes.
#[inline(always)]
fn field<'a>(
    text: &mut Scanner<'a>,
    take: impl Fn(&mut Scanner<'a>) -> Option<()>,
) -> Option<Option<Token<'a>>> {
    text.expect(b' ')?;
    if text.take(b'-') {
        return Some(None);
    }
    let before = *text;
    take(text)?;
    text.since(before).map(Some)
}

/// The game, if the board has only its letters and marks.
#[inline(always)]
fn game(
    position: &Position,
    size: (usize, usize),
    board: Option<&Board>,
    has_pockets: bool,
    options: &Options,
) -> Option<Game> {
    let held = || position.hands.iter().flat_map(|hand| hand.items()).map(|item| item.piece);
    let mut census = match board {
        Some(board) if board.foreign() == 0 => Census::of_chess(board, held()),
        _ => Census::of(size.0, size.1, &position.squares, held()),
    };
    census.pockets = has_pockets;
    let Some(game) = options.game else {
        // A ninth rank may be pockets.
        return Some(census.game(Spelling::Fen))
            .filter(|game| size != (9, 8) && !game.is_doubtful_for(&position.squares));
    };
    let rules = game.rules();
    let fits = rules.is_accelerated()
        && rules.size.is_none_or(|own| own == size)
        && census.marks & !rules.marks & (Piece::ENHANCED | Piece::DERIVED) == 0
        && census.has_only_the_letters_of(rules, Spelling::Fen)
        && (rules.keeps_pockets() || held().next().is_none());
    Some(game).filter(|game| fits && !matches!(game, Game::Draughts(_)))
}

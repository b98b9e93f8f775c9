//! From a position to FEN. The definition finds what is lost by reading its result back; this works
//! the same notes out directly.

use super::CommonFen;
use crate::game::chess::{Board, Grid, KING, Rights, States};
use crate::game::{Census, Class, Game, Rules, Spelling, letter_bit};
use crate::model::{Piece, Position, Side, Squares};
use crate::notation::fen::unparsed::UnparsedFields;
use crate::notation::fen::{Fen, rights};
use crate::notation::fen_sfen::Ranks;
use crate::notation::rights::apply_en_passant;
use crate::note::{Note, Notes};
use crate::options::{Castling, Options};
use crate::prelude::*;
use crate::syntax::hands::plain_counts;
use crate::syntax::writer::{Chunk, ROOM, Sink};

/// Nothing is written unless the result is `Some`.
pub(crate) fn write(
    position: &Position,
    options: &Options,
    sink: Sink<'_>,
) -> Option<(Game, Notes)> {
    let board = (position.shape.as_rectangle()? == (8, 8)).then(|| Board::of(&position.squares));
    let census = Census::with_board(position, board.as_ref())?;
    // With no game named, a generic board may be read back as another game's.
    let game =
        options.game.or(Some(census.game(Spelling::Feen)).filter(|&game| game != Game::Generic))?;
    let (rules, squares, mut notes) = (game.rules(), position.squares(), Notes::default());
    let fits = rules.is_accelerated()
        && rules.size.is_none_or(|size| size == census.size)
        && census.has_only_the_letters_of(rules, Spelling::Feen)
        && (options.game.is_some() || !game.is_doubtful_for(squares));
    if !fits || !options.pieces.is_empty() || matches!(game, Game::Draughts(_)) {
        return None;
    }

    let board = board.filter(|_| rules.class == Class::Chess);
    let grid = board.as_ref().map_or(Grid::of(squares), |board| Grid::with_board(squares, board));
    let (mut rights, mut are_claims_true) = (Rights::default(), true);
    if rules.has_rights() {
        rights = Rights::from_marks(grid, position.turn, rules, |_, _| are_claims_true = false);
    }
    (are_claims_true && options.en_passant.and(rights.en_passant_file).is_none()).then_some(())?;
    let marks_survive = match &board {
        Some(board) => chess_marks_survive(board, rights, position.turn, rules),
        None => marks_survive(position, rights, rules),
    };
    notes.add_if(!marks_survive, Note::MarksChanged);
    notes.add_if(
        !rules.keeps_pockets() && position.hands.iter().any(|hand| !hand.items().is_empty()),
        Note::HandsDropped,
    );
    notes.add_if(
        options.styles.is_none() && position.styles != [rules.style; 2],
        Note::StylesDropped,
    );
    let clocks = Some(options.clocks_or_default(&mut notes));
    options.accepts(notes)?;
    CommonFen::of(game, rights, clocks)
        .spell(position, grid, options.castling, sink)
        .map(|()| (game, notes))
}

fn chess_marks_survive(board: &Board, rights: Rights, turn: Side, rules: &Rules) -> bool {
    let states = States::of(board, rights, turn);
    (states.enhanced, states.diminished, board.kinds[KING])
        == (board.enhanced, board.diminished, board.terminal)
        && (board.derived == 0 || rules.marks & Piece::DERIVED != 0)
}

fn marks_survive(position: &Position, rights: Rights, rules: &Rules) -> bool {
    let mut back = respelled(position, rules);
    rules.spell_for_feen(&mut back);
    if rules.has_rights() {
        rights.mark(&mut back, position.turn);
    }
    back == position.squares
}

fn respelled(position: &Position, rules: &Rules) -> Squares {
    position.squares.iter().map(|square| square.map(|piece| rules.to_fen(piece))).collect()
}

impl CommonFen<'_> {
    /// Converts the record to FEN again. `position` is the one that it has been read into.
    pub fn rewrite(
        mut self,
        position: &Position,
        options: &Options,
        sink: Sink<'_>,
    ) -> Option<Notes> {
        let mut notes = Notes::default();
        if self.clocks.is_none() && self.operations.is_empty() {
            self.clocks = Some(options.clocks_or_default(&mut notes));
        }
        let (grid, rules) = (Grid::of(&position.squares), self.game.rules());
        apply_en_passant(&mut self.rights, grid, rules, position.turn, options, &mut notes);
        options.accepts(notes)?;
        self.spell(position, grid, options.castling, sink).map(|()| notes)
    }

    /// The typed value, if it has no operations. `position` has been scanned, and has no marks yet.
    pub fn value(self, position: &Position) -> Option<Fen> {
        let (rules, [castling, en_passant]) = (self.game.rules(), self.unparsed.map(String::from));
        let (_, files) = position.shape.as_rectangle().filter(|_| self.operations.is_empty())?;
        let (squares, hands) = (respelled(position, rules).into_vec(), position.hands.clone());
        Some(Fen {
            game: self.game,
            ranks: Ranks { files, squares, walls: Vec::new(), hands },
            turn: position.turn,
            has_brackets: rules.has_pockets,
            rights: self.rights,
            castling: Castling::default(),
            unparsed: UnparsedFields { castling, en_passant, checks: String::new() },
            halfmove: self.clocks.map(|clocks| clocks.halfmove),
            move_number: self.clocks.map(|clocks| clocks.move_number),
            operations: Vec::new(),
        })
    }

    fn spell(
        &self,
        position: &Position,
        grid: Grid<'_>,
        castling: Castling,
        sink: Sink<'_>,
    ) -> Option<()> {
        (castling == Castling::Xfen || self.unparsed[0].is_empty()).then_some(())?;
        let rules = self.game.rules();
        let is_holding = position.hands.iter().any(|hand| !hand.items().is_empty());
        let pockets = match rules.keeps_pockets() && is_holding {
            // FEEN may have the king's letter with a mark or without.
            true => {
                let letters = rules.kinds(Spelling::Feen) & !letter_bit(b'K');
                let [first, second] = Side::BOTH
                    .map(|side| plain_counts(&position.hands[side as usize], side, letters));
                Some([first?, second?])
            }
            false => None,
        };

        let mut room = ROOM;
        let mut out = Chunk::new(&mut room, sink);
        match rules.renamed {
            [] => out.fen_board(&position.shape, &position.squares, rules.marks),
            _ => out.fen_board(&position.shape, &respelled(position, rules), 0),
        }
        if rules.has_pockets || pockets.is_some() {
            out.byte(b'[');
            pockets.iter().for_each(|pockets| write_pockets(&mut out, pockets, rules.letters));
            out.byte(b']');
        }
        out.make_room(" w KQkq e3".len());
        out.store(if position.turn == Side::First { b" w -" } else { b" b -" }, 3);
        match self.unparsed[0] {
            "" if self.rights.count() > 0 => {
                rights::castling_field(self.rights, grid, rules, castling, |right| out.byte(right))
            }
            "" => out.byte(b'-'),
            field => out.text(field),
        }
        out.byte(b' ');
        match (rights::en_passant_field(self.rights, position.turn), self.unparsed[1]) {
            (Some([file, rank]), _) => out.store(&[file, rank, 0, 0], 2),
            (None, "") => out.byte(b'-'),
            (None, field) => out.text(field),
        }
        for clock in self.clocks.iter().flat_map(|clocks| [clocks.halfmove, clocks.move_number]) {
            out.byte(b' ');
            out.number(clock);
        }
        match self.operations {
            "" => out.flush(),
            operations => out.text(operations),
        }
        Some(())
    }
}

fn write_pockets(out: &mut Chunk<'_>, pockets: &[[u8; 32]; 2], order: &str) {
    for (counts, side) in pockets.iter().zip(Side::BOTH) {
        for letter in order.bytes() {
            (0..counts[usize::from(letter % 32)])
                .for_each(|_| out.counted(0, side.case(letter).into()));
        }
    }
}

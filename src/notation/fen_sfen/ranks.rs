//! The rectangular board that FEN and SFEN share, and its way to and from a position.

use core::fmt;

use super::explain;
use crate::error::{Advice, Error, ErrorCode, Result};
use crate::game::{Census, Class, Game, Rules, Spelling};
use crate::model::{Hand, Piece, Position, Segment, Shape, Side};
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::prelude::*;
use crate::syntax::board::{Board, Placed, write_board};
use crate::syntax::{Token, hands};

/// Pieces have FEN's letters, with `+` as their state and `~` as their derivation marker.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Ranks {
    pub files: usize,
    /// A wall's square is empty here.
    pub squares: Vec<Option<Piece>>,
    /// The squares that hold `*`, in written order.
    pub walls: Vec<usize>,
    pub hands: [Hand; 2],
}

impl Ranks {
    /// The pass that requires ranks of one length. `board` is the text of `tokens`.
    ///
    /// Programs that recognise diagrams write a `1` for each empty square. If the board is refused as it
    /// is written, a lenient reading takes each digit for a count of its own.
    pub fn read<'a>(
        board: Token<'_>,
        tokens: &[Placed<'a>],
        hands: [Hand; 2],
        is_lenient: bool,
    ) -> Result<Self> {
        let error = match Self::as_written(board, tokens) {
            Ok(ranks) => return Ok(Self { hands, ..ranks }),
            Err(error) => error,
        };
        let digit_by_digit = |&token: &Placed<'a>| match token {
            Placed::Empty(count) => {
                Vec::from_iter(count.span().map(|at| Placed::Empty(count.char_at(at))))
            }
            other => Vec::from([other]),
        };
        let digits = Vec::from_iter(tokens.iter().flat_map(digit_by_digit));
        match Self::as_written(board, &digits) {
            Ok(ranks) if ranks.files <= 9 && !board.text.contains('0') => match is_lenient {
                true => Ok(Self { hands, ..ranks }),
                false => Err(error.adding("a lenient reading adds the digits up", Advice::Lenient)),
            },
            _ => Err(error),
        }
    }

    fn as_written(board: Token<'_>, tokens: &[Placed<'_>]) -> Result<Self> {
        let spelled = |token: Token<'_>| match token.text {
            "*" => Spelled::Wall,
            _ => Spelled::Piece(token.piece()),
        };
        let blame = |error| explain::adjacent_counts(board).unwrap_or(error);
        let Board { squares, segments } = Board::read(tokens, spelled).map_err(blame)?;
        if let Some(error) = explain::uneven(board, &segments) {
            return Err(blame(error));
        }
        let piece = |square: &Option<Spelled>| match square {
            Some(Spelled::Piece(piece)) => Some(*piece),
            _ => None,
        };
        Ok(Self {
            files: segments[0].length,
            walls: (0..squares.len()).filter(|&at| squares[at] == Some(Spelled::Wall)).collect(),
            squares: squares.iter().map(piece).collect(),
            hands: Default::default(),
        })
    }

    pub fn count(&self) -> usize {
        self.squares.len() / self.files
    }

    /// Gives the pieces that have another program's letters their own. In hand they are unpromoted.
    pub fn resolve_aliases(&mut self, rules: &Rules) {
        self.squares
            .iter_mut()
            .flatten()
            .for_each(|piece| *piece = rules.alias(*piece).unwrap_or(*piece));
        let held = |piece: Piece| {
            rules.alias(piece).map_or(piece, |own| own.keeping(piece.bits() & !0xff))
        };
        self.hands = self.hands.each_ref().map(|hand| hand.map(held));
    }

    fn held(&self) -> impl Iterator<Item = Piece> + Clone {
        self.hands.iter().flat_map(Hand::items).map(|item| item.piece)
    }

    pub fn census(&self) -> Census {
        let mut census = Census::of(self.count(), self.files, &self.squares, self.held());
        census.walls = !self.walls.is_empty();
        census
    }

    /// Refuses a size or a piece that the game's mapping has no place for. `board` is their text.
    pub fn check(&self, game: Game, board: Token<'_>) -> Result<()> {
        check_size(game, self.count(), self.files).map_err(|error| error.at(board.span()))?;
        let rules = game.rules();
        let is_unusable = |piece: &Piece| {
            *piece != piece.keeping(rules.marks) || rules.is_taken(piece.kind(), Spelling::Fen)
        };
        let piece = self.squares.iter().flatten().copied().chain(self.held()).find(is_unusable);
        let has_a_wall = !self.walls.is_empty() && rules.class != Class::Generic;
        let Some(foreign) = piece.map(Spelled::Piece).or(has_a_wall.then_some(Spelled::Wall))
        else {
            return Ok(());
        };
        let spelled = foreign.to_string();
        let span =
            board.text.find(&spelled).map(|at| board.start + at..board.start + at + spelled.len());
        let error = Error::new(ErrorCode::ForeignPiece, format!("{game} has no `{spelled}`"));
        Err(or_another_game(error.at(span.unwrap_or(board.span()))))
    }

    /// Notes what suggests that the board is damaged, or is not of `game`.
    pub fn note_doubts(&self, game: Game, options: &Options, notes: &mut Notes) {
        notes.add_if(
            game.lacks_any(&self.squares, &self.hands, Spelling::Fen, None),
            Note::LettersUnknown,
        );
        notes.add_if(
            options.game.is_none() && game.is_doubtful_for(&self.squares),
            Note::GameAssumed,
        );
    }

    /// The position, without the marks that stand for rights.
    pub fn position(
        &self,
        game: Game,
        turn: Side,
        options: &Options,
        notes: &mut Notes,
    ) -> Result<Position> {
        let (rules, mut squares) = (game.rules(), self.squares.clone());
        rules.spell_for_feen(&mut squares);
        if !self.walls.is_empty() {
            let wall = self.wall(options)?;
            self.walls.iter().for_each(|&index| squares[index] = Some(wall));
        }
        let hands = self.hands.each_ref().map(|hand| hand.map(|piece| rules.to_feen(piece)));
        let shape = Shape::rectangle(self.count(), self.files);
        Position::from_parts(shape, squares, hands, options.styles_of(rules, notes), turn)
    }

    /// The piece that stands for a wall in FEEN.
    fn wall(&self, options: &Options) -> Result<Piece> {
        let message = match options.wall() {
            Some(wall) if !self.squares.contains(&Some(wall)) => return Ok(wall),
            Some(wall) => format!("`{wall}` is on the board already: give `*` another letter"),
            None => {
                "FEEN has no `*` for a wall or a duck: give it a letter among the pieces".into()
            }
        };
        Err(Error::new(ErrorCode::UnknownPiece, message).advising(Advice::Walls))
    }

    /// `marks_in_hand` are those that the notation can write there. `wall` becomes `*`.
    pub fn nearest_to(
        position: &Position,
        game: Game,
        notation: &str,
        marks_in_hand: u16,
        wall: Option<Piece>,
    ) -> Result<Self> {
        let refuse = |message| Err(Error::new(ErrorCode::NoEquivalent, message));
        let Some((ranks, files)) = position.shape().as_rectangle() else {
            return refuse(format!("{notation} has only rectangular boards"));
        };
        check_size(game, ranks, files)?;
        let rules = game.rules();
        if let Some((_, piece)) =
            position.pieces().find(|(_, piece)| rules.is_taken(piece.kind(), Spelling::Feen))
        {
            return refuse(format!(
                "`{piece}` is not a piece of {game}, and {notation} uses its letter for one"
            ));
        }
        let is_wall = |piece: &Piece| Some(*piece) == wall;
        let walls = position.pieces().filter(|(_, piece)| is_wall(piece)).map(|(index, _)| index);
        let respell = |piece| rules.to_fen(rules.without_synonym(piece));
        let square = |square: &Option<Piece>| square.filter(|piece| !is_wall(piece)).map(respell);
        // A king is terminal in hand too, and its letter says so.
        let unmarked = |piece: Piece| {
            piece.with_terminal(piece.is_terminal() && Some(piece.kind()) != rules.king)
        };
        let hands = match rules.keeps_pockets() {
            true => position.hands.each_ref().map(|hand| hand.map(unmarked)),
            false => Default::default(),
        };
        hands::check_owned_by_case(&hands, notation, marks_in_hand)?;
        Ok(Self {
            files,
            squares: position.squares().iter().map(square).collect(),
            walls: walls.collect(),
            hands,
        })
    }
}

fn check_size(game: Game, ranks: usize, files: usize) -> Result<()> {
    let Some((own_ranks, own_files)) = game.rules().size.filter(|_| !game.takes(ranks, files))
    else {
        return Ok(());
    };
    let message =
        format!("{game} has {own_ranks} ranks of {own_files} squares, not {ranks} of {files}");
    Err(or_another_game(Error::new(ErrorCode::BoardSize, message)))
}

fn or_another_game(error: Error) -> Error {
    error.adding("for another, name the game, such as generic", Advice::Game(Some("generic")))
}

/// The turn that `field` gives, where `second` is the second player's letter; or else the option's.
pub(crate) fn turn(
    field: Option<Token<'_>>,
    second: &str,
    options: &Options,
    notes: &mut Notes,
) -> Side {
    let given = field.map(|field| if field.text == second { Side::Second } else { Side::First });
    notes.add_if(given.or(options.turn).is_none(), Note::TurnAssumed);
    given.or(options.turn).unwrap_or(Side::First)
}

/// What stands on a square, as FEN writes it.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Spelled {
    Piece(Piece),
    Wall,
}

impl fmt::Display for Spelled {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Piece(piece) if piece.is_derived() => write!(f, "{}~", piece.with_derived(false)),
            Self::Piece(piece) => piece.fmt(f),
            Self::Wall => f.write_str("*"),
        }
    }
}

/// The board alone.
impl fmt::Display for Ranks {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let count = self.count();
        let segments = (1..=count)
            .map(|rank| Segment { length: self.files, separator: (rank < count).into() });
        let mut walls = self.walls.iter().peekable();
        let squares = self.squares.iter().enumerate().map(|(index, square)| {
            walls.next_if_eq(&&index).map(|_| Spelled::Wall).or(square.map(Spelled::Piece))
        });
        write_board(f, segments, squares)
    }
}

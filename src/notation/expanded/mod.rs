//! Forsyth–Edwards Expanded Notation, the first draft of FEEN.
//!
//! Its one leniency: the text says ASCII, but its examples use glyphs, and the examples hold.

mod reader;
mod vocabulary;

use std::fmt;

pub(crate) use reader::could_be_a_piece;

use super::record::{Record, typed_value};
use crate::error::{Error, ErrorCode, Quote, Result};
use crate::model::{Position, Segment, Side};
use crate::note::Notes;
use crate::options::Options;
use crate::syntax::board::{Board, write_board};
use crate::syntax::{Likeness, Node, Outline};

/// A position in Expanded FEEN, whose pieces are any strings and whose players may be many.
///
/// ```
/// let expanded: feen::Expanded = "1yK/rKbK y".parse()?;
/// assert!(expanded.squares().eq([None, Some("yK"), Some("rK"), Some("bK")]));
/// assert_eq!(expanded.side_to_move(), "y");
/// # Ok::<(), feen::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Expanded {
    board: Board<Box<str>>,
    side_to_move: String,
}

typed_value!(Expanded);

impl Expanded {
    /// The ranks, each with the slashes after it.
    pub fn segments(&self) -> &[Segment] {
        &self.board.segments
    }

    /// Every square in written order, with its piece as it is written.
    pub fn squares(&self) -> impl ExactSizeIterator<Item = Option<&str>> + Clone {
        self.board.squares.iter().map(Option::as_deref)
    }

    /// The number or the letter of the player to move.
    pub fn side_to_move(&self) -> &str {
        &self.side_to_move
    }

    fn turn(&self, options: &Options) -> Result<Side> {
        let (code, why) = match (self.side_to_move(), options.turn) {
            ("0" | "w" | "s" | "r", _) => return Ok(Side::First),
            ("1" | "b" | "g", _) => return Ok(Side::Second),
            (player, _) if player == "y" || player.starts_with(|c: char| c.is_ascii_digit()) => {
                (ErrorCode::TooManyPlayers, "is a third or later player, and FEEN has two")
            }
            (_, Some(turn)) => return Ok(turn),
            (_, None) => (ErrorCode::TurnNeeded, "is no known player: give the turn (`--turn`)"),
        };
        let end = self.to_string().len();
        let message = format!("the side to move, {}, {why}", Quote(self.side_to_move()));
        Err(Error::new(code, message).at(end - self.side_to_move.len()..end))
    }

    /// The refusal of the piece on the square at `index`, which has no EPIN token.
    fn unknown(&self, index: usize, name: &str) -> Error {
        let (code, message) = match vocabulary::players(self.squares().flatten()) {
            players @ 3.. => (
                ErrorCode::TooManyPlayers,
                format!("the pieces belong to {players} players, and FEEN has two"),
            ),
            _ => (
                ErrorCode::UnknownPiece,
                format!("{} has no FEEN letter: give it one (`--pieces NAME=K,…`)", Quote(name)),
            ),
        };
        let start = self.board.offset(index);
        Error::new(code, message).at(start..start + name.len())
    }
}

impl Record for Expanded {
    fn likeness(outline: &Outline<'_>, _: &Options) -> Likeness {
        match outline.fields[..] {
            // A FEN or an SFEN that lacks its later fields looks the same.
            [_, "w" | "b" | "r"] => Likeness::Possible,
            [_, player] => {
                let number = player.bytes().all(|byte| byte.is_ascii_digit());
                let letter = matches!(player.as_bytes(), [letter] if letter.is_ascii_alphabetic());
                Likeness::Likely.when((number || letter) && !outline.is_pdn())
            }
            _ => Likeness::No,
        }
    }

    fn tree(text: &str) -> Result<Node> {
        reader::root(text).map(Node::of)
    }

    fn read(text: &str, options: &Options, notes: &mut Notes) -> Result<Self> {
        reader::read(text, options, notes)
    }

    fn lower(&self, position: &mut Position, options: &Options, notes: &mut Notes) -> Result<()> {
        let turn = self.turn(options)?;
        let piece =
            |index, name| vocabulary::piece(name, options).ok_or_else(|| self.unknown(index, name));
        let squares = self
            .squares()
            .enumerate()
            .map(|(index, name)| name.map(|name| piece(index, name)).transpose());
        let (squares, shape) = (squares.collect::<Result<_>>()?, self.board.shape(self)?);
        *position = Position::from_parts(
            shape,
            squares,
            Default::default(),
            options.generic_styles(notes),
            turn,
        )?;
        Ok(())
    }

    fn raise(position: &Position, options: &Options, _: &mut Notes) -> Result<Self> {
        let expanded = Self {
            board: Board::of(position, |piece| vocabulary::name(piece, options)),
            side_to_move: (position.turn() as u8).to_string(),
        };
        // Nothing delimits pieces, so the text may split otherwise than it was joined.
        let back = Self::read(&expanded.to_string(), options, &mut Notes::default())?;
        let letter = |name| vocabulary::piece(name, options).map(|piece| piece.letter());
        let letters = position.squares().iter().map(|square| square.map(|piece| piece.letter()));
        if back != expanded || !back.squares().map(|name| name.and_then(letter)).eq(letters) {
            let message = "Expanded FEEN does not delimit pieces, and would read this board back \
                           as another: name the pieces (`--pieces NAME=K,…`)";
            return Err(Error::new(ErrorCode::NoEquivalent, message));
        }
        Ok(expanded)
    }
}

impl fmt::Display for Expanded {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_board(f, self.segments().iter().copied(), self.squares())?;
        write!(f, " {}", self.side_to_move)
    }
}

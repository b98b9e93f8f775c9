//! The typed value, and its standard spelling.

use core::fmt;

use crate::game::GameType;
use crate::model::Clocks;
use crate::prelude::*;

/// The value of a draughts FEN tag. Its squares are names: only a game puts them on a board.
///
/// ```
/// let pdn: feen::Pdn = r#"[FEN "?:B5,K1:W31-33."]"#.parse()?;
/// assert_eq!(pdn.turn(), feen::PdnColor::Unknown);
/// assert_eq!(pdn.to_string(), "?:W31,32,33:B5,K1");
/// # Ok::<(), feen::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Pdn {
    pub(super) turn: PdnColor,
    pub(super) pieces: Vec<PdnPiece>,
    pub(super) halfmove: Option<u32>,
    pub(super) move_number: Option<u32>,
    /// lidraughts' `+0+147` for Frisian, as it was written.
    pub(super) king_moves: Option<String>,
    /// The game that it was read or made for.
    pub(super) game: Option<GameType>,
}

/// A colour in a [`Pdn`] tag. Which moves first depends on the game.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum PdnColor {
    /// `W`.
    White,
    /// `B`.
    Black,
    /// `?`.
    Unknown,
}

/// A piece in a [`Pdn`] tag.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PdnPiece {
    /// Whose it is.
    pub color: PdnColor,
    /// Whether it is a king, and not a man.
    pub king: bool,
    /// Where it stands.
    pub square: PdnSquare,
}

/// The name of a square in a [`Pdn`] tag.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum PdnSquare {
    /// Such as `28`.
    Numeric(u32),
    /// Such as `c3`: the file's letter, and the rank's number.
    AlphaNumeric(char, u8),
}

impl Pdn {
    /// The colour to move.
    pub fn turn(&self) -> PdnColor {
        self.turn
    }

    /// The pieces, in the order that they are written: by colour, men first, ascending.
    pub fn pieces(&self) -> &[PdnPiece] {
        &self.pieces
    }

    /// lidraughts' counters, if there are any. A missing one has its default.
    pub fn clocks(&self) -> Option<Clocks> {
        Clocks::of(self.halfmove, self.move_number)
    }
}

impl fmt::Display for Pdn {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.turn)?;
        for color in [PdnColor::White, PdnColor::Black, PdnColor::Unknown] {
            let mut pieces = self.pieces.iter().filter(|piece| piece.color == color).peekable();
            if color != PdnColor::Unknown || pieces.peek().is_some() {
                write!(f, ":{color}")?;
            }
            for (number, piece) in pieces.enumerate() {
                let (comma, king) =
                    (if number > 0 { "," } else { "" }, if piece.king { "K" } else { "" });
                write!(f, "{comma}{king}{}", piece.square)?;
            }
        }
        for (name, counter) in [('H', self.halfmove), ('F', self.move_number)] {
            counter.iter().try_for_each(|count| write!(f, ":{name}{count}"))?;
        }
        self.king_moves.iter().try_for_each(|counts| write!(f, ":{counts}"))
    }
}

impl fmt::Display for PdnColor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::White => "W",
            Self::Black => "B",
            Self::Unknown => "?",
        })
    }
}

impl fmt::Display for PdnSquare {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Numeric(number) => write!(f, "{number}"),
            Self::AlphaNumeric(file, rank) => write!(f, "{file}{rank}"),
        }
    }
}

//! The three conventions for the square that a pawn has just passed.

use core::str::FromStr;

use super::marks::can_take_en_passant;
use super::{Board, Grid};
use crate::error::{Error, ErrorCode, Quote, Result};
use crate::game::{Class, Rules};
use crate::model::Side;

/// When an en passant square is kept. Engines differ, and their hash keys depend on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EnPassant {
    /// Whenever it is given.
    Keep,
    /// If an enemy pawn could take but for a pin, as in X-FEN.
    Xfen,
    /// Only if the capture is legal. In a game whose attacks feen does not know, it is as `Xfen`.
    Legal,
}

impl EnPassant {
    /// Whether the square is kept after the waiting side's double step on `file`.
    pub(crate) fn keeps(self, grid: Grid<'_>, rules: &Rules, turn: Side, file: usize) -> bool {
        match self {
            Self::Keep => true,
            Self::Legal if rules.class == Class::Chess => {
                let board = grid.board.copied().unwrap_or_else(|| Board::of(grid.squares));
                can_take_en_passant(&board, turn, file)
            }
            Self::Xfen | Self::Legal => grid.has_a_captor(turn, file),
        }
    }
}

/// Reads `keep`, `xfen` or `legal`.
impl FromStr for EnPassant {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        match name {
            "keep" => Ok(Self::Keep),
            "xfen" => Ok(Self::Xfen),
            "legal" => Ok(Self::Legal),
            _ => {
                let message =
                    format!("en passant is `keep`, `xfen` or `legal`, not {}", Quote(name));
                Err(Error::new(ErrorCode::InvalidOption, message))
            }
        }
    }
}

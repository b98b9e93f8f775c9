//! Castling, en passant and check, and the marks that stand for them.

mod attacks;
mod grid;
mod marks;
mod rights;

pub(crate) use attacks::{Board, KINDS, KING, PAWN};
pub(crate) use grid::{Grid, colour};
pub(crate) use marks::BACK_RANKS;
pub(crate) use rights::{BackRank, Rights};

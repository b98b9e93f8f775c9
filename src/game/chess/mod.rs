//! Castling, en passant and check, and the marks that stand for them.

mod attacks;
mod grid;
mod marks;
mod rights;
pub(crate) mod sanki;
mod view;

#[cfg(feature = "accelerator")]
pub(crate) use attacks::KINDS;
pub(crate) use attacks::{
    Attacks, BISHOP, Board, KING, KNIGHT, LIGHT_SQUARES, PAWN, REACH, double_step,
};
pub(crate) use grid::{Grid, colour};
pub(crate) use marks::{BACK_RANKS, HOME_RANKS, States};
pub(crate) use rights::{BackRank, Rights};
pub use view::Chess;

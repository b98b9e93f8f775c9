//! Castling, en passant and check, and the marks that stand for them.

mod attacks;
#[cfg(feature = "accelerator")]
pub(crate) mod bitboards;
mod conversions;
mod grid;
mod marks;
mod rights;
pub(crate) mod sanki;
mod view;

pub(crate) use attacks::{Attacks, BISHOP, Board, KING, KNIGHT, PAWN, REACH, double_step};
#[cfg(feature = "accelerator")]
pub(crate) use attacks::{BACK_RANKS, HOME_RANKS, KINDS, LIGHT_SQUARES};
pub(crate) use grid::{Grid, colour};
#[cfg(feature = "accelerator")]
pub(crate) use marks::States;
pub(crate) use rights::{BackRank, Rights};
pub use view::Chess;

//! Castling, en passant and check, and the marks that stand for them.

mod attacks;
#[cfg(feature = "accelerator")]
pub(crate) mod bitboards;
mod conversions;
mod en_passant;
mod grid;
mod marks;
mod rights;
pub(crate) mod sanki;
mod view;

pub(crate) use attacks::{
    Attacks, BACK_RANKS, BISHOP, Board, HOME_RANKS, KINDS, KING, KNIGHT, LIGHT_SQUARES, PAWN,
    REACH, ROOK, double_step,
};
pub use en_passant::EnPassant;
pub(crate) use grid::{Grid, colour};
pub(crate) use marks::States;
pub(crate) use rights::{BackRank, Rights};
pub use view::Chess;

//! What FEN and SFEN share.

mod board;
mod dialect;
pub(crate) mod explain;

pub(crate) use board::{Ranks, Spelled, turn};
pub(crate) use dialect::Dialect;

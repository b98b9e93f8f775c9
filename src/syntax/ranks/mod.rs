//! What FEN and SFEN share.

mod board;
pub(crate) mod explain;
#[cfg(feature = "accelerator")]
pub(crate) mod plain;

pub(crate) use board::{Ranks, Spelled, if_pockets, turn};

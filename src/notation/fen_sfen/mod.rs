//! What FEN and SFEN share.

mod dialect;
pub(crate) mod explain;
mod ranks;
#[cfg(feature = "accelerator")]
pub(crate) mod scanner;
pub(crate) mod strict;

pub(crate) use dialect::Dialect;
pub(crate) use ranks::{Ranks, Spelled, turn};

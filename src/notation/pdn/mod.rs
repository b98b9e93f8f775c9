//! The FEN tag of Portable Draughts Notation 3.0.
//!
//! Leniencies: the whole tag or its value; spaces between tokens; a final dot; a side with no
//! squares or no colour; a square listed twice for one piece; lidraughts' counters, and its numbers
//! in games that use `a1`; a spurious first field.

#[cfg(feature = "accelerator")]
pub(crate) mod accelerator;
mod codec;
mod explain;
pub(crate) mod extent;
mod mapping;
mod reader;
mod value;

pub use value::{Pdn, PdnColor, PdnPiece, PdnSquare};

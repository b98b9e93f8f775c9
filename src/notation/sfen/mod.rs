//! SFEN, the shogi position of the USI protocol.
//!
//! Leniencies: missing trailing fields; any spaces and tabs; move number 0; hands in any order,
//! with repeats and counts of 1; a `position sfen` or `sfen` prefix; `moves` with none after it.

#[cfg(feature = "accelerator")]
pub(crate) mod accelerator;
mod codec;
mod fields;
pub(crate) mod strict;
mod value;

pub use value::Sfen;

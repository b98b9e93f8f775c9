//! Lichess's binary FEN.

mod codec;
mod reader;
mod value;
mod writer;

pub(crate) use value::BinaryFen;

//! Forsyth–Edwards Enhanced Notation, the FEEN of May 2025. There are no leniencies.

mod codec;
mod explain;
mod reader;
mod value;

pub use value::Enhanced;

//! Forsyth–Edwards Enhanced Notation, the FEEN of May 2025. There are no leniencies.

mod explain;
mod reader;
mod record;
mod value;

pub use value::Enhanced;

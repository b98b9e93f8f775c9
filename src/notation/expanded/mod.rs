//! Forsyth–Edwards Expanded Notation, the first draft of FEEN.
//!
//! Its one leniency: the text says ASCII, but its examples use glyphs, and the examples hold.

mod codec;
mod reader;
mod value;
mod vocabulary;

pub(crate) use reader::could_be_a_piece;
pub use value::Expanded;

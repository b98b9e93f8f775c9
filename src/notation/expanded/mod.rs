//! Forsyth–Edwards Expanded Notation, the first draft of FEEN.
//!
//! Its one leniency: the text says ASCII, but its examples use glyphs, and the examples hold.

mod codec;
mod pieces_option;
mod reader;
mod value;
mod vocabulary;

pub use value::Expanded;

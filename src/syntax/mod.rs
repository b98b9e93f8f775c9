//! What the notations share: tokens, running pest, and boards and hands as text.

pub(crate) mod board;
pub(crate) mod coherence;
mod draft;
pub(crate) mod explain;
pub(crate) mod grammar;
pub(crate) mod hands;
pub(crate) mod outline;
pub(crate) mod ranks;
#[cfg(feature = "accelerator")]
pub(crate) mod scanner;
mod spans;
mod token;
pub(crate) mod words;
pub(crate) mod wrapping;
pub(crate) mod writer;

pub(crate) use draft::Draft;
pub use grammar::Node;
pub(crate) use outline::{Likeness, Outline};
pub(crate) use spans::Spans;
pub(crate) use token::Token;
pub use words::Ending;

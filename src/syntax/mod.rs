//! What any notation needs of text: tokens, running pest, and reading and writing boards and hands.

pub(crate) mod board;
pub(crate) mod characters;
pub(crate) mod coherence;
mod draft;
pub(crate) mod explain;
pub(crate) mod grammar;
pub(crate) mod hands;
pub(crate) mod lost_plus;
pub(crate) mod scanner;
mod spans;
mod token;
pub(crate) mod writer;

pub(crate) use draft::Draft;
pub use grammar::Node;
pub(crate) use spans::{Place, Spans};
pub(crate) use token::Token;

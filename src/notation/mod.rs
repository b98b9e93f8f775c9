//! The notations, and what they share.

mod board;
pub(crate) mod feen;
mod grammar;
mod token;

pub use grammar::Node;
pub(crate) use token::Token;

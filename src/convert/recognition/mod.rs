//! The one recogniser: where a position ends in a longer text, and whether a text has one.
//!
//! The first word is the board, and each notation's grammar says how many of the later words are its
//! fields. The longest answer stands. Nothing here decides validity: what is found is then read like
//! any text, so a damaged position is found whole and refused, and not cut short into another.

pub(super) mod extent;
mod prefix;
#[cfg(feature = "cli")]
pub(crate) mod search;

pub use prefix::read_prefix;

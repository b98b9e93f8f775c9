//! PGN and PDN files: each position in a tag or a setup, under its own game's header.

mod header;
mod reader;
mod tokens;

pub use reader::{Games, start};

//! FEEN 1.0.0. It is strict: there are no leniencies.

mod definition;
mod passes;
mod syntax;
mod tree;
mod writer;

use std::str::FromStr;

pub(crate) use tree::nodes;

use crate::error::{Error, Result};
use crate::model::{Piece, Position};

pub(crate) fn validate(text: &[u8]) -> Result<()> {
    definition::parse(text).map(drop)
}

pub(crate) fn parse(text: &[u8]) -> Result<Position> {
    definition::parse(text)
}

pub(crate) fn parse_into(position: &mut Position, text: &[u8]) -> Result<()> {
    *position = definition::parse(text)?;
    Ok(())
}

impl Piece {
    /// Reads an EPIN token, from a string or from any bytes.
    pub fn parse(text: impl AsRef<[u8]>) -> Result<Self> {
        tree::piece(definition::text(text.as_ref())?)
    }
}

impl FromStr for Piece {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text)
    }
}

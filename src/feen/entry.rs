//! Offers a text to the accelerator, and then to the definition.

use core::str::FromStr;

#[cfg(feature = "accelerator")]
use super::accelerator;
use super::{definition, tree};
use crate::error::{Error, Result};
use crate::model::{Piece, Position};

pub(crate) fn validate(text: &[u8]) -> Result<()> {
    #[cfg(feature = "accelerator")]
    if accelerator::accepts(text) {
        return Ok(());
    }
    definition::validate(text)
}

/// For advice in other errors, which needs only yes or no, and not the grammar's slow diagnosis.
pub(crate) fn is_valid(text: &[u8]) -> bool {
    #[cfg(feature = "accelerator")]
    return accelerator::accepts(text);
    #[cfg(not(feature = "accelerator"))]
    return definition::validate(text).is_ok();
}

pub(crate) fn parse_into(position: &mut Position, text: &[u8]) -> Result<()> {
    #[cfg(feature = "accelerator")]
    if accelerator::parse_into(position, text).is_some() {
        return Ok(());
    }
    definition::parse_into(position, text)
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

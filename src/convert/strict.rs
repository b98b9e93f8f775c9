//! The ways in for strict FEEN.

use std::str::FromStr;

use super::detection;
use crate::error::{Error, Result};
use crate::model::Position;
use crate::notation::feen;

/// Checks that `text` is FEEN, without building a position.
///
/// When the text breaks several rules, the error is for the lowest section.
pub fn validate(text: impl AsRef<[u8]>) -> Result<()> {
    feen::validate(text.as_ref()).map_err(|error| advise(error, text.as_ref()))
}

impl Position {
    /// Reads FEEN, from a string or from any bytes.
    pub fn parse(text: impl AsRef<[u8]>) -> Result<Self> {
        let mut position = Self::unfilled();
        position.parse_into(text).map(|()| position)
    }

    /// Reads FEEN into this position, reusing its memory. On failure it is left as it was.
    pub fn parse_into(&mut self, text: impl AsRef<[u8]>) -> Result<()> {
        feen::parse_into(self, text.as_ref()).map_err(|error| advise(error, text.as_ref()))
    }
}

impl FromStr for Position {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text)
    }
}

/// Adds what only the other notations know: that the text seems to be one of theirs.
#[cold]
pub(super) fn advise(error: Error, bytes: &[u8]) -> Error {
    let text = feen::text(bytes).ok().filter(|_| error.code().rule() == "11.1");
    match text.and_then(detection::other_than_feen) {
        Some(notation) => error.reworded(|fault| {
            format!("this seems to be {notation}, which `feen convert` reads; as FEEN, {fault}")
        }),
        None => error,
    }
}

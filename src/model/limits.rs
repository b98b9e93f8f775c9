//! The two limits on input (§12).

use crate::error::{Error, ErrorCode, Result};

/// The longest text that is read, in bytes. The FEEN of every [`Position`](crate::Position) fits.
pub const MAX_TEXT_LENGTH: usize = 524_288;

/// The most squares that a board may have.
pub const MAX_SQUARES: usize = 65_536;

pub(crate) fn check_text_length(length: usize) -> Result<()> {
    if length <= MAX_TEXT_LENGTH {
        return Ok(());
    }
    let message = format!("the text is longer than the limit of {MAX_TEXT_LENGTH} bytes");
    Err(Error::new(ErrorCode::TextTooLong, message).at(MAX_TEXT_LENGTH..length))
}

pub(crate) fn too_many_squares() -> Error {
    let message = format!("the board is larger than the limit of {MAX_SQUARES} squares");
    Error::new(ErrorCode::TooManySquares, message)
}

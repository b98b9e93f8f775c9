//! A URL's decoding turns each `+` into a space. This says so, where that is what has gone wrong.

use core::ops::Range;

use crate::error::Error;
use crate::prelude::*;

/// Adds the hint, if `is_valid` takes the text with a `+` for each space inside `board`.
pub(crate) fn hint(
    error: Error,
    text: &str,
    board: Range<usize>,
    is_valid: impl Fn(&str) -> bool,
) -> Error {
    let Some(space) = text[board.clone()].find(' ').map(|at| board.start + at) else {
        return error;
    };
    let mut restored = text.to_owned();
    restored.replace_range(board.clone(), &text[board].replace(' ', "+"));
    if !is_valid(&restored) {
        return error;
    }
    error
        .reworded(|fault| format!("{fault}; if this came through a URL, it was a `+`"))
        .at(space..space + 1)
}

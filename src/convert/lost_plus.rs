//! A URL's decoding turns each `+` into a space. This says so, where that is what has gone wrong.

use super::Notation;
use crate::error::{Error, ErrorCode};

/// Adds the hint, if `is_valid` takes the text with a `+` for each space inside its board.
pub(super) fn hint(
    error: Error,
    text: &str,
    from: Notation,
    is_valid: impl Fn(&str) -> bool,
) -> Error {
    let board = match (from, error.code()) {
        (Notation::Feen, ErrorCode::FieldCount) => {
            text.rmatch_indices(' ').nth(1).map(|(end, _)| 0..end)
        }
        (Notation::Fen | Notation::Sfen, ErrorCode::BadBoard) => {
            let start = error.span().start;
            let is_turn = |&at: &usize| matches!(text[at + 1..].split(' ').next(), Some("w" | "b"));
            let mut spaces = text[start..].match_indices(' ').map(|(at, _)| start + at);
            Some(start..spaces.find(is_turn).unwrap_or(text.len()))
        }
        _ => None,
    };
    let Some((space, board)) =
        board.and_then(|board| Some((board.start + text[board.clone()].find(' ')?, board)))
    else {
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

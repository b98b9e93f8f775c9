//! Says why the grammar refused a text.

use crate::error::{Error, ErrorCode};
use crate::prelude::*;
use crate::syntax::Token;
use crate::syntax::explain::unquoted_tag;

const FORM: &str = "a tag's value is the turn and each side's squares, as in `W:W31-50:B1-20`";

pub(super) fn explain(text: Token<'_>, offset: usize) -> Error {
    if let Some(error) = unquoted_tag(text) {
        return error;
    }
    let offset = text.run_from(offset, |c| c.is_ascii_whitespace()).end();
    let before = text.slice(0..offset).text.trim_ascii_end();
    let next = text.char_at(offset);
    let word = text.run_from(offset, |c| c.is_ascii_alphanumeric());
    let token = if word.text.is_empty() { next } else { word };
    let found = if token.text.is_empty() { "the end".into() } else { token.to_string() };
    let is_square = |numeric: bool| {
        word.text.trim_start_matches('K').starts_with(|c: char| c.is_ascii_digit() == numeric)
            && word.text.ends_with(|c: char| c.is_ascii_digit())
    };
    let has_names = before.contains(|c: char| c.is_ascii_lowercase());
    let has_squares = before.contains(|c: char| c.is_ascii_digit());

    let (code, message) = match before.chars().next_back() {
        None if next.text == "[" => (ErrorCode::BadFields, "a whole tag is `[FEN \"…\"]`".into()),
        None | Some('"') if !before.contains(':') => {
            (ErrorCode::BadTurn, format!("the turn is `W`, `B` or `?`, not {found}"))
        }
        _ if !before.contains(':') => (ErrorCode::BadFields, format!("found {found}, but {FORM}")),
        Some('W' | 'B' | ',') if is_ghost(word.text) => {
            let why =
                "it has been captured in a move that is not over, so this is no whole position";
            (ErrorCode::BadPiece, format!("{found} is a ghost piece of lidraughts: {why}"))
        }
        Some(':') => {
            (ErrorCode::BadFields, format!("a side starts with `W`, `B` or `?`, not {found}"))
        }
        Some('.' | '"' | ']') => {
            (ErrorCode::BadFields, format!("found {found} after the tag's value"))
        }
        Some('0'..='9') if next.text == "-" && has_names => {
            (ErrorCode::BadSquare, "only numbered squares make a range".into())
        }
        Some('0'..='9' | 'W' | 'B')
            if before.starts_with('[') && matches!(next.text, "" | "\"" | "]") =>
        {
            (ErrorCode::BadFields, "a whole tag ends with `\"]`".into())
        }
        Some('0') if before.len() == offset && is_square(true) => {
            (ErrorCode::BadSquare, "a square's number has at most one leading zero".into())
        }
        Some('0'..='9') => {
            (ErrorCode::BadSquare, format!("a `,` or a `:` must come before {found}"))
        }
        _ if has_squares && is_square(has_names) => {
            (ErrorCode::BadSquare, format!("{found} mixes numbered squares with names like `c3`"))
        }
        _ => (
            ErrorCode::BadSquare,
            format!("found {found} where a square like `28`, `K5` or `c3` goes"),
        ),
    };
    token.error(code, message)
}

/// `G` is a ghost man, and `P` a ghost king.
fn is_ghost(word: &str) -> bool {
    word.starts_with(['G', 'P']) && word.ends_with(|c: char| c.is_ascii_digit())
}

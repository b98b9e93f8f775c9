//! Adds to a refusal what the grammar cannot know. It never decides validity.

use super::{definition, entry, repair};
use crate::error::{Advice, Error, ErrorCode};
use crate::prelude::*;
use crate::syntax::explain::as_hexadecimal;
use crate::syntax::lost_plus;

/// Says if the text can be repaired, or seems to be in another notation.
#[cold]
pub(super) fn advise(error: Error, bytes: &[u8]) -> Error {
    // The passes have already said so of the hands.
    let is_open = is_syntax(&error) && error.code() != ErrorCode::HandCount;
    match definition::text(bytes) {
        Ok(text) if is_open && repair::is_repairable(text) => error.repairable(),
        Ok(text) => beyond_repair(error, text),
        Err(_) => error,
    }
}

pub(super) fn beyond_repair(mut error: Error, text: &str) -> Error {
    if let (ErrorCode::FieldCount, Some((end, _))) = (error.code(), text.rmatch_indices(' ').nth(1))
    {
        error = lost_plus::hint(error, text, 0..end, |text| entry::is_valid(text.as_bytes()));
    }
    if let Some(error) = as_hexadecimal(&error, text) {
        return error;
    }
    let Some(notation) = look_alike(text).filter(|_| is_syntax(&error)) else { return error };
    let seems = format!("this seems to be {notation}, which must be converted first");
    error.reworded(|fault| format!("{seems}; it is not FEEN: {fault}")).advising(Advice::Convert)
}

fn is_syntax(error: &Error) -> bool {
    error.code().rule() == "11.1"
}

/// The notation that a text's fields suggest. Real detection would link every notation and game.
fn look_alike(text: &str) -> Option<&'static str> {
    let value = text.split('"').nth(1).filter(|_| text.starts_with(['[', '"'])).unwrap_or(text);
    let fields: Vec<&str> = value.split_whitespace().take(7).collect();
    let is_number = |field: &str| field.bytes().all(|byte| byte.is_ascii_digit());
    let has_ranks = value.contains('/');
    Some(match fields[..] {
        [first, ..] if matches!(first.as_bytes(), [b'W' | b'B' | b'?', b':', ..]) && !has_ranks => {
            "pdn"
        }
        _ if !has_ranks => return None,
        ["sfen", ..] | ["position", "sfen", ..] => "sfen",
        ["fen", ..] | ["position", "fen", ..] => "fen",
        [_, "w" | "b", hands, last] if is_number(last) && !is_number(hands) => "sfen",
        [_, hands, games] if !hands.contains('/') && games.contains('/') => "enhanced",
        [_, "w" | "b" | "r", ..] => "fen",
        [_, player] if is_number(player) => "expanded",
        [board] if board.matches('/').count() >= 4 && !board.contains(['^', '.']) => "fen",
        _ => return None,
    })
}

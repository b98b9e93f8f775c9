//! Takes a label off the end of a complete position.
//!
//! What is not surely a label stays, for the notation to refuse: it may be a damaged field.

use std::ops::Range;

use feen::Note;
use feen::internal::{self, Pasted};
use memchr::memchr2;

use super::fields::{Extent, Form, extent, is_pdn};
use super::record::Clues;
use super::{Surroundings, Wanted};

const RESULTS: [&str; 9] = ["1-0", "0-1", "1/2-1/2", "½-½", "1/2", "*", "0.0", "0.5", "1.0"];

/// The position's span in `text`. What its surroundings say is added to `clues`.
pub fn position(text: &str, wanted: &Wanted, clues: &mut Clues) -> Range<usize> {
    let mut span = 0..text.len();
    if wanted.surroundings == Surroundings::Nothing {
        return span;
    }
    let whole = text.len();
    // Some programs write a string's terminator too.
    let text =
        if wanted.surroundings == Surroundings::Any { text.trim_end_matches('\0') } else { text };
    // The library takes off what was pasted, but then it would be replaced with the position.
    if wanted.keeps
        && wanted.surroundings == Surroundings::Any
        && let Ok(pasted) = Pasted::find(text)
    {
        span = pasted.span;
        clues.is_in_a_url = pasted.is_in_a_url;
        clues.game = pasted.game.filter(|_| !wanted.game_is_named).or(clues.game);
        span.end = span.start + unlabelled(&text[span.clone()], true).len();
        let named = pasted.notation.map(|name| internal::detect_after(name, &text[span.clone()]));
        clues.notation = named.or(clues.notation);
        return span;
    }
    span.end = unlabelled(text, wanted.keeps).len();
    if span.end < whole && !wanted.keeps {
        clues.notes = internal::with_note(clues.notes, Note::TextDropped);
    }
    span
}

/// A FEN keeps its EPD operations, unless `apart` says to leave them with the rest.
pub fn unlabelled(text: &str, apart: bool) -> &str {
    let Some(Extent { end, form }) = fields(text).filter(|extent| extent.form != Form::Short)
    else {
        return text;
    };
    let (position, rest) = text.split_at(end);
    let label = rest.trim_start();
    let may_be_operations = label.starts_with(|c: char| c.is_ascii_alphabetic() || c == ';');
    let are_operations = may_be_operations && internal::are_operations(rest);
    let are_its_own = are_operations && !apart && form != Form::Other;
    if label.is_empty() || are_its_own || has_moves(label) {
        return text;
    }
    let is_label = is_marked(label)
        || rest.len() > label.len() && is_score(label, form)
        || may_be_operations && is_loose_operation(label);
    if is_label || are_operations { position } else { text }
}

/// The board is the first field, or follows a prefix such as `position fen`.
fn fields(text: &str) -> Option<Extent> {
    let is_prefix = |word: &[u8]| {
        word.len() > 2 && word.iter().all(|&byte| byte.is_ascii_alphabetic() || byte == b':')
    };
    let bytes = text.as_bytes();
    let mut board = word(bytes, 0)?;
    match bytes[board.start..] {
        // A quote at the end of a quoted text is no label's.
        [b'"' | b'[', ..] => return None,
        _ if is_pdn(&bytes[board.clone()]) => {
            let length = memchr2(b';', b'|', &bytes[board.clone()]).unwrap_or(board.len());
            return Some(Extent { end: board.start + length, form: Form::Other });
        }
        _ => {}
    }
    for _ in 0..3 {
        if !is_prefix(&bytes[board.clone()]) {
            return extent(text, board.end).filter(|_| bytes[board.start] != b'"');
        }
        board = word(bytes, board.end)?;
    }
    None
}

/// The first word at or after `from`.
#[inline]
fn word(bytes: &[u8], from: usize) -> Option<Range<usize>> {
    let start = from + bytes[from..].iter().position(|byte| !matches!(byte, b' ' | b'\t'))?;
    Some(start..memchr2(b' ', b'\t', &bytes[start..]).map_or(bytes.len(), |length| start + length))
}

fn has_moves(label: &str) -> bool {
    label.split(';').any(|operation| operation.split_whitespace().next() == Some("moves"))
}

/// Whether it starts with a sign that no field has. Pockets out of their place are no label.
fn is_marked(label: &str) -> bool {
    let inside = label.strip_prefix('[').and_then(|rest| rest.split(']').next());
    let is_pockets =
        inside.is_some_and(|inside| inside.chars().all(|c| "KQRBNPGSLkqrbnpgsl~-".contains(c)));
    !is_pockets
        && (label.starts_with(['[', '|', '#', ';', ',', '"', '{', '(']) || label.starts_with("//"))
}

/// A result; or, once no clock can be missing, any number with a sign or a point.
fn is_score(label: &str, form: Form) -> bool {
    let word = label.split([' ', '\t', ';', ',', '|']).next().unwrap_or(label);
    let is_number = word.contains(['.', '+', '-']) && word.parse::<f32>().is_ok();
    match form {
        Form::Fen | Form::Other => RESULTS.contains(&word) || is_number,
        Form::Epd => RESULTS.contains(&word),
        Form::OneClock | Form::Short => false,
    }
}

/// An opcode, and a `;` somewhere after it, as in `bm #1; 00:00;`.
fn is_loose_operation(label: &str) -> bool {
    let opcode = label.split([' ', '\t', ';']).next().unwrap_or(label).trim_end_matches(':');
    label.contains(';') && opcode.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

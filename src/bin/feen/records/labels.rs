//! Takes a label off the end of a complete position.
//!
//! What is not surely a label stays, for the notation to refuse: it may be a damaged field.

use std::ops::Range;

use feen::Note;

use super::record::Hints;
use super::{Surroundings, Wanted};
use crate::fault::Fault;
use crate::search::{self, Ending, Located};

const RESULTS: [&str; 9] = ["1-0", "0-1", "1/2-1/2", "½-½", "1/2", "*", "0.0", "0.5", "1.0"];

/// The position's span in `text`. What its surroundings say is added to `hints`.
#[inline]
pub fn position(text: &str, wanted: &Wanted, hints: &mut Hints) -> Result<Range<usize>, Fault> {
    let whole = text.len();
    let text = match wanted.surroundings {
        Surroundings::Nothing => return Ok(0..whole),
        Surroundings::Labels => text,
        // Some programs write a string's terminator too.
        Surroundings::Any => text.trim_end_matches('\0'),
    };
    let found = search::locate(text, wanted.from);
    hints.is_named |= found.game.is_some();
    let has_a_label = found.end < text.len() && has_a_label(text, &found, wanted.keeps)?;
    // The library takes off what was pasted, but then it would be replaced with the position.
    if wanted.keeps && wanted.surroundings == Surroundings::Any {
        hints.is_in_a_url = found.is_in_a_url;
        hints.game = found.game.filter(|_| !wanted.game_is_named).or(hints.game);
        hints.notation = found.notation.or(hints.notation);
        return Ok(found.inner.start..if has_a_label { found.end } else { found.inner.end });
    }
    // A closing quote must stay with its opening one.
    let is_bare = || {
        text[..found.inner.start]
            .chars()
            .all(|c| c.is_alphabetic() || search::is_blank(c) || ":=".contains(c))
    };
    let end = if has_a_label && !text[found.end..].trim().is_empty() && is_bare() {
        found.end
    } else {
        text.len()
    };
    if end < whole && !wanted.keeps {
        hints.note(Note::TextDropped);
    }
    Ok(0..end)
}

/// A FEN's EPD operations are its own, unless everything else is kept. Fails on a second position.
pub fn has_a_label(text: &str, found: &Located, keeps: bool) -> Result<bool, Fault> {
    let rest = &text[found.end..found.inner.end];
    let label = rest.trim_start();
    let may_be_operations = label.starts_with(|c: char| c.is_ascii_alphabetic() || c == ';');
    let are_operations = may_be_operations && search::are_operations(rest);
    let has_moves = label.bytes().any(|byte| byte == b'v')
        && label.split(';').any(|part| part.split_whitespace().next() == Some("moves"));
    let is_label = match label {
        "" | "moves" => keeps,
        _ if found.ending == Ending::Short || has_moves => false,
        _ if are_operations => keeps || !found.takes_operations,
        _ => {
            is_marked(label)
                || rest.len() > label.len() && is_score(label, found.ending)
                || may_be_operations && is_loose_operation(label)
        }
    };
    // A string among EPD operations is a comment, and may quote a position.
    let after = &text[found.end..];
    if !search::may_hold_a_position(after.as_bytes()) {
        return Ok(is_label);
    }
    let is_an_operand =
        |span: &Range<usize>| are_operations && after[..span.start].matches('"').count() % 2 == 1;
    match search::find(after, None).map(|(span, _)| span).find(|span| !is_an_operand(span)) {
        Some(span) if is_label || are_operations || label.is_empty() => {
            let span = found.end + span.start..found.end + span.end;
            Err(Fault::of_record(span, "this is a second position; `--find` reads them all"))
        }
        _ => Ok(is_label),
    }
}

/// Whether it starts with a sign that no field has.
fn is_marked(label: &str) -> bool {
    label.starts_with(['[', '|', '#', ';', ',', '"', '{', '(']) || label.starts_with("//")
}

/// A result; or, once no move counter can be missing, any number with a sign or a point. `1.` starts moves.
fn is_score(label: &str, ending: Ending) -> bool {
    let word = label.split([' ', '\t', ';', ',', '|']).next().unwrap_or(label);
    RESULTS.contains(&word)
        || ending == Ending::Closed
            && word.contains(['.', '+', '-'])
            && !word.ends_with('.')
            && word.parse::<f32>().is_ok()
}

/// An opcode, and a `;` somewhere after it, as in `bm #1; 00:00;`.
fn is_loose_operation(label: &str) -> bool {
    let opcode = label.split([' ', '\t', ';']).next().unwrap_or(label).trim_end_matches(':');
    label.contains(';') && opcode.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

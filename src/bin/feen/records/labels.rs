//! Takes a label or a list of moves off the end of a position.
//!
//! Any other text after it may be a damaged field, so it is left for the parser to refuse.

use std::ops::Range;

use feen::Note;

use super::record::Hints;
use super::{Surroundings, Wanted};
use crate::fault::Fault;
use crate::search::{self, Follows};

/// The span of `text` that is to be read. What the rest says about the position is added to `hints`.
#[inline]
pub fn position(text: &str, wanted: &Wanted, hints: &mut Hints) -> Result<Range<usize>, Fault> {
    let whole = text.len();
    let text = match wanted.surroundings {
        Surroundings::Nothing => return Ok(0..whole),
        Surroundings::Labels => text,
        // Some programs write a string's terminator too.
        Surroundings::Any => text.trim_end_matches('\0'),
    };
    let found = search::locate(text, wanted.reader());
    hints.is_named |= found.game.is_some();
    let drops_moves = found.follows == Follows::Moves && wanted.before_moves;
    let is_cut = match found.follows {
        // The library refuses a list of moves, whatever it holds, so it gets the whole text.
        Follows::Moves if !drops_moves => return Ok(0..text.len()),
        Follows::Moves | Follows::Label => true,
        Follows::Nothing | Follows::Operations => wanted.keeps,
        Follows::Damage => false,
    };
    if let Some(refusal) = found.refusal {
        return Err(refusal.into());
    }
    // The library would take off what was pasted round the position, but `--keep` must leave that in
    // place, and the library refuses moves.
    if wanted.keeps && wanted.surroundings == Surroundings::Any || drops_moves {
        if !wanted.keeps {
            hints.note(Note::MovesDropped);
        }
        hints.is_in_a_url = found.is_in_a_url;
        hints.game = found.game.filter(|_| !wanted.game_is_named).or(hints.game);
        hints.notation = found.notation.or(hints.notation);
        return Ok(found.inner.start..if is_cut { found.end } else { found.inner.end });
    }
    // A label is cut off only if no quote or bracket precedes the position, since its partner would go too.
    let is_bare = || {
        text[..found.inner.start]
            .chars()
            .all(|c| c.is_alphabetic() || search::is_blank(c) || ":=".contains(c))
    };
    let has_a_label = is_cut && !text[found.end..].trim().is_empty() && is_bare();
    let end = if has_a_label { found.end } else { text.len() };
    if end < whole && !wanted.keeps {
        hints.note(Note::TextDropped);
    }
    Ok(0..end)
}

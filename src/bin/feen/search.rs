//! What the command asks the library about a text that may be a position.

pub use feen::internal::search::{
    Follows, Identified, LONGEST_TRIED, Located, RESULTS, Reader, Scan, detect_after, find,
    first_record, has_lines, identify, is_a_position, is_blank, is_feen, is_packed, locate,
    may_be_valid, may_hold_a_position, notation_of_line,
};
use feen::{Notation, Options};

use crate::bytes::Text;

/// Whether these bytes are meant as a position. They are decoded only if they could be.
pub fn are_a_position(bytes: &[u8]) -> bool {
    may_hold_a_position(bytes) && is_a_position(&Text::of(bytes))
}

/// `is_a_position`, where a notation may be named. A packed one is told from a hash or a number only by reading it.
pub fn is_a_position_in(from: Option<Notation>, text: &str) -> bool {
    match from.filter(|&from| is_packed(from)) {
        Some(_) => feen::internal::search::is_hexadecimal(text) && is_valid(text, from),
        None => is_a_position(text),
    }
}

/// Whether the position that `text` starts with lacks a field that could change it.
pub fn is_short(text: &str) -> bool {
    glance(text, None).is_short
}

/// `locate` with no options, for telling a file's layout.
pub fn glance(text: &str, from: Option<Notation>) -> Located {
    locate(text, Reader { from, options: &Options::new() })
}

/// Whether anything in a text is meant as a position.
pub fn has_a_position(text: &str, from: Option<Notation>) -> bool {
    find(text, Reader { from, options: &Options::new() }).next().is_some()
}

/// Whether a text is valid in its own notation, even if FEEN has no equivalent.
pub fn is_valid(text: &str, from: Option<Notation>) -> bool {
    identify(text, from, &Options::new()).is_ok()
}

//! What a notation tells the layers that detect it, and that look for it among other text.

use super::outline::{Likeness, Outline};
use super::records::{FirstRecord, Lines, Scan};
use crate::options::Options;

/// Whether a position that has ended could have had more fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Ending {
    /// It lacks a field that could change it, so the next word is that field, damaged.
    Short,
    /// Only a move counter could follow.
    Open,
    /// It has every field.
    Closed,
}

/// The defaults are those of a notation that is never detected.
pub(crate) trait Recognise {
    /// How much a text looks like this notation, at a glance.
    fn likeness(_: &Outline<'_>, _: &Options) -> Likeness {
        Likeness::No
    }

    /// For a notation that starts with a board: how many bytes of the later words are its fields.
    fn after_board(_words: &str) -> (usize, Ending) {
        (0, Ending::Short)
    }

    /// For a notation of several lines: `Sure` if no other notation has this line, and `Possible` if a
    /// record may have it.
    fn line_likeness(_line: &str) -> Likeness {
        Likeness::No
    }

    /// For a notation of several lines: the first record among many.
    fn first_record(_: Lines<'_, '_>, _: Scan) -> FirstRecord {
        FirstRecord::default()
    }
}

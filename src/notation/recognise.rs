//! What a notation tells the layers that detect it, and that look for it among other text.

use super::outline::{Likeness, Outline};
use super::records::{FirstRecord, Lines};
use crate::options::Options;
use crate::syntax::Ending;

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

    /// If it has another form: where the position ends that a longer text starts with.
    fn extent(_text: &str, _is_named: bool) -> Option<(usize, Ending)> {
        None
    }

    /// If it has several lines: whether no other notation has this one.
    fn is_sure_line(_line: &str) -> bool {
        false
    }

    /// For a notation of several lines: the first record among many.
    fn first_record(_: Lines<'_, '_>, _is_in_its_moves: bool) -> FirstRecord {
        FirstRecord::default()
    }
}

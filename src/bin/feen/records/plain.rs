//! Lines of positions.

use feen::Options;

use super::entry::{Entries, Entry, is_skipped};
use crate::bytes::{Text, lines};
use crate::search;

/// Adds the lines from `start` on, and returns where the last one that is certain ends.
///
/// A CR alone ends a line. But if it has cut one position in two, both halves are one record, which is
/// refused, so that neither is taken for a position.
pub fn cut(entries: &mut Entries<'_>, mut start: usize) -> usize {
    let bytes = entries.lines();
    for at in memchr::memchr_iter(b'\r', bytes).filter(|&at| bytes.get(at + 1) != Some(&b'\n')) {
        if at < start {
            continue;
        }
        let from = lines::start_of(bytes, at).max(start);
        let first = Text::of(&bytes[from..at]);
        if is_skipped(&first) || !search::is_short(&first) {
            continue;
        }
        match lines::at(bytes, at + 1) {
            None if entries.can_wait(from) => {
                entries.add_lines(start..from);
                return from;
            }
            Some(next) if are_halves(&first, &Text::of(&bytes[next.range.clone()])) => {
                entries.add_lines(start..from);
                entries.add(from, Entry::Whole(from..next.range.end));
                start = next.next;
            }
            _ => {}
        }
    }
    entries.add_lines(start..bytes.len());
    bytes.len()
}

fn are_halves(first: &str, second: &str) -> bool {
    let is_valid = |text: &str| feen::read(text, None, &Options::new()).is_ok();
    !(is_skipped(second) || is_valid(first) && is_valid(second))
        && ["", " "].iter().any(|gap| is_valid(&[first, gap, second].concat()))
}

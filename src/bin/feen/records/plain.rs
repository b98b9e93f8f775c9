//! Lines of positions.

use feen::Options;

use super::Wanted;
use super::entry::{Entries, Entry, is_skipped};
use crate::bytes::{Text, lines};
use crate::search;

/// Adds the lines from `start` on, and returns where the last one that is certain ends.
///
/// A CR alone ends a line. But if it has cut one position in two, both halves are one record, which is
/// refused, so that neither is taken for a position.
pub fn cut(entries: &mut Entries<'_>, mut start: usize, wanted: &Wanted) -> usize {
    let mut bytes = entries.lines();
    // Leave the last position for the next block, so that it stays with the lines under it.
    if wanted.may_orphan_lines()
        && let Some(last) =
            last_position(bytes, start, wanted).filter(|&last| entries.can_wait(last))
    {
        bytes = &bytes[..last];
    }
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

/// Where the last line that has a position starts.
fn last_position(bytes: &[u8], start: usize, wanted: &Wanted) -> Option<usize> {
    let mut end = bytes.len();
    while end > start {
        let from = lines::start_of(bytes, end - 1).max(start);
        if search::has_a_position(&Text::of(&bytes[from..end]), wanted.from) {
            return Some(from);
        }
        end = from;
    }
    None
}

/// Whether the first line that is not blank or a comment has no position, and so may belong to the
/// position above. A line that starts with `{` is a JSON record, and does not count.
pub fn starts_with_a_stray_line(bytes: &[u8], wanted: &Wanted) -> bool {
    let mut texts = lines::from(bytes, 0).map(|line| Text::of(&bytes[line.range]));
    let first = texts.find(|text| !is_skipped(text) || search::has_a_position(text, wanted.from));
    first.is_some_and(|text| !text.starts_with('{') && !search::has_a_position(&text, wanted.from))
}

fn are_halves(first: &str, second: &str) -> bool {
    let is_valid = |text: &str| feen::read(text, None, &Options::new()).is_ok();
    !(is_skipped(second) || is_valid(first) && is_valid(second))
        && ["", " "].iter().any(|gap| is_valid(&[first, gap, second].concat()))
}

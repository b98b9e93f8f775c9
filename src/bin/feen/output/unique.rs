//! `--unique`. The workers convert every record, and the printer, which has them in order, takes
//! the duplicates out.

use std::ops::Range;

pub use feen::internal::Seen;

use super::messages::{Message, Output};

pub fn drop_duplicates(output: &mut Output, seen: &mut Seen) {
    let mut duplicates = Vec::new();
    for candidate in std::mem::take(&mut output.candidates) {
        if seen.insert(candidate.key) {
            output.note(candidate.notes);
        } else {
            duplicates.push(candidate);
        }
    }
    output.tally.duplicates += duplicates.len() as u64;
    for together in duplicates.chunk_by(|a, b| a.message == b.message) {
        let bytes = match together[0].message.map(|place| &mut output.messages[place]) {
            Some(Message::Results(results)) => results,
            Some(Message::Diagnostic(_)) => unreachable!("a candidate is a result"),
            None => &mut output.copy,
        };
        cut_out(bytes, together.iter().map(|duplicate| duplicate.bytes.clone()));
    }
}

/// The `parts` are in order.
fn cut_out(bytes: &mut Vec<u8>, parts: impl Iterator<Item = Range<usize>>) {
    let (mut kept, mut from) = (0, 0);
    for part in parts.chain(std::iter::once(bytes.len()..bytes.len())) {
        bytes.copy_within(from..part.start, kept);
        (kept, from) = (kept + part.start - from, part.end);
    }
    bytes.truncate(kept);
}

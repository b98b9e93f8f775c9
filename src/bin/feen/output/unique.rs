//! `--unique`. The workers convert every record, and the printer, which has them in order, takes
//! the duplicates out.

use feen::internal::Seen;

use super::messages::{Candidate, Message, Output};
use crate::bytes::Source;

#[derive(Default)]
pub struct Unique {
    seen: Seen,
    /// Whether the last line that was dropped ended in a CR, whose LF may start the next block.
    pub is_after_a_cr: bool,
}

impl Unique {
    pub fn drop_duplicates(&mut self, output: &mut Output, source: &Source) {
        let mut duplicates = Vec::new();
        for candidate in std::mem::take(&mut output.candidates) {
            if self.seen.insert(candidate.key) {
                output.tally.notes.of(candidate.notes).add(|| candidate.line);
                continue;
            }
            if let Some((place, _)) = candidate.refusal {
                output.messages[place] = Message::Diagnostic(format!(
                    "{}:{}:1: error[bad-fields]: this duplicate stays: without it, the lines under it would follow another \
                 position; leave out `--keep` or `--unique`\n",
                    source.name, candidate.line
                ));
                output.tally.refused += 1;
            } else {
                output.tally.duplicates += 1;
            }
            duplicates.push(candidate);
        }
        let ends_the_copy =
            |last: &Candidate| last.refusal.is_none() && last.bytes.end == output.copy.len();
        let drops_a_cr =
            duplicates.last().is_some_and(ends_the_copy) && output.copy.ends_with(b"\r");
        let drops_an_lf = !output.copy.is_empty()
            && std::mem::replace(&mut self.is_after_a_cr, drops_a_cr)
            && output.copy[0] == b'\n';
        for together in duplicates.chunk_by(|a, b| a.message == b.message) {
            let bytes = match together[0].message.map(|place| &mut output.messages[place]) {
                Some(Message::Results(results)) => results,
                Some(_) => unreachable!("a candidate is a result"),
                None => &mut output.copy,
            };
            *bytes = without(bytes, together);
        }
        output.copy.drain(..usize::from(drops_an_lf));
    }
}

/// Returns `bytes` without the `duplicates`, which must be in order. A duplicate that cannot be
/// dropped is restored to its original line.
fn without(bytes: &[u8], duplicates: &[Candidate]) -> Vec<u8> {
    let (mut kept, mut from) = (Vec::with_capacity(bytes.len()), 0);
    for duplicate in duplicates {
        kept.extend_from_slice(&bytes[from..duplicate.bytes.start]);
        kept.extend(duplicate.refusal.iter().flat_map(|(_, original)| original));
        from = duplicate.bytes.end;
    }
    kept.extend_from_slice(&bytes[from..]);
    kept
}

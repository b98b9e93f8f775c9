use std::ops::Range;

use super::record::Clues;
use crate::bytes::lines::Place;
use crate::fault::Fault;

/// Where a block has records.
pub enum Entry {
    /// Any number of lines, each of which is a record.
    Lines { range: Range<usize>, place: Place, clues: Clues },
    /// One record, whatever line ends it holds.
    Whole { range: Range<usize>, place: Place },
    /// A tag or a setup, and its value's range in the same block.
    Tag {
        range: Range<usize>,
        value: Range<usize>,
        place: Place,
        clues: Clues,
        fault: Option<Fault>,
    },
    /// A fault of the container's. Its span is in `text`.
    Refusal { text: String, place: Place, fault: Fault },
}

impl Entry {
    /// How much of a line is kept to show.
    const EXCERPT: usize = 128;

    pub fn lines(range: Range<usize>, place: Place) -> Self {
        Self::Lines { range, place, clues: Clues::default() }
    }

    /// Refuses what starts at the start of `bytes`.
    pub fn refusal(bytes: &[u8], place: Place, fault: Fault) -> Self {
        let start = &bytes[..bytes.len().min(Self::EXCERPT)];
        let line = crate::bytes::lines::at(start, 0).map_or(start, |line| &start[line.range]);
        Self::Refusal { text: String::from_utf8_lossy(line).into(), place, fault }
    }
}

/// Whether a line is blank, a comment, or the end-of-file mark of DOS.
#[inline]
pub fn is_skipped(line: &str) -> bool {
    // Most lines start with a piece or a count, and need no trimming.
    !matches!(line.as_bytes(), [b'+'..=b'z', ..])
        && matches!(line.trim_start().as_bytes(), [] | [b'#', ..] | [0x1a] | [0])
}

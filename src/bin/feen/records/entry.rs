//! The entries into which a container's reader divides a block.

use std::ops::Range;

use super::record::{Field, Hints};
use crate::bytes::Block;
use crate::bytes::lines::{self, Place};
use crate::fault::Fault;

pub enum Entry {
    /// Any number of lines, each of which is a record.
    Lines(Range<usize>, Hints),
    /// One record, whatever line ends it holds.
    Whole(Range<usize>),
    /// A record of KIF or CSA, and its text in UTF-8.
    Diagram(Range<usize>, String, feen::Notation),
    /// A tag, a setup or a JSON string, with its value's range in the same block.
    Value(Range<usize>, Field, Result<Hints, Fault>),
    /// A fault in the container's own syntax, with an excerpt of the line to show.
    Refusal(String, Fault),
    PassedOver(Reason),
}

/// What was skipped and why, as a noun and the rest of the phrase: `("line", " above the table")`.
/// The noun gets an `s` in the plural.
pub type Reason = (&'static str, &'static str);

/// Why the first lines of a source do not give its container.
pub enum Undecided {
    /// More lines are needed to decide.
    Waiting,
    /// The source is refused as a whole, at this offset.
    Refused(usize, Fault),
}

/// A block's entries with their places. They are added in order, so each byte is counted once.
pub struct Entries<'a> {
    pub block: &'a Block,
    pub list: Vec<(Place, Entry)>,
    counted: (usize, Place),
}

impl<'a> Entries<'a> {
    /// How much of a line is kept to show.
    const EXCERPT: usize = 128;

    pub fn of(block: &'a Block) -> Self {
        Self { block, list: Vec::new(), counted: (block.start, block.place) }
    }

    /// The block's whole lines.
    pub fn lines(&self) -> &'a [u8] {
        &self.block.bytes[..self.block.lines_end]
    }

    /// Whether the bytes from `from` on can be left for the next block, which will have more input.
    pub fn can_wait(&self, from: usize) -> bool {
        !(self.block.is_last || self.block.is_full && from == self.block.start)
    }

    pub fn wait(&self, from: usize) -> Result<(), Undecided> {
        if self.can_wait(from) { Err(Undecided::Waiting) } else { Ok(()) }
    }

    pub fn place(&mut self, at: usize) -> Place {
        let (before, place) = self.counted;
        self.counted = (at, place.after(&self.block.bytes[before..at]));
        self.counted.1
    }

    pub fn add(&mut self, at: usize, entry: Entry) {
        let place = self.place(at);
        self.list.push((place, entry));
    }

    pub fn add_lines(&mut self, range: Range<usize>) {
        self.add(range.start, Entry::Lines(range, Hints::default()));
    }

    pub fn refuse(&mut self, at: usize, fault: Fault) {
        self.refuse_part(at..self.block.bytes.len(), fault);
    }

    pub fn refuse_part(&mut self, Range { start: at, end }: Range<usize>, fault: Fault) {
        let start = &self.block.bytes[at..end.min(at + Self::EXCERPT)];
        let line = lines::at(start, 0).map_or(start, |line| &start[line.range]);
        self.add(at, Entry::Refusal(String::from_utf8_lossy(line).into(), fault));
    }
}

/// Whether a line is blank, a comment, or the end-of-file mark of DOS.
#[inline]
pub fn is_skipped(line: &str) -> bool {
    // Most lines start with a piece or a count, and need no trimming.
    !matches!(line.as_bytes(), [b'+'..=b'z', ..])
        && matches!(line.trim_start().as_bytes(), [] | [b'#', ..] | [0x1a] | [0])
}

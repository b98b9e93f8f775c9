//! Finds where rows end: at each line end that is not between quotes.

use memchr::{memchr, memrchr2};

use super::cells::{Cells, is_quoted};
use crate::bytes::lines::{self, Place};
use crate::bytes::{Block, Content, RECORD_LIMIT};
use crate::fault::Fault;
use crate::records::entry::Entry;

pub struct Rows {
    cells: Cells,
}

impl Rows {
    pub fn new(delimiter: u8) -> Self {
        Self { cells: Cells::new(delimiter) }
    }

    /// Adds the rows from `start` on, and returns where the last whole one ends.
    pub fn cut(&mut self, block: &Block, start: usize, entries: &mut Vec<Entry>) -> usize {
        let bytes = &block.bytes[..];
        // The lines from `plain` to `at` are a row each.
        let (mut plain, mut at, mut place) =
            (start, start, block.place.after(&bytes[block.start..start]));
        // A quote that opens before this is known not to close.
        let mut hopeless = 0;
        let mut flush =
            |plain: usize, end: usize, entries: &mut Vec<Entry>, next: usize| -> Place {
                entries.push(Entry::lines(plain..end, place));
                let here = place.after(&bytes[plain..end]);
                place = here.after(&bytes[end..next]);
                here
            };
        while let Some(quote) = memchr(b'"', &bytes[at..]) {
            let row_start =
                memrchr2(b'\n', b'\r', &bytes[at..at + quote]).map_or(at, |end| at + end + 1);
            let Some(line) = lines::at(bytes, row_start) else { break };
            let first = line.range.start;
            let reach =
                if first < hopeless { line.next } else { bytes.len().min(first + RECORD_LIMIT) };
            let is_closed = self.cells.read(&bytes[first..reach]);
            let last = self
                .cells
                .ranges
                .last()
                .map_or(first..first, |cell| first + cell.start..first + cell.end);
            at = line.next;
            if is_closed && last.end == line.range.end {
                continue;
            }
            if !is_closed
                && first >= hopeless
                && reach == bytes.len()
                && block.content == Content::Lines
            {
                flush(plain, row_start, entries, row_start);
                return row_start;
            }
            // A stray quote would take in the rows up to the next one, and leave half a cell.
            let is_sound = |cell: &&std::ops::Range<usize>| {
                let cell = &bytes[first + cell.start..first + cell.end];
                !cell.starts_with(b"\"") || is_quoted(cell)
            };
            let unsound = self.cells.ranges.iter().find(|cell| !is_sound(cell));
            match unsound.map(|cell| first + cell.start) {
                None if is_closed || reach == bytes.len() => {
                    at = lines::at(bytes, last.end).map_or(last.end, |end| end.next);
                    let place = flush(plain, row_start, entries, at);
                    entries.push(Entry::Whole { range: first..last.end, place });
                }
                opening => {
                    hopeless = if is_closed { hopeless } else { hopeless.max(reach) };
                    let opening = opening.unwrap_or(first).min(line.range.end);
                    let place =
                        flush(plain, row_start, entries, at).after(&bytes[row_start..opening]);
                    let message = format!(
                        "this quote is not closed, or not within the limit of {} bytes",
                        feen::MAX_TEXT_LENGTH
                    );
                    entries.push(Entry::refusal(
                        &bytes[opening..],
                        place,
                        Fault::of_record(0..0, message),
                    ));
                }
            }
            plain = at;
        }
        flush(plain, bytes.len(), entries, bytes.len());
        bytes.len()
    }
}

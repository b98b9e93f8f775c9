//! Finds where rows end: at each line end that is not between quotes.

use memchr::memchr;

use super::cells::{Cells, is_quoted};
use crate::bytes::lines;
use crate::fault::Fault;
use crate::records::entry::{Entries, Entry};

pub struct Rows(Cells);

impl Rows {
    pub fn new(delimiter: u8) -> Self {
        Self(Cells::new(delimiter))
    }

    /// Adds the rows from `start` on, and returns where the last whole one ends.
    pub fn cut(&mut self, entries: &mut Entries<'_>, start: usize) -> usize {
        let (Self(cells), bytes) = (self, entries.lines());
        // The lines from `plain` to `at` are a row each.
        let (mut plain, mut at) = (start, start);
        // After one unclosed quote in this block, later quotes must close on their own line. This
        // avoids scanning the rest of the block for each.
        let mut has_an_unclosed_quote = false;
        while let Some(quote) = memchr(b'"', &bytes[at..]) {
            let row_start = lines::start_of(bytes, at + quote).max(at);
            let Some(line) = lines::at(bytes, row_start) else { break };
            let row = &bytes
                [line.range.start..if has_an_unclosed_quote { line.next } else { bytes.len() }];
            let is_closed = cells.read(row);
            let end = line.range.start + cells.ranges.last().map_or(0, |cell| cell.end);
            at = line.next;
            if is_closed && end == line.range.end {
                continue;
            }
            entries.add_lines(plain..row_start);
            if !is_closed && !has_an_unclosed_quote && entries.can_wait(row_start) {
                return row_start;
            }
            // Refuse a badly quoted cell: a stray quote would swallow the rows up to the next
            // quote.
            let is_sound = |cell: &[u8]| !cell.starts_with(b"\"") || is_quoted(cell);
            match cells.ranges.iter().find(|&cell| !is_sound(&row[cell.clone()])) {
                None => {
                    at = lines::at(bytes, end).map_or(end, |end| end.next);
                    entries.add(row_start, Entry::Whole(line.range.start..end));
                }
                Some(cell) => {
                    has_an_unclosed_quote |= !is_closed;
                    let limit = feen::MAX_TEXT_LENGTH;
                    let message = format!(
                        "this quote is not closed, or not within the limit of {limit} bytes"
                    );
                    entries.refuse(
                        (line.range.start + cell.start).min(line.range.end),
                        Fault::of_record(0..0, message),
                    );
                }
            }
            plain = at;
        }
        entries.add_lines(plain..bytes.len());
        bytes.len()
    }
}

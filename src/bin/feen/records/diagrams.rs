//! Files of KIF or CSA, whose records have several lines each.

use std::borrow::Cow;
use std::ops::Range;

use encoding_rs::SHIFT_JIS;
use feen::Notation;

use super::entry::{Entries, Entry};
use crate::bytes::lines;
use crate::fault::Fault;
use crate::search::{self, Scan};

pub struct Diagrams {
    notation: Notation,
    /// Whether the previous record overflowed its block, so that this block starts among its moves.
    is_in_long_moves: bool,
}

/// Decodes a line as UTF-8, or else as Shift_JIS. Each line is decoded separately, so that a
/// comment in a third encoding does not spoil the others.
pub fn decoded(line: &[u8]) -> Cow<'_, str> {
    str::from_utf8(line)
        .map_or_else(|_| SHIFT_JIS.decode_without_bom_handling(line).0, Cow::Borrowed)
}

fn decoded_lines(bytes: &[u8], start: usize) -> impl Iterator<Item = (Range<usize>, Cow<'_, str>)> {
    // A byte-order mark stays with its line.
    let starts = std::iter::once(start).chain(lines::from(bytes, start).map(|line| line.next));
    starts
        .zip(lines::from(bytes, start))
        .map(|(start, line)| (start..line.range.end, decoded(&bytes[line.range])))
}

impl Diagrams {
    pub fn new(notation: Notation) -> Self {
        Self { notation, is_in_long_moves: false }
    }

    /// Adds the records from `start` on, and returns where the last whole one ends; `None` if the rest
    /// cannot be read.
    pub fn cut(
        &mut self,
        entries: &mut Entries<'_>,
        mut start: usize,
        drops_records: bool,
    ) -> Option<usize> {
        let bytes = entries.lines();
        while start < bytes.len() {
            let record = search::first_record(
                self.notation,
                &mut decoded_lines(bytes, start),
                if self.is_in_long_moves { Scan::FromItsMoves } else { Scan::Whole },
            );
            if record.next.is_none() && entries.can_wait(start) {
                break;
            }
            let is_too_long = record.next.is_none() && !entries.block.is_last;
            if is_too_long && (drops_records || !record.is_in_its_moves) {
                entries.refuse(start, Fault::too_long("record"));
                return None;
            }
            let end = record.next.unwrap_or(bytes.len());
            if let Some(position_end) = record.position_end.filter(|_| !self.is_in_long_moves) {
                self.add(entries, start..end, position_end);
            }
            (start, self.is_in_long_moves) = (end, is_too_long);
        }
        Some(start)
    }

    fn add(&self, entries: &mut Entries<'_>, range: Range<usize>, position_end: usize) {
        let lines = decoded_lines(&entries.lines()[..range.end], range.start);
        let (mut text, mut span) = (String::new(), None);
        for (line, more) in lines.skip_while(|(_, line)| line.trim().is_empty()) {
            // Decoding to UTF-8 can push a record over the length limit. Only lines after the
            // position are then left out.
            if line.start <= position_end || text.len() + more.len() < feen::MAX_TEXT_LENGTH {
                text.extend([&*more, "\n"]);
            }
            span = Some(span.map_or(line.start, |so_far: Range<usize>| so_far.start)..line.end);
        }
        if let Some(span) = span {
            entries.add(span.start, Entry::Diagram(span, text, self.notation));
        }
    }
}

//! Splits a row into cells, each given as a byte range of the row.

use std::ops::Range;

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};
use memchr::{memchr, memchr_iter};

use crate::records::quoting::Quoting;
use crate::records::record::Field;

/// The delimiter of a table of one column: no text has this byte.
pub const NO_DELIMITER: u8 = 0xff;

pub struct Cells {
    pub delimiter: u8,
    /// The CSV parser, built on first use: it is slow to build, and most tables have no quotes.
    reader: Option<Reader>,
    /// The cells of the last row, with their quotes.
    pub ranges: Vec<Range<usize>>,
}

impl Cells {
    pub fn new(delimiter: u8) -> Self {
        Self { delimiter, reader: None, ranges: Vec::new() }
    }

    /// Splits one whole row, which has no line end.
    pub fn split(&mut self, row: &[u8]) {
        if memchr(b'"', row).is_some() {
            self.read(row);
            return;
        }
        let ends = memchr_iter(self.delimiter, row).chain([row.len()]);
        self.ranges.clear();
        self.ranges.extend(ends.scan(0, |start, end| Some(std::mem::replace(start, end + 1)..end)));
    }

    /// Splits the row that `bytes` start with. Returns whether a line end closed it.
    pub fn read(&mut self, bytes: &[u8]) -> bool {
        let reader = self
            .reader
            .get_or_insert_with(|| ReaderBuilder::new().delimiter(self.delimiter).build());
        reader.reset();
        self.ranges.clear();
        let (mut start, mut at, mut unquoted) = (0, 0, [0; 256]);
        while at < bytes.len() {
            let (result, read, _) = reader.read_field(&bytes[at..], &mut unquoted);
            at += read;
            if let ReadFieldResult::Field { record_end } = result {
                self.ranges.push(std::mem::replace(&mut start, at)..at - 1);
                if record_end {
                    return true;
                }
            }
        }
        self.ranges.push(start..at);
        false
    }

    /// A cell of the last row, without its quotes.
    pub fn field(&self, row: &str, column: usize) -> Option<Field> {
        let range = self.ranges.get(column)?.clone();
        if is_quoted(row[range.clone()].as_bytes()) {
            return Some(Field { range: range.start + 1..range.end - 1, quoting: Quoting::Quoted });
        }
        let is_a_line = self.delimiter == NO_DELIMITER;
        Some(Field {
            range,
            quoting: if is_a_line { Quoting::None } else { Quoting::Bare(self.delimiter) },
        })
    }
}

/// Whether a cell has quotes round it, and each quote inside is doubled.
pub fn is_quoted(cell: &[u8]) -> bool {
    let [b'"', inside @ .., b'"'] = cell else { return false };
    inside.split(|&byte| byte != b'"').all(|quotes| quotes.len() % 2 == 0)
}

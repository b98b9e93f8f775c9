//! Lines end at LF, CRLF or CR.

use std::ops::Range;

use memchr::{memchr, memchr_iter, memchr2};

const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

#[derive(Clone)]
pub struct Line {
    /// Without the line end or a byte-order mark, which files that have been joined have anywhere.
    pub range: Range<usize>,
    /// Where the next line starts.
    pub next: usize,
}

/// The line that starts at `start`, if there are any bytes there.
pub fn at(bytes: &[u8], start: usize) -> Option<Line> {
    let rest = bytes.get(start..).filter(|rest| !rest.is_empty())?;
    let length = memchr2(b'\n', b'\r', rest).unwrap_or(rest.len());
    let mark = if rest.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK.len() } else { 0 };
    let line_end = if rest[length..].starts_with(b"\r\n") { 2 } else { 1 };
    Some(Line {
        range: start + mark..start + length,
        next: bytes.len().min(start + length + line_end),
    })
}

pub fn from(bytes: &[u8], start: usize) -> impl Iterator<Item = Line> + Clone {
    std::iter::successors(at(bytes, start), |line| at(bytes, line.next))
}

/// Where the line that has `at` starts, and where it ends.
pub fn start_of(bytes: &[u8], at: usize) -> usize {
    memchr::memrchr2(b'\n', b'\r', &bytes[..at]).map_or(0, |end| end + 1)
}

pub fn end_of(bytes: &[u8], at: usize) -> usize {
    memchr2(b'\n', b'\r', &bytes[at..]).map_or(bytes.len(), |length| at + length)
}

/// Passes over whitespace, controls and byte-order marks.
pub fn skip_blanks(bytes: &[u8], mut at: usize) -> usize {
    loop {
        match bytes[at..] {
            [0..=b' ', ..] => at += 1,
            [0xef, 0xbb, 0xbf, ..] => at += BYTE_ORDER_MARK.len(),
            _ => return at,
        }
    }
}

/// The number of line ends.
pub fn count(bytes: &[u8]) -> u64 {
    let feeds = memchr_iter(b'\n', bytes).count();
    let is_alone = |&at: &usize| bytes.get(at + 1) != Some(&b'\n');
    let returns =
        memchr(b'\r', bytes).map_or(0, |_| memchr_iter(b'\r', bytes).filter(is_alone).count());
    (feeds + returns) as u64
}

/// A place in a source, for diagnostics.
#[derive(Clone, Copy)]
pub struct Place {
    pub line: u64,
    /// The number of characters before it on its line.
    pub indent: usize,
}

impl Default for Place {
    fn default() -> Self {
        Self { line: 1, indent: 0 }
    }
}

impl Place {
    /// The place at the end of `bytes`, which start here. It is the same however they are cut up.
    pub fn after(self, bytes: &[u8]) -> Self {
        let characters = |bytes: &[u8]| match bytes.is_ascii() {
            true => bytes.len(),
            false => {
                let marks = memchr::memmem::find_iter(bytes, BYTE_ORDER_MARK).count();
                bytes.iter().filter(|&&byte| byte & 0xc0 != 0x80).count() - marks
            }
        };
        match memchr::memrchr2(b'\n', b'\r', bytes) {
            Some(end) => {
                Self { line: self.line + count(bytes), indent: characters(&bytes[end + 1..]) }
            }
            None => Self { indent: self.indent + characters(bytes), ..self },
        }
    }
}

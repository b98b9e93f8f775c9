//! Splits a stream at LF, CRLF or CR, before it is decoded and in bounded memory.

use std::io::{self, ErrorKind, Read};
use std::ops::Range;

use feen::MAX_TEXT_LENGTH;

use super::encoding::Encoding;

/// Large enough that a block's work outweighs handing it over, and small enough to stay in cache.
const BLOCK: usize = 256 * 1024;

/// How much of an over-long line is kept to show.
const KEPT: usize = 128;

pub struct Line {
    pub number: u64,
    /// Its place in its block's bytes, without the line end.
    pub range: Range<usize>,
    /// Whether it was too long, so that `range` is only its start.
    pub is_cut: bool,
}

pub struct Block {
    pub bytes: Vec<u8>,
    /// Where `bytes` starts in the stream.
    pub offset: u64,
    pub lines: Vec<Line>,
}

pub struct Lines {
    /// `None` once the stream has ended.
    reader: Option<Box<dyn Read + Send>>,
    encoding: Encoding,
    /// What has been read and not handed out, and where that starts in the stream.
    pending: Vec<u8>,
    offset: u64,
    /// A block's memory that has come back, so that the next need not be fetched from the system.
    spare: Vec<u8>,
    /// How much of `pending` is known to hold no line end.
    searched: usize,
    number: u64,
    /// Whether an LF at the start of `pending` belongs to a CR before it.
    after_cr: bool,
    /// Whether the start of `pending` is the rest of an over-long line.
    skipping: bool,
}

impl Lines {
    /// The bytes as a single line, whatever they hold.
    pub fn one(bytes: &[u8]) -> Self {
        let (reader, encoding, pending, searched) =
            (None, Encoding::Bytes, bytes.into(), bytes.len());
        Self {
            reader,
            encoding,
            pending,
            searched,
            offset: 0,
            spare: Vec::new(),
            number: 0,
            after_cr: false,
            skipping: false,
        }
    }

    /// Reads just enough to tell the encoding: a line that is typed must not wait for more.
    pub fn open(reader: Box<dyn Read + Send>) -> io::Result<Self> {
        let mut lines = Self { reader: Some(reader), ..Self::one(&[]) };
        while lines.reader.is_some()
            && lines.pending.len() < 512
            && !lines.pending.iter().any(|byte| b"\r\n".contains(byte))
        {
            lines.read()?;
        }
        let (encoding, mark) = Encoding::sniff(&lines.pending)
            .map_err(|what| io::Error::other(format!("this is {what}")))?;
        lines.pending.drain(..mark);
        Ok(Self { encoding, offset: mark as u64, ..lines })
    }

    pub fn encoding(&self) -> Encoding {
        self.encoding
    }

    pub fn recycle(&mut self, bytes: Vec<u8>) {
        self.spare = bytes;
    }

    /// The lines that are complete. It waits for input only while there are none.
    pub fn next_block(&mut self) -> io::Result<Option<Block>> {
        loop {
            let (mut lines, mut used) = self.split();
            let (rest, unit) = (self.pending.len() - used, self.encoding.unit());
            let is_cut = rest > (MAX_TEXT_LENGTH + 4) * unit;
            if rest > 0 && (is_cut || self.skipping || self.reader.is_none()) {
                if !self.skipping {
                    self.number += 1;
                    let range = used..used + if is_cut { KEPT } else { rest };
                    lines.push(Line { number: self.number, range, is_cut });
                }
                // Half of a UTF-16 unit waits for its other half, unless there will be none.
                used += if self.reader.is_some() { rest - rest % unit } else { rest };
                (self.skipping, self.after_cr) = (true, false);
            }
            let offset = self.offset;
            if used > 0 {
                let mut rest = std::mem::take(&mut self.spare);
                rest.clear();
                rest.extend_from_slice(&self.pending[used..]);
                let mut bytes = std::mem::replace(&mut self.pending, rest);
                bytes.truncate(used);
                self.offset += used as u64;
                self.searched = 0;
                if !lines.is_empty() {
                    return Ok(Some(Block { bytes, offset, lines }));
                }
            }
            if self.reader.is_none() {
                return Ok(None);
            }
            self.read()?;
        }
    }

    /// The complete lines in `pending`, and the number of bytes that they take.
    fn split(&mut self) -> (Vec<Line>, usize) {
        let (bytes, unit) = (&self.pending[..], self.encoding.unit());
        let (mut lines, mut start) = (Vec::with_capacity(bytes.len() / 48), 0);
        for at in
            memchr::memchr2_iter(b'\n', b'\r', &bytes[self.searched..]).map(|at| at + self.searched)
        {
            let Some(end) = self.encoding.line_end(bytes, at) else { continue };
            let completes_crlf = self.after_cr && end == start && bytes[at] == b'\n';
            if !completes_crlf && !std::mem::take(&mut self.skipping) {
                self.number += 1;
                lines.push(Line { number: self.number, range: start..end, is_cut: false });
            }
            (self.after_cr, start) = (bytes[at] == b'\r', end + unit);
        }
        self.searched = bytes.len() - bytes.len() % unit;
        (lines, start)
    }

    fn read(&mut self) -> io::Result<()> {
        let Some(reader) = &mut self.reader else { return Ok(()) };
        let length = self.pending.len();
        self.pending.resize(length + BLOCK, 0);
        let outcome = reader.read(&mut self.pending[length..]);
        self.pending.truncate(length + *outcome.as_ref().unwrap_or(&0));
        match outcome {
            Ok(0) => self.reader = None,
            Err(error) if error.kind() != ErrorKind::Interrupted => return Err(error),
            _ => {}
        }
        Ok(())
    }
}

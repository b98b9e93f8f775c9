//! Cuts a stream into blocks, in bounded memory.
//!
//! Where a block ends depends on how the bytes arrive, and no result may. So whoever takes a block puts
//! back what is unfinished, and gives up on it only at the start of a full block, which is always the same.

use std::io::{self, ErrorKind, Read};

use memchr::memrchr2;

use super::archive::Stream;
use super::encoding::Encoding;
use super::lines::Place;

/// Large enough that a block's work outweighs handing it over, and small enough to stay in cache.
/// The tests make many short reads, and each clears this much.
const READ_SIZE: usize = if cfg!(any(test, fuzzing)) { 4096 } else { 256 * 1024 };

/// The bytes of a full block: the longest text, with a byte-order mark and a line end.
const FULL: usize = feen::MAX_TEXT_LENGTH + 5;

/// Every byte of a source is used in exactly one block.
pub struct Block {
    pub bytes: Vec<u8>,
    /// Where the lines start. Before that is the LF of a CR in the block before.
    pub start: usize,
    /// Where the last whole line ends.
    pub lines_end: usize,
    pub place: Place,
    pub is_full: bool,
    pub is_last: bool,
}

#[derive(Default)]
pub struct Blocks {
    /// `None` once it has ended.
    stream: Option<Stream>,
    /// It waits until the lines before it have been handed out.
    failure: Option<io::Error>,
    has_given_the_last: bool,
    encoding: Encoding,
    /// What has been read and not yet transcoded.
    raw: Vec<u8>,
    /// What has been transcoded and not used, and how much of that is known to hold no new line.
    pending: Vec<u8>,
    searched: usize,
    /// A block's memory that has come back, so that the next need not be fetched from the system.
    spare: Vec<u8>,
    place: Place,
    after_cr: bool,
}

impl Blocks {
    pub fn of(bytes: &[u8]) -> Self {
        Self { pending: bytes.into(), ..Self::default() }
    }

    /// Reads just enough to tell the encoding: a line that is typed must not wait for more.
    pub fn open(stream: Stream, named: Option<Encoding>) -> io::Result<Self> {
        let mut blocks = Self { stream: Some(stream), ..Self::default() };
        blocks.encoding = loop {
            match Encoding::sniff(&blocks.pending, blocks.stream.is_none(), named) {
                Some(Ok(encoding)) => break encoding,
                Some(Err(what)) => {
                    return Err(blocks
                        .failure
                        .unwrap_or(io::Error::other(format!("this is {what}"))));
                }
                None => blocks.read(),
            }
        };
        blocks.raw = std::mem::take(&mut blocks.pending);
        blocks.transcode();
        Ok(blocks)
    }

    pub fn encoding(&self) -> Encoding {
        self.encoding
    }

    pub fn recycle(&mut self, bytes: Vec<u8>) {
        self.spare = bytes;
    }

    /// It waits for input only while it has no new line. Each block must be given to `settle`.
    pub fn next(&mut self) -> io::Result<Option<Block>> {
        if self.has_given_the_last {
            return self.failure.take().map_or(Ok(None), Err);
        }
        let has_a_new_line = |this: &mut Self| {
            let searched = std::mem::replace(&mut this.searched, this.pending.len());
            memrchr2(b'\n', b'\r', &this.pending[searched..]).is_some()
        };
        while self.stream.is_some() && self.pending.len() <= FULL + 1 && !has_a_new_line(self) {
            self.read();
        }
        Ok(Some(self.cut()))
    }

    /// Leaves `block` its first `used` bytes, and takes the rest back.
    pub fn settle(&mut self, block: &mut Block, used: usize) {
        self.searched = block.bytes.len() - used;
        self.pending.splice(..0, block.bytes.drain(used..));
        self.place = self.place.after(&block.bytes[block.start..]);
        self.after_cr = block.bytes.last().map_or(self.after_cr, |&last| last == b'\r');
    }

    fn cut(&mut self) -> Block {
        let start = usize::from(self.after_cr && self.pending.starts_with(b"\n"));
        let is_full = self.pending.len() > start + FULL;
        let is_last = self.stream.is_none() && !is_full;
        let starts_a_character = |&at: &usize| self.pending[at] & 0xc0 != 0x80;
        let length = match is_full {
            true => {
                (start + FULL - 3..=start + FULL).rfind(starts_a_character).unwrap_or(start + FULL)
            }
            false => self.pending.len(),
        };
        let mut rest = std::mem::take(&mut self.spare);
        rest.clear();
        rest.extend_from_slice(&self.pending[length..]);
        let mut bytes = std::mem::replace(&mut self.pending, rest);
        bytes.truncate(length);
        let lines_end = match is_last && self.failure.is_none() {
            true => length,
            false => memrchr2(b'\n', b'\r', &bytes).map_or(0, |end| end + 1),
        };
        self.has_given_the_last = is_last;
        Block { bytes, start, lines_end, place: self.place, is_full, is_last }
    }

    fn read(&mut self) {
        let Some(stream) = &mut self.stream else { return };
        let buffer =
            if self.encoding == Encoding::Bytes { &mut self.pending } else { &mut self.raw };
        let length = buffer.len();
        buffer.resize(length + READ_SIZE, 0);
        let outcome = stream.read(&mut buffer[length..]);
        buffer.truncate(length + *outcome.as_ref().unwrap_or(&0));
        match outcome {
            Ok(0) => self.stream = None,
            Err(error) if error.kind() != ErrorKind::Interrupted => {
                (self.stream, self.failure) = (None, Some(error));
            }
            _ => {}
        }
        self.transcode();
    }

    fn transcode(&mut self) {
        self.encoding.transcode(&mut self.raw, self.stream.is_none(), &mut self.pending);
    }
}

//! Cuts a stream into blocks of whole lines, in bounded memory.

use std::io::{self, ErrorKind, Read};

use memchr::{memchr2, memrchr2};

use super::archive::Stream;
use super::encoding::Encoding;
use super::lines::Place;

/// Large enough that a block's work outweighs handing it over, and small enough to stay in cache.
/// A fuzzer's inputs are short, and must cross blocks too.
const BLOCK: usize = if cfg!(fuzzing) { 96 } else { 256 * 1024 };

/// No line, row or header is held for longer than this, with a byte-order mark and a line end.
pub const RECORD_LIMIT: usize = feen::MAX_TEXT_LENGTH + 5;

/// Every byte of a source is in exactly one block.
pub struct Block {
    pub bytes: Vec<u8>,
    /// Where the lines start. Before that is the LF of a CR in the block before.
    pub start: usize,
    pub place: Place,
    pub content: Content,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Content {
    /// Whole lines. Those at the end can be put back, to come again with more.
    Lines,
    /// Whole lines, with none to follow them at once.
    LastLines,
    /// The start of a line that is too long.
    TooLong,
    /// More of that line.
    Overflow,
}

pub struct Blocks {
    /// `None` once it has ended.
    stream: Option<Stream>,
    encoding: Encoding,
    /// What has been read and not yet transcoded.
    raw: Vec<u8>,
    /// What has been transcoded and not handed out.
    pending: Vec<u8>,
    /// How much of `pending` has been put back, and how much is known to hold no later line end.
    held: usize,
    searched: usize,
    /// A block's memory that has come back, so that the next need not be fetched from the system.
    spare: Vec<u8>,
    place: Place,
    after_cr: bool,
    is_in_a_long_line: bool,
}

impl Blocks {
    pub fn of(bytes: &[u8]) -> Self {
        let (raw, spare, held, searched, after_cr, is_in_a_long_line) = Default::default();
        let (stream, encoding, pending, place) =
            (None, Encoding::Bytes, bytes.into(), Place::START);
        Self {
            stream,
            encoding,
            raw,
            pending,
            held,
            searched,
            spare,
            place,
            after_cr,
            is_in_a_long_line,
        }
    }

    /// Reads just enough to tell the encoding: a line that is typed must not wait for more.
    pub fn open(stream: Stream) -> io::Result<Self> {
        let mut blocks = Self { stream: Some(stream), ..Self::of(&[]) };
        while blocks.stream.is_some()
            && blocks.pending.len() < 512
            && memchr2(b'\r', b'\n', &blocks.pending).is_none()
        {
            blocks.read()?;
        }
        blocks.encoding = Encoding::sniff(&blocks.pending)
            .map_err(|what| io::Error::other(format!("this is {what}")))?;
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
        loop {
            if let Some((length, content)) = self.ready() {
                return Ok(Some(self.cut(length, content)));
            } else if self.stream.is_none() {
                return Ok(None);
            }
            self.read()?;
        }
    }

    /// Leaves `block` its first `used` bytes, and takes the rest back.
    pub fn settle(&mut self, block: &mut Block, used: usize) {
        let used = used.max(block.start);
        self.held = block.bytes.len() - used;
        self.searched = self.held;
        self.pending.splice(..0, block.bytes.drain(used..));
        self.place = self.place.after(&block.bytes[block.start..]);
        self.after_cr = block.bytes.last().map_or(self.after_cr, |&last| last == b'\r');
    }

    fn ready(&mut self) -> Option<(usize, Content)> {
        let length = Some(self.pending.len()).filter(|&length| length > 0)?;
        if self.is_in_a_long_line {
            let end = memchr2(b'\n', b'\r', &self.pending);
            self.is_in_a_long_line = end.is_none();
            return Some((end.map_or(length, |end| end + 1), Content::Overflow));
        }
        let searched = std::mem::replace(&mut self.searched, length);
        match memrchr2(b'\n', b'\r', &self.pending[searched..]) {
            _ if self.stream.is_none() => Some((length, Content::LastLines)),
            Some(end) => Some((searched + end + 1, Content::Lines)),
            None if length - self.held <= RECORD_LIMIT => None,
            None if self.held > 0 => Some((self.held, Content::LastLines)),
            None => {
                self.is_in_a_long_line = true;
                Some((length, Content::TooLong))
            }
        }
    }

    fn cut(&mut self, length: usize, content: Content) -> Block {
        let mut rest = std::mem::take(&mut self.spare);
        rest.clear();
        rest.extend_from_slice(&self.pending[length..]);
        let mut bytes = std::mem::replace(&mut self.pending, rest);
        bytes.truncate(length);
        let start = usize::from(self.after_cr && bytes.starts_with(b"\n"));
        Block { bytes, start, place: self.place, content }
    }

    fn read(&mut self) -> io::Result<()> {
        let Some(stream) = &mut self.stream else { return Ok(()) };
        let buffer =
            if self.encoding == Encoding::Bytes { &mut self.pending } else { &mut self.raw };
        let length = buffer.len();
        buffer.resize(length + BLOCK, 0);
        let outcome = stream.read(&mut buffer[length..]);
        buffer.truncate(length + *outcome.as_ref().unwrap_or(&0));
        match outcome {
            Ok(0) => self.stream = None,
            Err(error) if error.kind() != ErrorKind::Interrupted => return Err(error),
            _ => {}
        }
        self.transcode();
        Ok(())
    }

    fn transcode(&mut self) {
        self.encoding.transcode(&mut self.raw, self.stream.is_none(), &mut self.pending);
    }
}

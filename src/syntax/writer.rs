//! Writes boards, counts and pieces, without allocating.
//!
//! A lookup table has the spelling of every piece and small count, padded to four bytes. Each is stored
//! whole, and the end of the text advances by its true length. A run of empty squares needs no branch:
//! each square stores the count so far, over the count before it.
//!
//! ```text
//! square   k^   .     .     +P
//! text     k^   k^1   k^2   k^2+P
//! ```

use core::hint::select_unpredictable;

use crate::model::{Piece, Shape};

/// A chunk has 256 bytes and its length is a `u8`, so no index needs a bounds check.
const CHUNK: usize = 256;

/// Bytes that are always left free, so that a group of slashes can be written without checking for room.
const SPARE: usize = 16;

/// The longest segment that fits a chunk, and whose counts have a spelling in the table.
const SHORT: usize = 48;

type Room = [u8; CHUNK + 4];

pub(crate) const ROOM: Room = [0; CHUNK + 4];

/// It gets the text at once for a usual board, and in parts for a large one.
pub(crate) type Sink<'a> = &'a mut dyn FnMut(&[u8]);

/// Text on its way to the sink. Tokens are stored four bytes at a time, whatever their length.
///
/// Its length stays in a register only if every method that a writer's loop calls is inlined.
pub(crate) struct Chunk<'a> {
    bytes: &'a mut Room,
    length: u8,
    sink: Sink<'a>,
}

impl<'a> Chunk<'a> {
    pub fn new(room: &'a mut Room, sink: Sink<'a>) -> Self {
        Self { bytes: room, length: 0, sink }
    }

    /// Writes the squares in the segments of `shape`, each with only the bits of `kept`.
    #[inline(always)]
    pub fn board(&mut self, shape: &Shape, squares: &[Option<Piece>], kept: u16) {
        let mut start = 0;
        for bound in shape.bounds() {
            let segment = &squares[start..bound.end as usize];
            start = bound.end as usize;
            if segment.len() <= SHORT {
                self.make_room(4 * segment.len());
                self.short_segment(segment, kept);
            } else {
                self.long_segment(segment, kept);
            }
            self.store(b"////", bound.separator.min(4) as u8);
            (4..bound.separator).for_each(|_| self.byte(b'/'));
        }
    }

    /// Writes a board as FEN and SFEN spell it, with only these `marks`.
    #[inline(always)]
    pub fn fen_board(&mut self, shape: &Shape, squares: &[Option<Piece>], marks: u16) {
        if marks & Piece::DERIVED == 0 {
            return self.board(shape, squares, Piece::LETTER | marks);
        }
        let mut room = ROOM;
        let mut with_tildes = |part: &[u8]| {
            self.flush();
            for (to, &byte) in self.bytes.iter_mut().zip(part) {
                *to = if byte == b'\'' { b'~' } else { byte };
            }
            self.length = part.len() as u8;
        };
        let mut inner = Chunk::new(&mut room, &mut with_tildes);
        inner.board(shape, squares, Piece::LETTER | marks);
        inner.flush();
    }

    /// Any number, even 0.
    #[inline(always)]
    pub fn number(&mut self, number: u32) {
        self.make_room("4294967295".len());
        self.digits(number);
    }

    pub fn text(&mut self, text: &str) {
        self.flush();
        (self.sink)(text.as_bytes());
    }

    pub fn make_room(&mut self, bytes: usize) {
        if usize::from(self.length) + bytes + SPARE >= CHUNK {
            self.flush();
        }
    }

    pub fn flush(&mut self) {
        (self.sink)(&self.bytes[..self.length.into()]);
        self.length = 0;
    }

    /// Stores four bytes, and keeps the first `length`.
    pub fn store(&mut self, bytes: &[u8; 4], length: u8) {
        self.bytes[self.length.into()..][..4].copy_from_slice(bytes);
        self.length += length;
    }

    pub fn byte(&mut self, byte: u8) {
        self.store(&[byte; 4], 1);
    }

    /// Writes a piece by its bits, or a count of up to `SHORT`. For 0 it writes nothing.
    fn token(&mut self, token: u16) {
        let token = usize::from(token) % TOKENS;
        self.store(&SPELLINGS.bytes[token], SPELLINGS.length[token]);
    }

    #[inline(always)]
    pub fn counted(&mut self, count: u32, token: u16) {
        self.make_room("65536+K^'".len());
        if count as usize <= SHORT {
            self.token(count as u16);
        } else {
            self.digits(count);
        }
        self.token(token);
    }

    #[inline(always)]
    fn digits(&mut self, number: u32) {
        if number < 100 {
            let [tens, units] = [number / 10, number % 10].map(|digit| b'0' + digit as u8);
            self.store(&[tens; 4], (number >= 10).into());
            return self.byte(units);
        }
        for place in (0..=number.ilog10()).rev() {
            self.byte(b'0' + (number / 10_u32.pow(place) % 10) as u8);
        }
    }

    #[inline(always)]
    fn short_segment(&mut self, segment: &[Option<Piece>], kept: u16) {
        let (mut count, mut end) = (0, self.length);
        let mut step = |square: Option<Piece>| {
            count = select_unpredictable(square.is_none(), count + 1, 0);
            let token = usize::from(Piece::raw_bits(square) & kept | count) % TOKENS;
            let start = end - SPELLINGS.replaces[token];
            end = start + SPELLINGS.length[token];
            (usize::from(start), SPELLINGS.bytes[token])
        };
        let mut store =
            |(start, bytes): (usize, [u8; 4])| self.bytes[start..][..4].copy_from_slice(&bytes);
        // Loads go before stores, for the reason that the accelerator's `scatter` gives.
        let (fours, rest) = segment.as_chunks();
        for &[a, b, c, d] in fours {
            [step(a), step(b), step(c), step(d)].into_iter().for_each(&mut store);
        }
        rest.iter().copied().map(step).for_each(store);
        self.length = end;
    }

    #[inline(always)]
    fn long_segment(&mut self, segment: &[Option<Piece>], kept: u16) {
        for run in segment.split_inclusive(Option::is_some) {
            let last = run[run.len() - 1];
            self.counted(
                run.len() as u32 - u32::from(last.is_some()),
                Piece::raw_bits(last) & kept,
            );
        }
    }
}

/// A token is a piece's bits, or a small count, which is below any letter.
const TOKENS: usize = Piece::BITS_END;

struct Spellings {
    bytes: [[u8; 4]; TOKENS],
    length: [u8; TOKENS],
    /// For a count, the length of the count before it.
    replaces: [u8; TOKENS],
}

impl Spellings {
    const fn push_if(&mut self, token: usize, wanted: bool, byte: u8) {
        if wanted {
            self.bytes[token][self.length[token] as usize] = byte;
            self.length[token] += 1;
        }
    }
}

static SPELLINGS: Spellings = {
    let mut all = Spellings { bytes: [[0; 4]; TOKENS], length: [0; TOKENS], replaces: [0; TOKENS] };
    let mut token = 1;
    while token < TOKENS {
        if let Some(piece) = Piece::from_bits(token as u16) {
            let mut parts: &[_] = &piece.parts();
            while let [(is_written, byte), rest @ ..] = parts {
                all.push_if(token, *is_written, *byte);
                parts = rest;
            }
        } else if token <= SHORT {
            all.push_if(token, token >= 10, b'0' + token as u8 / 10);
            all.push_if(token, true, b'0' + token as u8 % 10);
            all.replaces[token] = all.length[token - 1];
        }
        token += 1;
    }
    all
};

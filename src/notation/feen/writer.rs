//! Writes canonical FEEN, without allocating.

use std::fmt;
use std::hint::select_unpredictable;

use crate::model::{HandItem, Piece, Position};

/// Gives the text to `sink`: at once for a usual board, and in parts for a large one.
#[inline(always)]
pub(crate) fn write(position: &Position, sink: &mut dyn FnMut(&[u8])) {
    let mut bytes = [0; CHUNK + 4];
    let mut out = Chunk { bytes: &mut bytes, length: 0, sink };
    let mut start = 0;
    for bound in &position.shape.bounds {
        let segment = &position.squares[start..bound.end as usize];
        start = bound.end as usize;
        out.make_room();
        if segment.len() < 10 {
            out.short_segment(segment);
        } else {
            out.segment(segment);
        }
        (0..bound.separator).for_each(|_| out.byte(b'/'));
    }
    for (hand, before) in position.hands.iter().zip([b' ', b'/']) {
        out.byte(before);
        for &HandItem { piece, count } in hand.items() {
            out.make_room();
            out.number(count, count > 1);
            out.token(piece.bits());
        }
    }
    for (side, before) in [(position.turn, b' '), (!position.turn, b'/')] {
        out.byte(before);
        out.byte(position.style(side).letter(side) as u8);
    }
    out.flush();
}

const CHUNK: usize = 256;

/// The most that is written between two calls of `make_room`: a short segment of 36 bytes, then
/// 16 slashes or the last two fields' 6 bytes.
const ROOM: usize = 56;

/// Text on its way to the sink. Tokens are stored four bytes at a time, whatever their length.
struct Chunk<'a> {
    bytes: &'a mut [u8; CHUNK + 4],
    length: usize,
    sink: &'a mut dyn FnMut(&[u8]),
}

impl Chunk<'_> {
    #[inline(always)]
    fn make_room(&mut self) {
        if self.length > CHUNK - ROOM {
            self.flush();
        }
    }

    #[inline(always)]
    fn flush(&mut self) {
        (self.sink)(&self.bytes[..self.length]);
        self.length = 0;
    }

    /// Stores four bytes, and keeps the first `length`.
    #[inline(always)]
    fn store(&mut self, word: u32, length: usize) {
        debug_assert!(self.length < CHUNK);
        // The remainder changes nothing, and spares a bounds check.
        self.bytes[self.length % CHUNK..][..4].copy_from_slice(&word.to_le_bytes());
        self.length += length;
    }

    #[inline(always)]
    fn byte(&mut self, byte: u8) {
        self.store(byte.into(), 1);
    }

    /// Writes the low byte of `bits`, with the marks of the high byte round it.
    #[inline(always)]
    fn token(&mut self, bits: u16) {
        let spelling = &SPELLINGS[usize::from(bits >> 8) % SPELLINGS.len()];
        self.store(spelling.marks | (u32::from(bits as u8) * spelling.place), spelling.length);
    }

    #[inline(always)]
    fn number(&mut self, number: u32, wanted: bool) {
        if number >= 10 {
            for place in (1..=number.ilog10()).rev() {
                self.byte(b'0' + (number / 10_u32.pow(place) % 10) as u8);
            }
        }
        self.store(u32::from(b'0') + number % 10, wanted.into());
    }

    /// Counts here have one digit, so each further empty square just writes over the count.
    /// That leaves no branch to mispredict.
    #[inline(always)]
    fn short_segment(&mut self, segment: &[Option<Piece>]) {
        const NONE: u16 = b'0' as u16;
        let mut count = NONE;
        for square in segment {
            let bits = square.map_or(0, Piece::bits);
            count = select_unpredictable(bits == 0, count + 1, NONE);
            self.length -= usize::from(count > NONE + 1);
            self.token(select_unpredictable(bits == 0, count, bits));
        }
    }

    #[inline(always)]
    fn segment(&mut self, segment: &[Option<Piece>]) {
        let mut empty = 0;
        for square in segment {
            match square {
                None => empty += 1,
                Some(piece) => {
                    self.number(empty, empty > 0);
                    self.token(piece.bits());
                    self.make_room();
                    empty = 0;
                }
            }
        }
        self.number(empty, empty > 0);
    }
}

/// A token's marks as little-endian bytes, with a gap for its letter.
#[derive(Clone, Copy)]
struct Spelling {
    marks: u32,
    /// What moves a letter into the gap, as a factor.
    place: u32,
    length: usize,
}

impl Spelling {
    const fn then(self, present: bool, byte: u8) -> Self {
        if !present {
            return self;
        }
        Self {
            marks: self.marks | (byte as u32) << (8 * self.length),
            length: self.length + 1,
            ..self
        }
    }
}

/// By the high byte of a piece.
static SPELLINGS: [Spelling; 16] = {
    let mut spellings = [Spelling { marks: 0, place: 1, length: 0 }; 16];
    let mut index = 0;
    while index < spellings.len() {
        let bits = (index as u16) << 8;
        let state = if bits & Piece::ENHANCED != 0 { b'+' } else { b'-' };
        let prefix =
            spellings[index].then(bits & (Piece::ENHANCED | Piece::DIMINISHED) != 0, state);
        spellings[index] = Spelling { place: 1 << (8 * prefix.length), ..prefix }
            .then(true, 0)
            .then(bits & Piece::TERMINAL != 0, b'^')
            .then(bits & Piece::DERIVED != 0, b'\'');
        index += 1;
    }
    spellings
};

/// Canonical FEEN.
impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut outcome = Ok(());
        write(self, &mut |part| {
            outcome =
                outcome.and_then(|()| f.write_str(str::from_utf8(part).expect("FEEN is ASCII")));
        });
        outcome
    }
}

impl fmt::Debug for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Position({self})")
    }
}

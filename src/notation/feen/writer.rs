//! Writes canonical FEEN, without allocating.

use std::fmt;
use std::hint::select_unpredictable;

use crate::model::{HandItem, Piece, Position, State};

/// Gives the text to `sink`: at once for a usual board, and in parts for a large one.
#[inline(always)]
pub(crate) fn write(position: &Position, sink: &mut dyn FnMut(&[u8])) {
    let mut out = Chunk { bytes: &mut [0; CHUNK + 4], length: 0, sink };
    let mut start = 0;
    for bound in &position.shape.bounds {
        let segment = &position.squares[start..bound.end as usize];
        start = bound.end as usize;
        if segment.len() <= SHORT {
            out.make_room(4 * segment.len());
            out.short_segment(segment);
        } else {
            out.long_segment(segment);
        }
        out.store(b"////", bound.separator.min(4) as u8);
        (4..bound.separator).for_each(|_| out.byte(b'/'));
    }
    for (hand, before) in position.hands.iter().zip([b' ', b'/']) {
        out.byte(before);
        for &HandItem { piece, count } in hand.items() {
            out.counted(if count > 1 { count } else { 0 }, piece.bits());
        }
    }
    for (side, before) in [(position.turn, b' '), (!position.turn, b'/')] {
        out.byte(before);
        out.byte(position.style(side).letter(side) as u8);
    }
    out.flush();
}

/// Any `u8` is an index into a chunk, which spares the bounds checks.
const CHUNK: usize = 256;

/// Room is always kept for what is written without asking: the longest separator group.
const SPARE: usize = 16;

/// The longest segment that fits a chunk, and whose counts have a spelling in the table.
const SHORT: usize = 48;

/// Text on its way to the sink. Tokens are stored four bytes at a time, whatever their length.
struct Chunk<'a> {
    bytes: &'a mut [u8; CHUNK + 4],
    length: u8,
    sink: &'a mut dyn FnMut(&[u8]),
}

impl Chunk<'_> {
    #[inline(always)]
    fn make_room(&mut self, bytes: usize) {
        if usize::from(self.length) + bytes + SPARE >= CHUNK {
            self.flush();
        }
    }

    #[inline(always)]
    fn flush(&mut self) {
        (self.sink)(&self.bytes[..self.length.into()]);
        self.length = 0;
    }

    /// Stores four bytes, and keeps the first `length`.
    #[inline(always)]
    fn store(&mut self, bytes: &[u8; 4], length: u8) {
        self.bytes[self.length.into()..][..4].copy_from_slice(bytes);
        self.length += length;
    }

    #[inline(always)]
    fn byte(&mut self, byte: u8) {
        self.store(&[byte; 4], 1);
    }

    /// Writes a piece by its bits, or a count of up to `SHORT`. For 0 it writes nothing.
    #[inline(always)]
    fn token(&mut self, token: u16) {
        let token = usize::from(token) % TOKENS;
        self.store(&SPELLINGS.bytes[token], SPELLINGS.length[token]);
    }

    #[inline(always)]
    fn counted(&mut self, count: u32, token: u16) {
        self.make_room("65536+K^'".len());
        if count as usize <= SHORT {
            self.token(count as u16);
        } else {
            for place in (0..=count.ilog10()).rev() {
                self.byte(b'0' + (count / 10_u32.pow(place) % 10) as u8);
            }
        }
        self.token(token);
    }

    /// Each further empty square writes its count over the one before, so that there is no
    /// branch to mispredict.
    #[inline(always)]
    fn short_segment(&mut self, segment: &[Option<Piece>]) {
        let (mut count, mut end) = (0, self.length);
        let mut step = |square: Option<Piece>| {
            count = select_unpredictable(square.is_none(), count + 1, 0);
            let token = usize::from(Piece::raw_bits(square) | count) % TOKENS;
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
    fn long_segment(&mut self, segment: &[Option<Piece>]) {
        for run in segment.split_inclusive(Option::is_some) {
            let last = run[run.len() - 1];
            self.counted(run.len() as u32 - u32::from(last.is_some()), Piece::raw_bits(last));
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
            all.push_if(token, matches!(piece.state(), State::Enhanced), b'+');
            all.push_if(token, matches!(piece.state(), State::Diminished), b'-');
            all.push_if(token, true, piece.letter() as u8);
            all.push_if(token, piece.is_terminal(), b'^');
            all.push_if(token, piece.is_derived(), b'\'');
        } else if token <= SHORT {
            all.push_if(token, token >= 10, b'0' + token as u8 / 10);
            all.push_if(token, true, b'0' + token as u8 % 10);
            all.replaces[token] = all.length[token - 1];
        }
        token += 1;
    }
    all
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

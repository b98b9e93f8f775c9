//! A cursor over a strict text, and the fields that several games have.

use crate::engine::extent::{MOVES, is_blank, is_gap, is_punctuation, words};
use crate::model::{Clocks, MAX_TEXT_LENGTH, Side, Style};
use crate::notation::fen_sfen::strict::MAX_CLOCK;

/// A word with 1 in each of its eight bytes.
pub(super) const BYTES: u64 = u64::MAX / 0xff;

#[derive(Clone, Copy)]
pub(crate) struct Cursor<'a> {
    /// It has at least eight bytes.
    text: &'a [u8],
    pub at: usize,
    /// Whether more text may follow the position.
    is_prefix: bool,
}

impl<'a> Cursor<'a> {
    /// Starts after any blanks.
    #[inline(always)]
    pub fn new(text: &'a [u8], is_prefix: bool) -> Option<Self> {
        let at = text.iter().position(|&byte| !is_blank(byte))?;
        (text.len() >= 8).then_some(Self { text, at, is_prefix })
    }

    #[inline(always)]
    pub fn rest(&self) -> &'a [u8] {
        self.text.get(self.at..).unwrap_or_default()
    }

    /// The same cursor, over a text that ends `length` bytes from here.
    pub fn limited_to(self, length: usize) -> Option<Self> {
        Some(Self {
            text: self.text.get(..self.at + length).filter(|text| text.len() >= 8)?,
            ..self
        })
    }

    /// The next byte, or 0 at the end.
    #[inline(always)]
    pub fn peek(&self) -> u8 {
        self.text.get(self.at).copied().unwrap_or(0)
    }

    /// The next eight bytes, with the first lowest. Past the end they are 0.
    #[inline(always)]
    pub fn peek_word(&self) -> u64 {
        if let Some(bytes) = self.text.get(self.at..self.at + 8) {
            return u64::from_le_bytes(bytes.try_into().expect("they are eight"));
        }
        // Near the end the load slides back, so that nothing past it is read.
        let last = u64::from_le_bytes(*self.text.last_chunk().expect("the text has eight bytes"));
        last.unbounded_shr(8 * (self.at + 8 - self.text.len()) as u32)
    }

    #[inline(always)]
    pub fn byte(&mut self) -> u8 {
        let byte = self.peek();
        self.at += 1;
        byte
    }

    /// Takes `byte`, if it is next.
    #[inline(always)]
    pub fn take(&mut self, byte: u8) -> bool {
        let is_next = self.peek() == byte;
        self.at += usize::from(is_next);
        is_next
    }

    #[inline(always)]
    pub fn expect(&mut self, byte: u8) -> Option<()> {
        (self.byte() == byte).then_some(())
    }

    /// Takes one or more spaces and tabs.
    #[inline(always)]
    pub fn gap(&mut self) -> Option<()> {
        is_gap(self.byte()).then_some(())?;
        while is_gap(self.peek()) {
            self.at += 1;
        }
        Some(())
    }

    /// Takes a gap, if there is one and the byte after it passes `test`.
    #[inline(always)]
    pub fn take_gap_before(&mut self, test: impl Fn(u8) -> bool) -> bool {
        let mut ahead = *self;
        let is_next = ahead.gap().is_some() && test(ahead.peek());
        if is_next {
            *self = ahead;
        }
        is_next
    }

    /// Takes a gap and the turn. `first` and `second` are the players' letters.
    #[inline(always)]
    pub fn turn(&mut self, first: &[u8], second: u8) -> Option<Side> {
        self.gap()?;
        let letter = self.byte();
        let is_first = first.iter().fold(false, |is_first, &own| is_first | (own == letter));
        (is_first | (letter == second)).then_some(if is_first { Side::First } else { Side::Second })
    }

    /// Takes a move counter of up to eight digits, with no branch on how many there are.
    #[inline(always)]
    pub fn clock(&mut self) -> Option<u32> {
        let values = self.peek_word() ^ (BYTES * u64::from(b'0'));
        // Adding 0x76 carries into a byte's top bit if its value is above 9.
        let others = (values.wrapping_add(BYTES * 0x76) | values) & (BYTES * 0x80);
        let length = others.trailing_zeros() / 8;
        self.at += length as usize;
        // The digits move to the end of the word. Each step then joins neighbours: to pairs, fours and all eight.
        let digits = values.checked_shl(64 - 8 * length)?;
        let pairs = digits.wrapping_mul(10).wrapping_add(digits >> 8) & 0x00ff_00ff_00ff_00ff;
        let fours = pairs.wrapping_mul(100).wrapping_add(pairs >> 16) & 0x0000_ffff_0000_ffff;
        Some(fours.wrapping_mul(10_000).wrapping_add(fours >> 32) as u32)
            .filter(|&clock| clock <= MAX_CLOCK)
    }

    /// Takes FEN's two clocks, if a digit starts the next word.
    #[inline(always)]
    pub fn fen_clocks(&mut self) -> Option<Clocks> {
        if !self.take_gap_before(|byte| byte.is_ascii_digit()) {
            return Some(Clocks::default());
        }
        let halfmove = self.clock()?;
        self.gap()?;
        Some(Clocks { halfmove, move_number: self.clock()? })
    }

    /// Takes a space and FEEN's last field, which must have these `styles`, and gives the turn.
    #[inline(always)]
    pub fn style_turn(&mut self, styles: [Style; 2]) -> Option<Side> {
        let [first, second] = Side::BOTH.map(|side| styles[side as usize].letter(side) as u8);
        let field = self.peek_word() as u32;
        self.at += 4;
        let is_first = field == u32::from_le_bytes([b' ', first, b'/', second]);
        let is_second = field == u32::from_le_bytes([b' ', second, b'/', first]);
        (is_first | is_second).then_some(if is_first { Side::First } else { Side::Second })
    }

    /// Where the position ends, if it may end here, after a field that punctuation may touch.
    #[inline(always)]
    pub fn end(self) -> Option<usize> {
        let may_end = match *self.rest() {
            [] => true,
            [next, ..] if self.is_prefix => is_blank(next) || is_punctuation(next),
            ref rest => rest.iter().all(|&byte| is_blank(byte)),
        };
        (may_end && self.at <= MAX_TEXT_LENGTH).then_some(self.at)
    }

    /// As `end`, for a position that lacks its last fields. Only the word `moves` may follow it.
    pub fn early_end(self) -> Option<usize> {
        let next = words(self.rest()).next();
        next.is_none_or(|word| word.start > 0 && self.rest()[word] == *MOVES).then_some(())?;
        self.end()
    }
}

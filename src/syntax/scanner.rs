//! The one scanner behind the accelerators of FEN, SFEN and PDN: a cursor over a text.
//!
//! It knows only the common spelling, with one space between fields. On anything else it returns
//! `None`, and the grammar decides.

use super::{Token, words};
use crate::accelerator::placement::{self, Marks};
use crate::accelerator::{Task, Transpose, fill, run};
use crate::model::{HandItem, MAX_TEXT_LENGTH, Piece, Position, Side};
use crate::ones::ones;

#[derive(Clone, Copy)]
pub(crate) struct Scanner<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Option<Self> {
        (text.len() <= MAX_TEXT_LENGTH).then_some(Self { text, at: 0 })
    }

    pub fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    /// Takes the next byte, whatever it is.
    pub fn byte(&mut self) -> Option<u8> {
        self.peek().inspect(|_| self.at += 1)
    }

    /// Takes `byte`, if it is next.
    pub fn take(&mut self, byte: u8) -> bool {
        let is_next = self.peek() == Some(byte);
        self.at += usize::from(is_next);
        is_next
    }

    pub fn expect(&mut self, byte: u8) -> Option<()> {
        self.take(byte).then_some(())
    }

    pub fn end(self) -> Option<()> {
        self.peek().is_none().then_some(())
    }

    pub fn rest(self) -> &'a str {
        self.text.get(self.at..).unwrap_or_default()
    }

    /// What has been taken since `before`.
    pub fn since(self, before: Self) -> Option<Token<'a>> {
        Some(Token { start: before.at, text: self.text.get(before.at..self.at)? })
    }

    /// Takes one or more bytes that pass `test`, which only ASCII may.
    pub fn run(&mut self, test: impl Fn(u8) -> bool) -> Option<Token<'a>> {
        let before = *self;
        while self.peek().is_some_and(&test) {
            self.at += 1;
        }
        self.since(before).filter(|run| !run.text.is_empty())
    }

    /// A faster `run`, for one that is likely to be the whole rest of the text.
    pub fn long_run(&mut self, test: impl Fn(u8) -> bool) -> Option<Token<'a>> {
        let before = *self;
        // With no early exit, the compiler vectorises the test.
        if self.rest().len() < 256 && self.rest().bytes().fold(true, |all, byte| all & test(byte)) {
            self.at = self.text.len();
        }
        self.run(test);
        self.since(before)
    }

    /// Takes up to nine digits. The second is read without a branch, since its presence is unpredictable.
    pub fn number(&mut self) -> Option<u32> {
        let digit = |byte: Option<u8>| u32::from(byte.unwrap_or(0).wrapping_sub(b'0'));
        let first = Some(digit(self.byte())).filter(|&first| first < 10)?;
        let second = digit(self.peek());
        let mut number = std::hint::select_unpredictable(second < 10, 10 * first + second, first);
        self.at += usize::from(second < 10);
        while let next @ ..10 = digit(self.peek()) {
            number = Some(number).filter(|&number| number < 100_000_000)? * 10 + next;
            self.at += 1;
        }
        Some(number)
    }

    /// Takes a space and a number, if they are next.
    pub fn number_field(&mut self) -> Option<u32> {
        let mut ahead = *self;
        let number = ahead.expect(b' ').and_then(|()| ahead.number())?;
        *self = ahead;
        Some(number)
    }

    /// Takes the characters of a board that the text starts with. They are not checked further.
    pub fn skip_board(&mut self) -> Option<()> {
        self.at = run(MeasureBoard(self.text.as_bytes()));
        (self.at > 0 && !self.text.starts_with(['\'', '['])).then_some(())
    }

    /// Takes a space and a number, if that is a whole word.
    pub fn skip_number_field(&mut self) -> bool {
        let mut ahead = *self;
        let is_one = ahead.number_field().is_some() && words::ends_a_word(ahead.rest());
        self.at = if is_one { ahead.at } else { self.at };
        is_one
    }

    /// Whether a word ends here, and the next is neither a number nor a count of checks, which some
    /// notation might take for one more field.
    pub fn is_after_the_last_field(self) -> bool {
        let is_followed_by_a_count = || {
            let next = self.rest().trim_start_matches(words::is_gap);
            let unsigned = next.strip_prefix('+').unwrap_or(next);
            let after = unsigned.trim_start_matches(|c: char| c.is_ascii_digit());
            let is_a_number = unsigned.len() == next.len() && words::ends_a_word(after);
            after.len() < unsigned.len() && (is_a_number || after.starts_with('+'))
        };
        self.peek().is_none() || words::ends_a_word(self.rest()) && !is_followed_by_a_count()
    }

    /// Reads the rectangle that the text starts with, and gives its ranks and files. The position's
    /// hands are emptied.
    pub fn board(&mut self, position: &mut Position) -> Option<(usize, usize)> {
        let (length, size) = run(ReadBoard(self.text.as_bytes(), position))?;
        self.at = length;
        Some(size)
    }

    /// Reads letters, each after its count if it has one, into the hands of their sides. It returns
    /// `None` for a king, which FEEN may mark.
    pub fn hands(&mut self, position: &mut Position) -> Option<()> {
        let (mut counts, mut letters) = ([0_u8; 64], 0_u64);
        while let Some(byte) = self.peek().filter(u8::is_ascii_alphanumeric) {
            let count =
                if byte.is_ascii_digit() { self.number().filter(|_| byte != b'0')? } else { 1 };
            let slot = slot(self.byte().filter(u8::is_ascii_alphabetic)?);
            counts[slot] = counts[slot].checked_add(count.try_into().ok()?)?;
            letters |= 1 << slot;
            position.piece_count += count as usize;
        }
        let kings = 1 << slot(b'K') | 1 << slot(b'k');
        if letters & kings != 0 || position.piece_count > position.squares.len() {
            return None;
        }
        for side in Side::BOTH {
            let own = letters & SLOTS_OF_A_SIDE[side as usize];
            // A key has the inverted count above the letter, so keys sort in a hand's canonical order.
            let mut keys = [u16::MAX; 8];
            for slot in ones(own) {
                insert_sorted(
                    &mut keys,
                    u16::from_le_bytes([slot as u8 + FIRST_SLOT, !counts[slot]]),
                );
            }
            for key in keys.get(..own.count_ones() as usize)? {
                let [letter, count] = key.to_le_bytes();
                position.hands[side as usize]
                    .push_next(HandItem { piece: Piece::of(letter), count: (!count).into() });
            }
        }
        Some(())
    }
}

/// All letters lie in the 64 bytes from `@`: the uppercase in the first half, the lowercase in the second.
const FIRST_SLOT: u8 = b'@';
const SLOTS_OF_A_SIDE: [u64; 2] = [u32::MAX as u64, !(u32::MAX as u64)];

fn slot(letter: u8) -> usize {
    usize::from(letter % FIRST_SLOT)
}

/// One step of a branchless insertion sort. The largest key falls off the end.
fn insert_sorted(keys: &mut [u16; 8], key: u16) {
    let [a, b, c, d, e, f, g, _] = *keys;
    for (own, before) in keys.iter_mut().zip([0, a, b, c, d, e, f, g]) {
        *own = key.max(before).min(*own);
    }
}

struct MeasureBoard<'a>(&'a [u8]);

impl Task for MeasureBoard<'_> {
    type Output = usize;

    #[inline(always)]
    fn run(self, transpose: impl Transpose) -> usize {
        placement::length(self.0, transpose)
    }
}

/// Gives the board's length in bytes, and its ranks and files.
pub(crate) struct ReadBoard<'a>(pub &'a [u8], pub &'a mut Position);

impl Task for ReadBoard<'_> {
    type Output = Option<(usize, (usize, usize))>;

    #[inline(always)]
    fn run(self, transpose: impl Transpose) -> Self::Output {
        let Self(text, position) = self;
        // One rank may be a word, such as `fen`.
        let totals = placement::survey(text, Marks::Fen, transpose)
            .filter(|totals| totals.dimensions == 2)?;
        fill::board(&text[..totals.length], &totals, &mut position.squares, &mut position.shape);
        position.hands.iter_mut().for_each(|hand| hand.clear());
        position.piece_count = totals.pieces;
        Some((totals.length, position.shape.as_rectangle()?))
    }
}

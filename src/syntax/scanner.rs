//! The one scanner behind the accelerators of FEN, SFEN and PDN.
//!
//! It knows only the usual spelling, with one space between fields. On anything else it stands aside
//! with `None`, and the grammar decides.

use super::{Token, words};
use crate::accelerator::placement::{self, Marks};
use crate::accelerator::{Transpose, fill};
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

    #[inline(always)]
    pub fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    /// Takes the next byte, whatever it is.
    #[inline(always)]
    pub fn byte(&mut self) -> Option<u8> {
        self.peek().inspect(|_| self.at += 1)
    }

    /// Takes `byte`, if it is next.
    #[inline(always)]
    pub fn take(&mut self, byte: u8) -> bool {
        let is_next = self.peek() == Some(byte);
        self.at += usize::from(is_next);
        is_next
    }

    #[inline(always)]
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
    #[inline(always)]
    pub fn since(self, before: Self) -> Option<Token<'a>> {
        Some(Token { start: before.at, text: self.text.get(before.at..self.at)? })
    }

    /// Takes one or more bytes that pass `test`, which only ASCII may.
    #[inline(always)]
    pub fn run(&mut self, test: impl Fn(u8) -> bool) -> Option<Token<'a>> {
        let before = *self;
        while self.peek().is_some_and(&test) {
            self.at += 1;
        }
        self.since(before).filter(|run| !run.text.is_empty())
    }

    /// The same for a run that is mostly long, and mostly all that is left.
    #[inline(always)]
    pub fn long_run(&mut self, test: impl Fn(u8) -> bool) -> Option<Token<'a>> {
        let before = *self;
        // With no early exit, the compiler tests many bytes at once.
        if self.rest().len() < 256 && self.rest().bytes().fold(true, |all, byte| all & test(byte)) {
            self.at = self.text.len();
        }
        self.run(test);
        self.since(before)
    }

    /// Takes up to nine digits. The second has no branch, since it is so often there and so often not.
    #[inline(always)]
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
    #[inline(always)]
    pub fn number_field(&mut self) -> Option<u32> {
        let mut ahead = *self;
        let number = ahead.expect(b' ').and_then(|()| ahead.number())?;
        *self = ahead;
        Some(number)
    }

    /// Takes the characters of a board that the text starts with. They are not checked further.
    #[inline(always)]
    pub fn skip_board(&mut self, transpose: impl Transpose) -> Option<()> {
        self.at = placement::length(self.text.as_bytes(), transpose);
        (self.at > 0 && !self.text.starts_with(['\'', '['])).then_some(())
    }

    /// Takes a space and a number, if that is a whole word.
    #[inline(always)]
    pub fn skip_number_field(&mut self) -> bool {
        let mut ahead = *self;
        let is_one = ahead.number_field().is_some() && words::ends_a_word(ahead.rest());
        self.at = if is_one { ahead.at } else { self.at };
        is_one
    }

    /// Whether a word ends here, and the next is neither a number nor a count of checks, which some
    /// notation might take for one more field.
    #[inline(always)]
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
    #[inline(always)]
    pub fn board(
        &mut self,
        position: &mut Position,
        transpose: impl Transpose,
    ) -> Option<(usize, usize)> {
        let text = self.text.as_bytes();
        // One rank may be a word, such as `fen`.
        let totals = placement::survey(text, Marks::Fen, transpose)
            .filter(|totals| totals.dimensions == 2)?;
        fill::board(&text[..totals.length], &totals, &mut position.squares, &mut position.shape);
        position.hands.iter_mut().for_each(|hand| hand.clear());
        (self.at, position.piece_count) = (totals.length, totals.pieces);
        position.shape.as_rectangle()
    }

    /// Reads letters, each after its count if it has one, into the hands of their sides. It stands
    /// aside for a king, which FEEN may mark.
    #[inline(always)]
    pub fn hands(&mut self, position: &mut Position) -> Option<()> {
        // By the low six bits of a letter, which tell both kind and side.
        let (mut counts, mut letters) = ([0_u8; 64], 0_u64);
        while let Some(byte) = self.peek().filter(u8::is_ascii_alphanumeric) {
            let count =
                if byte.is_ascii_digit() { self.number().filter(|_| byte != b'0')? } else { 1 };
            let letter = usize::from(self.byte().filter(u8::is_ascii_alphabetic)? % 64);
            counts[letter] = counts[letter].checked_add(count.try_into().ok()?)?;
            letters |= 1 << letter;
            position.piece_count += count as usize;
        }
        let kings = 1 << (b'K' % 64) | 1 << (b'k' % 64);
        if letters & kings != 0 || position.piece_count > position.squares.len() {
            return None;
        }
        for side in Side::BOTH {
            let own = letters & u64::from(u32::MAX) << (32 * side as u32);
            // Each key sorts as its item does, and is put in its place with no branch.
            let mut keys = [u16::MAX; 8];
            for letter in ones(own) {
                let key = u16::from_le_bytes([letter as u8 + 64, !counts[letter]]);
                let [a, b, c, d, e, f, g, _] = keys;
                for (own, before) in keys.iter_mut().zip([0, a, b, c, d, e, f, g]) {
                    *own = key.max(before).min(*own);
                }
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

//! The one scanner behind the accelerators of FEN, SFEN and PDN: a cursor over a text.
//!
//! It knows only the common spelling, with one space between fields. On anything else it returns
//! `None`, and the grammar decides.

use super::Token;
use crate::model::MAX_TEXT_LENGTH;

#[derive(Clone, Copy)]
pub(crate) struct Scanner<'a> {
    pub text: &'a str,
    pub at: usize,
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
        let mut number = core::hint::select_unpredictable(second < 10, 10 * first + second, first);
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

    /// Takes a space and a number, if that is a whole word.
    pub fn skip_number_field(&mut self) -> bool {
        let mut ahead = *self;
        let is_one = ahead.number_field().is_some()
            && matches!(ahead.peek(), None | Some(0..=b' ' | b';' | b',' | b'|' | b'"'));
        self.at = if is_one { ahead.at } else { self.at };
        is_one
    }
}

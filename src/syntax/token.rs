//! Stretches of the input, which know where they came from.

use core::fmt;
use core::ops::Range;

use pest::RuleType;
use pest::iterators::Pair;

use crate::error::{Error, ErrorCode, Quote, Result};
use crate::model::Piece;
use crate::prelude::*;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Token<'a> {
    pub start: usize,
    pub text: &'a str,
}

impl<'a> Token<'a> {
    pub fn whole(text: &'a str) -> Self {
        Self { start: 0, text }
    }

    pub fn end(self) -> usize {
        self.start + self.text.len()
    }

    pub fn span(self) -> Range<usize> {
        self.start..self.end()
    }

    pub fn error(self, code: ErrorCode, message: impl Into<String>) -> Error {
        Error::new(code, message).at(self.span())
    }

    /// The part of this token at `span`, which counts from the start of the input.
    pub fn slice(self, span: Range<usize>) -> Self {
        Self { start: span.start, text: &self.text[span.start - self.start..span.end - self.start] }
    }

    /// The character at `offset`, or nothing at the end.
    pub fn char_at(self, offset: usize) -> Self {
        let rest = self.slice(offset..self.end());
        self.slice(offset..offset + rest.text.chars().next().map_or(0, char::len_utf8))
    }

    /// The characters from `offset` on that pass `test`.
    pub fn run_from(self, offset: usize, test: impl Fn(char) -> bool) -> Self {
        let rest = self.slice(offset..self.end());
        self.slice(offset..self.end() - rest.text.trim_start_matches(test).len())
    }

    /// The characters just before `offset` that pass `test`.
    pub fn run_to(self, offset: usize, test: impl Fn(char) -> bool) -> Self {
        let before = self.slice(self.start..offset);
        self.slice(self.start + before.text.trim_end_matches(test).len()..offset)
    }

    /// The parts between the characters that pass `test`, empty ones too.
    pub fn split(self, test: impl Fn(char) -> bool + Clone) -> impl Iterator<Item = Self> + Clone {
        let part = move |text: &'a str| Self {
            start: self.start + (text.as_ptr().addr() - self.text.as_ptr().addr()),
            text,
        };
        self.text.split(test).map(part)
    }

    /// The value of a token of digits. It saturates, and never wraps.
    pub fn count(self) -> u32 {
        let shift =
            |count: u32, digit| count.saturating_mul(10).saturating_add(u32::from(digit & 0xf));
        self.text.bytes().fold(0, shift)
    }

    /// The value of a move counter.
    pub fn clock(self) -> Result<u32> {
        let message = || format!("{self} is past the limit of {} for a move counter", u32::MAX);
        self.text.parse().map_err(|_| self.error(ErrorCode::BadClock, message()))
    }

    /// The piece of a token that has one letter, and marks round it.
    pub fn piece(self) -> Piece {
        let bits = self.text.bytes().fold(0, |bits, byte| {
            bits | match byte {
                b'+' => Piece::ENHANCED,
                b'-' => Piece::DIMINISHED,
                b'^' => Piece::TERMINAL,
                b'\'' | b'~' => Piece::DERIVED,
                letter => letter.into(),
            }
        });
        Piece::from_bits(bits).expect("the grammar has matched a piece")
    }
}

impl<'a, R: RuleType> From<&Pair<'a, R>> for Token<'a> {
    fn from(pair: &Pair<'a, R>) -> Self {
        let span = pair.as_span();
        Self { start: span.start(), text: span.as_str() }
    }
}

/// Quoted, for a message.
impl fmt::Display for Token<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Quote(self.text).fmt(f)
    }
}

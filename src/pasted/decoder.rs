//! Undoes the spellings that web pages, URLs and JSON give to a position's characters.

use crate::note::{Note, Notes};
use crate::prelude::*;
use crate::syntax::Draft;
use crate::syntax::characters::Class;

/// Which other spellings are decoded. Each level includes the one before.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) enum Escapes {
    /// Dashes, unusual spaces, and JSON's `\/`.
    Prose,
    /// `%2F` and the like.
    Percent,
    /// `_` is a space. A URL has no whitespace, so the text ends at any.
    Url,
    /// After the board, `+` is a space.
    Form,
}

/// A cursor that gives a text's characters in their plain spelling. It decodes lazily, and looks only a
/// few bytes ahead. A byte that is not UTF-8 becomes U+FFFD.
#[derive(Clone, Copy)]
pub(crate) struct Decoder<'a> {
    bytes: &'a [u8],
    /// The offset of the next character, in the text as it was pasted.
    pub at: usize,
    escapes: Escapes,
    /// The offset of a character to pass over. So are invisible characters before it, or next to it.
    left_out: Option<usize>,
    board: Board,
}

impl<'a> Decoder<'a> {
    pub fn new(bytes: &'a [u8], escapes: Escapes, left_out: Option<usize>) -> Self {
        Self { bytes, at: 0, escapes, left_out, board: Board::default() }
    }

    pub fn peek(mut self) -> Option<char> {
        self.next_noted().map(|(c, _)| c)
    }

    pub fn next_if(&mut self, test: impl Fn(char) -> bool) -> Option<char> {
        let mut ahead = *self;
        let (c, _) = ahead.next_noted().filter(|&(c, _)| test(c))?;
        *self = ahead;
        Some(c)
    }

    /// Passes over the characters that pass `test`, and says whether there were any.
    pub fn skip(&mut self, test: impl Fn(char) -> bool) -> bool {
        let start = self.at;
        while self.next_if(&test).is_some() {}
        self.at > start
    }

    pub fn take(&mut self, test: impl Fn(char) -> bool) -> String {
        core::iter::from_fn(|| self.next_if(&test)).collect()
    }

    /// The next character, and a note if it was spelled otherwise.
    fn next_noted(&mut self) -> Option<(char, Option<Note>)> {
        let (mut c, mut length) = first_char(&self.bytes[self.at..])?;
        let may_skip = self.left_out.is_some_and(|left_out| self.at <= left_out);
        while may_skip && (self.left_out == Some(self.at) || Class::of(c) == Class::Invisible) {
            self.at += length;
            (c, length) = first_char(&self.bytes[self.at..])?;
        }
        let (rest, url) = (&self.bytes[self.at..], Some(Note::UrlDecoded));
        let (decoded, length, note) = match (c, Class::of(c), escape(rest)) {
            (_, Class::Gap | Class::LineEnd, _) if self.escapes >= Escapes::Url => return None,
            (_, _, Some(escaped)) if self.escapes >= Escapes::Percent => (escaped, 3, url),
            ('\\', ..) if rest.starts_with(b"\\/") => ('/', 2, url),
            ('_', ..) if self.escapes >= Escapes::Url => (' ', 1, url),
            ('+', ..) if self.escapes == Escapes::Form && self.board.is_whole() => (' ', 1, url),
            (_, Class::Dash, _) => ('-', length, Some(Note::DashesReplaced)),
            (_, Class::Gap, _) if !c.is_ascii() => (' ', length, Some(Note::SpacesReplaced)),
            _ => (c, length, None),
        };
        self.at += length;
        if self.escapes == Escapes::Form {
            self.board.push(decoded);
        }
        Some((decoded, note))
    }
}

/// The character that `bytes` start with, and its length.
pub(crate) fn first_char(bytes: &[u8]) -> Option<(char, usize)> {
    if let Some(&byte) = bytes.first().filter(|byte| byte.is_ascii()) {
        return Some((byte.into(), 1));
    }
    let valid = bytes[..bytes.len().min(4)].utf8_chunks().next()?.valid().chars().next();
    Some(valid.map_or((char::REPLACEMENT_CHARACTER, 1), |c| (c, c.len_utf8())))
}

pub(crate) fn decoded(text: &str) -> String {
    let mut draft = Draft::with_capacity(text.len());
    decode(text, &mut draft, &mut Notes::default());
    draft.into_text()
}

/// Appends a position to `draft`, with plain spaces and hyphens, and no escapes.
pub(super) fn decode(text: &str, draft: &mut Draft, notes: &mut Notes) {
    let escapes = if text.contains(char::is_whitespace) {
        // This is no URL, so any `_` or `%` belongs to an operation.
        Escapes::Prose
    } else if text.contains('_') || text.contains("%20") {
        Escapes::Url
    } else {
        Escapes::Form
    };
    let (mut decoder, mut start) = (Decoder::new(text.as_bytes(), escapes, None), 0);
    while let Some((c, note)) = decoder.next_noted() {
        match note {
            Some(note) => {
                draft.substitute(decoder.at - start, c.encode_utf8(&mut [0; 4]));
                notes.add(note);
            }
            None => draft.keep(&text[start..decoder.at]),
        }
        start = decoder.at;
    }
}

/// The printable ASCII character that `bytes` start by escaping, as in `%2F`.
fn escape(bytes: &[u8]) -> Option<char> {
    let &[b'%', high, low, ..] = bytes else { return None };
    let digit = |byte: u8| char::from(byte).to_digit(16);
    char::from_u32(digit(high)? << 4 | digit(low)?).filter(|c| matches!(c, ' '..='~'))
}

/// Follows a board as it is read. A `+` in it promotes a piece; once it is whole, a `+` is a space.
#[derive(Clone, Copy, Default)]
struct Board {
    /// The squares of the first rank, once that has ended.
    files: Option<usize>,
    squares: usize,
    count: usize,
    has_ended: bool,
}

impl Board {
    fn push(&mut self, c: char) {
        if let Some(digit) = c.to_digit(10) {
            self.count = self.count.saturating_mul(10).saturating_add(digit as usize);
            return;
        }
        let more = core::mem::take(&mut self.count)
            .saturating_add((c.is_ascii_alphabetic() || c == '*').into());
        self.squares = self.squares.saturating_add(more);
        match c {
            '/' => self.files = self.files.or(Some(core::mem::take(&mut self.squares))),
            ' ' | ']' => self.has_ended = true,
            _ => {}
        }
    }

    fn is_whole(&self) -> bool {
        self.has_ended
            || self.files.is_some_and(|files| self.squares.saturating_add(self.count) >= files)
    }
}

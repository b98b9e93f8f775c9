//! Undoes the spellings that web pages, URLs and JSON give to a position's characters.

use crate::note::{Note, Notes};
use crate::prelude::*;
use crate::syntax::Draft;
use crate::syntax::wrapping::is_dash;

pub(crate) fn decoded(text: &str) -> String {
    let mut draft = Draft::with_capacity(text.len());
    decode(text, &mut draft, &mut Notes::default());
    draft.into_text()
}

/// Appends `text` to `draft`, with plain spaces and hyphens, and no escapes.
pub(super) fn decode(text: &str, draft: &mut Draft, notes: &mut Notes) {
    // A URL has no spaces. In a text that has, `_` and `%` belong to an operation.
    let is_url = !text.contains(char::is_whitespace);
    let plus_parts_fields = is_url && !text.contains('_') && !text.contains("%20");
    let mut board = Board::default();
    let mut rest = text;
    while let Some(c) = rest.chars().next() {
        let change = match (c, escape(rest)) {
            (_, Some(escaped)) if is_url => Some((3, escaped, Note::UrlDecoded)),
            ('\\', _) if rest[1..].starts_with('/') => Some((2, '/', Note::UrlDecoded)),
            ('_', _) if is_url => Some((1, ' ', Note::UrlDecoded)),
            ('+', _) if plus_parts_fields && board.is_whole() => Some((1, ' ', Note::UrlDecoded)),
            _ if is_dash(c) => Some((c.len_utf8(), '-', Note::DashesReplaced)),
            _ if !c.is_ascii() && c.is_whitespace() => {
                Some((c.len_utf8(), ' ', Note::SpacesReplaced))
            }
            _ => None,
        };
        let (length, decoded) = match change {
            Some((length, decoded, note)) => {
                draft.substitute(length, decoded.encode_utf8(&mut [0; 4]));
                notes.add(note);
                (length, decoded)
            }
            None => {
                draft.keep(&rest[..c.len_utf8()]);
                (c.len_utf8(), c)
            }
        };
        board.push(decoded);
        rest = &rest[length..];
    }
}

/// The printable ASCII character that `text` starts by escaping, as in `%2F`.
fn escape(text: &str) -> Option<char> {
    let digits = text.strip_prefix('%')?.get(..2).filter(|digits| !digits.starts_with('+'))?;
    u8::from_str_radix(digits, 16).ok().map(char::from).filter(|c| matches!(c, ' '..='~'))
}

/// Follows a board as it is read. A `+` in it promotes a piece; once it is whole, a `+` is a space.
#[derive(Default)]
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

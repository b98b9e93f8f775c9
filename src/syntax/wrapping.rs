//! The blanks and quotes that come with a pasted text.

use super::Token;
use crate::note::{Note, Notes};

const QUOTES: [(char, char); 7] =
    [('"', '"'), ('\'', '\''), ('`', '`'), ('“', '”'), ('‘', '’'), ('„', '“'), ('«', '»')];

/// No position both starts and ends with a quote, so a pair round it cannot be its own.
pub(crate) fn unquoted<'a>(mut text: Token<'a>, notes: &mut Notes) -> Token<'a> {
    loop {
        let start = text.run_from(text.start, is_blank).end();
        let trimmed = text.slice(start..text.run_to(text.end(), is_blank).start.max(start));
        notes.add_if(trimmed != text, Note::WhitespaceFixed);
        let mut characters = trimmed.text.chars();
        let ends = characters.next().zip(characters.next_back());
        let Some((open, close)) = ends.filter(|ends| QUOTES.contains(ends)) else { return trimmed };
        notes.add(Note::QuotesStripped);
        text = trimmed.slice(trimmed.start + open.len_utf8()..trimmed.end() - close.len_utf8());
    }
}

/// Whitespace, or what has no width.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || has_no_width(c)
}

/// A blank that no reader sees. Pages put one after a comma, so that a long line can break there.
pub(crate) fn has_no_width(c: char) -> bool {
    matches!(c, '\u{200b}' | '\u{2060}' | '\u{feff}')
}

/// What a word processor puts for `-`: another hyphen, a dash or a minus sign.
pub(crate) fn is_dash(c: char) -> bool {
    matches!(c, '\u{2010}'..='\u{2015}' | '\u{2212}')
}

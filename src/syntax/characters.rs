//! The one table that says what a character is, in a text that has been pasted or holds more than a position.

use super::Token;
use crate::note::{Note, Notes};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Class {
    /// Boards and fields are made of these.
    Field,
    /// A board may hold these too, but at a word's edge they are a quote or emphasis.
    Markup,
    /// Inside a word these are a part of it, as in `0.5`. At its end they belong to the sentence.
    Closing,
    /// An accented Latin letter or U+FFFD stays in its word, so that a damaged field is refused whole.
    Accented,
    /// A word processor puts these for `-`.
    Dash,
    /// This is any whitespace but CR and LF.
    Gap,
    LineEnd,
    /// No reader sees these: a soft hyphen, a joiner, a mark of direction or a selector of glyphs.
    Invisible,
    /// All else ends a word. That includes scripts that are written without spaces.
    Separator,
}

impl Class {
    #[inline]
    pub fn of(c: char) -> Self {
        match c {
            '0'..='9' | 'A'..='Z' | 'a'..='z' | '/' | '+' | '-' | '^' | '~' => Self::Field,
            '\'' | '*' => Self::Markup,
            '.' | ':' | '!' | '?' | '_' => Self::Closing,
            '\n' | '\r' => Self::LineEnd,
            _ if c.is_whitespace() => Self::Gap,
            'À'..='ɏ' | char::REPLACEMENT_CHARACTER => Self::Accented,
            '\u{2010}'..='\u{2015}' | '\u{2212}' => Self::Dash,
            '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{180e}' | '\u{feff}' => Self::Invisible,
            '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' => Self::Invisible,
            '\u{2060}'..='\u{206f}' | '\u{fe00}'..='\u{fe0f}' => Self::Invisible,
            _ => Self::Separator,
        }
    }
}

/// Whether a character is whitespace or invisible.
pub fn is_blank(c: char) -> bool {
    matches!(Class::of(c), Class::Gap | Class::LineEnd | Class::Invisible)
}

pub(crate) const QUOTES: [(char, char); 7] =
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

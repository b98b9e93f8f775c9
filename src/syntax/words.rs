//! Where words end, in a text that has more than a position. A position never ends inside one.

use core::ops::Range;

use super::wrapping::{is_blank, is_dash};
use crate::prelude::*;

/// Whether a position that has ended could have had more fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ending {
    /// It lacks a field that could change it, so the next word is that field, damaged.
    Short,
    /// Only a move counter could follow.
    Open,
    /// It has them all.
    Closed,
}

/// At the end of a word, these belong to the sentence or its markup.
const CLOSING: [char; 7] = ['.', ':', '!', '?', '\'', '*', '_'];

/// What stands between two fields.
pub(crate) fn is_gap(c: char) -> bool {
    is_blank(c) && !matches!(c, '\n' | '\r')
}

/// What no field after a board holds. Scripts without spaces may go straight on after a position.
fn is_separator(c: char) -> bool {
    match c {
        ';' | '|' | ',' | '"' | '`' | '\\' | '#' => true,
        '(' | ')' | '[' | ']' | '{' | '}' | '<' | '>' => true,
        '!'..='~' | 'À'..='ɏ' | char::REPLACEMENT_CHARACTER => false,
        _ => !is_dash(c),
    }
}

/// What no reader sees, and is no blank: a soft hyphen, a joiner, a mark of direction or a selector of glyphs.
pub(crate) fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{180e}' | '\u{200c}'..='\u{200f}')
        || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2061}'..='\u{206f}' | '\u{fe00}'..='\u{fe0f}')
}

/// Whether a word ends before `rest`.
#[inline]
pub(crate) fn ends_a_word(rest: &str) -> bool {
    matches!(rest.as_bytes(), [] | [b' ', ..])
        || rest.trim_start_matches(CLOSING).chars().next().is_none_or(is_separator)
}

/// The word that starts at `start`. It is empty at a separator.
pub(crate) fn word_at(text: &str, start: usize) -> Range<usize> {
    let word = text[start..].split(is_separator).next().unwrap_or_default();
    start..start + word.trim_end_matches(CLOSING).len()
}

/// Whether `rest` has two whole words. Only PDN's `spaced_range` looks further to see where a position
/// ends: to the end of one side, which in any known game is inside `read_prefix`'s first window.
pub(crate) fn go_on(rest: &str) -> bool {
    let ends_a_word =
        |byte: &u8| byte.is_ascii_whitespace() || matches!(byte, b',' | b';' | b'|' | 0);
    rest.as_bytes().split(ends_a_word).filter(|word| !word.is_empty()).nth(2).is_some()
}

/// The length of a board that has no field after it. It may have pockets, walls and glyphs.
pub(crate) fn board_length(text: &str) -> usize {
    let ends_it = |c: char| is_blank(c) || c.is_ascii() && is_separator(c) && !"[]".contains(c);
    text.split(ends_it).next().unwrap_or_default().trim_end_matches(['.', ':', '!', '?']).len()
}

/// The words after a board, up to any punctuation, as a grammar takes them.
pub(crate) struct LaterWords {
    /// Each after one plain space or tab, and with plain hyphens.
    pub text: String,
    /// Where each ends in the original.
    pub ends: Vec<usize>,
}

impl LaterWords {
    /// No notation has more fields after its board.
    const MOST: usize = 7;

    pub fn of(text: &str, board_end: usize) -> Self {
        let (mut words, mut at) = (Self { text: String::new(), ends: Vec::new() }, board_end);
        while words.ends.len() < Self::MOST && text[at..].starts_with(is_gap) {
            let word = word_at(text, text.len() - text[at..].trim_start_matches(is_gap).len());
            if word.is_empty() {
                break;
            }
            words.text.push(if text[at..].starts_with('\t') { '\t' } else { ' ' });
            words.text.extend(text[word.clone()].chars().map(|c| if is_dash(c) { '-' } else { c }));
            words.ends.push(word.end);
            // FEEN's hands may end in `'`, which is then no closing quote.
            let marks = text[word.end..].bytes().take_while(|&byte| byte == b'\'').count();
            at = if text[word.clone()].contains('/') { word.end + marks } else { word.end };
        }
        words
    }

    /// How many words start in the first `length` bytes of `self.text`.
    pub fn count(&self, length: usize) -> usize {
        self.text[..length].matches([' ', '\t']).count()
    }
}

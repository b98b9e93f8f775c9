//! Asks the grammars where a position ends in a longer text.
//!
//! The first word is the board, and each notation says how many of the later words are its fields. The
//! longest answer stands. Nothing here decides validity: what is found is then read like any text, so
//! a damaged position is found whole and refused, and not cut short into another.

use core::cmp::Reverse;

use crate::notation::{Form, Notation, fen};
use crate::prelude::*;
use crate::syntax::Ending;
use crate::syntax::words::{self, LaterWords, is_gap, is_invisible};
use crate::syntax::wrapping::{has_no_width, is_blank};

/// The position at the start of a text.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Extent {
    /// Where its last sound field ends.
    pub fields_end: usize,
    pub ending: Ending,
    /// The one that has the most of its fields; `None` for a board alone.
    pub notation: Option<Notation>,
}

/// So many characters after a position are enough to show that it goes on.
const NEAR: usize = 32;

impl Extent {
    pub fn of(text: &str, from: Option<Notation>) -> Self {
        Self::by_accelerator(text, from).unwrap_or_else(|| Self::by_grammar(text, from))
    }

    /// For a text that starts with a board. The notations that have none look to the end of the line,
    /// which is too far if every word of a long line is tried.
    #[cfg(feature = "cli")]
    pub fn of_a_board(text: &str) -> Self {
        Self::by_accelerator(text, None)
            .unwrap_or_else(|| Self::as_seen(text, |text| Self::by_words(text, Notation::ALL)))
    }

    /// The extent of a common spelling. If there is one, nothing has been pasted before the position.
    #[inline]
    pub fn by_accelerator(text: &str, from: Option<Notation>) -> Option<Self> {
        #[cfg(feature = "accelerator")]
        if let Some((fields_end, ending, own)) = super::accelerator::extent(text, from) {
            let found = Self { fields_end, ending, notation: Some(own) };
            return (!found.is_near_a_mark(text)).then_some(found);
        }
        None
    }

    pub fn by_grammar(text: &str, from: Option<Notation>) -> Self {
        Self::as_seen(text, |text| Self::as_written(text, from))
    }

    fn as_written(text: &str, from: Option<Notation>) -> Self {
        let asked = if from.is_some() { from.as_slice() } else { Notation::ALL };
        let whole = asked.iter().find_map(|&own| {
            let (end, ending) = own.extent(text, from.is_some())?;
            Some(Self { fields_end: words::word_at(text, end).end, ending, notation: Some(own) })
        });
        let in_words = || Self::by_words(text, asked);
        // A board of one rank has no slash to tell it from a record's header, so its fields do.
        let is_a_record = |own: &Self| own.notation.map(Notation::form) == Some(Form::Lines);
        whole.filter(|own| !(is_a_record(own) && in_words().is_sure(text))).unwrap_or_else(in_words)
    }

    /// Whether it has more fields than free text has by chance. Expanded FEEN has only one.
    fn is_sure(self, text: &str) -> bool {
        self.ending != Ending::Short
            && self.notation != Some(Notation::Expanded)
            && text[..words::board_length(text)].is_ascii()
    }

    /// An invisible mark ends a word, but not a position that is seen to go on. That one keeps the
    /// mark, and is refused for it.
    fn as_seen(text: &str, measure: impl Fn(&str) -> Self) -> Self {
        let found = measure(text);
        if !found.is_near_a_mark(text) {
            return found;
        }
        let (fields, rest) = text.split_at(found.end(text));
        let visible = rest.char_indices().filter(|&(_, c)| !is_invisible(c)).take(NEAR);
        let mut seen = String::from(fields);
        seen.extend(visible.clone().map(|(_, c)| c));
        let further = measure(&seen);
        let more = seen.get(fields.len()..further.end(&seen)).unwrap_or_default();
        // A PDN value takes the punctuation after it, which adds nothing.
        let last = visible.take(more.trim_end_matches(['.', ',', ':']).chars().count()).last();
        last.map_or(found, |(at, c)| Self {
            fields_end: fields.len() + at + c.len_utf8(),
            ..further
        })
    }

    #[inline]
    fn is_near_a_mark(self, text: &str) -> bool {
        let rest = &text[self.fields_end..];
        !rest.as_bytes()[..rest.len().min(NEAR)].is_ascii()
            && rest.chars().take(NEAR).any(is_invisible)
    }

    fn by_words(text: &str, asked: &[Notation]) -> Self {
        let later = LaterWords::of(text, text.find(is_blank).unwrap_or(text.len()));
        let answer = |notation: Notation| {
            let (length, ending) = notation.after_board(&later.text);
            let fields_end = later.ends[later.count(length).checked_sub(1)?];
            Some(Self { fields_end, ending, notation: Some(notation) })
        };
        let asked = asked.iter().copied().filter(|_| !later.ends.is_empty());
        // A board and `w` is all of Expanded FEEN, but may be a FEN that goes on. SFEN's fields are
        // those of a rare FEN too.
        let rank = |own: &Self| {
            (
                Reverse(own.fields_end),
                own.ending,
                own.ending == Ending::Closed && own.notation == Some(Notation::Fen),
            )
        };
        let longest = asked.filter_map(answer).min_by_key(rank);
        longest.unwrap_or_else(|| Self {
            fields_end: words::board_length(text),
            ending: Ending::Short,
            notation: None,
        })
    }

    /// Where it ends, with whatever after its fields can only be a damaged part of it.
    #[inline]
    pub fn end(self, text: &str) -> usize {
        let rest = &text[self.fields_end..];
        if rest.is_empty() {
            return self.fields_end;
        }
        let start = text.len() - rest.trim_start_matches(is_gap).len();
        if self.ending != Ending::Short {
            return fen::stray_pockets(&text[start..])
                .map_or(self.fields_end, |length| start + length);
        }
        // As in the castling field `K,q`.
        let split_off = rest
            .strip_prefix([',', ';', '|'])
            .map(|rest| rest.trim_start_matches(has_no_width))
            .filter(|rest| self.notation.is_some() && rest.starts_with(char::is_alphabetic));
        let word = words::word_at(text, split_off.map_or(start, |rest| text.len() - rest.len()));
        if matches!(&text[word.clone()], "" | "moves") { self.fields_end } else { word.end }
    }
}

//! Finds every position in prose, in one pass over its words.

use core::ops::Range;

use super::cuts::{Reader, doubt, without};
use super::extent::{Board, Extent};
use super::fields::{self, is_gap, is_in_a_board};
use super::signs::{self, may_hold_a_position};
use crate::convert::detection::detect_after;
use crate::error::{Error, ErrorCode};
use crate::game::Game;
use crate::notation::outline::Outline;
use crate::notation::{Ending, Notation};
use crate::pasted::{self, Decoder, Escapes, Pasted};
use crate::syntax::characters::{Class, is_blank};

/// Something that is meant as a position. It may still be refused when it is read.
pub struct Found {
    /// Its place in the text, with the start of any list of moves after it.
    pub span: Range<usize>,
    /// The notation that a word before it names.
    pub notation: Option<Notation>,
    /// The refusal of a position that could end in two places. Its span counts from the position's start.
    pub doubt: Option<Error>,
}

/// The positions in `text`. With FEN or SFEN named, a bare board of five ranks is accepted.
pub fn find<'a>(text: &'a str, reader: Reader<'a>) -> impl Iterator<Item = Found> {
    let may_hold = may_hold_a_position(text.as_bytes()) || text.contains("startpos");
    let mut search = Search { text, reader, previous: 0..0, link_end: 0, value_end: 0 };
    core::iter::from_fn(move || if may_hold { search.next() } else { None })
}

struct Search<'a> {
    text: &'a str,
    reader: Reader<'a>,
    /// The last word that was passed over. After a position, it is empty and at that position's end.
    previous: Range<usize>,
    /// The end of the last link that was tried, so that no link is searched twice.
    link_end: usize,
    /// The end of the last PDN value that was tried, for the same reason.
    value_end: usize,
}

impl<'a> Search<'a> {
    fn next(&mut self) -> Option<Found> {
        loop {
            let word = self.next_word()?;
            let found = self.link(word.start).or_else(|| self.position(word.clone()));
            if let Some(found) = found {
                let end = with_moves(self.text, found.span.end).max(word.end);
                self.previous = end..end;
                return Some(Found {
                    span: found.span.start..with_moves(self.text, found.span.end),
                    ..found
                });
            }
            // Nothing inside a link that has a scheme is searched.
            let is_a_link = word.start < self.link_end && self.text[word.end..].starts_with("://");
            self.previous = if is_a_link { self.link_end..self.link_end } else { word };
        }
    }

    /// The next run of a board's characters, without the emphasis or the quote that opens it.
    fn next_word(&self) -> Option<Range<usize>> {
        let mut rest = Decoder::new(self.text.as_bytes(), Escapes::Percent, None);
        rest.at = self.previous.end;
        // `?` is the turn of a PDN value whose turn is not known.
        while !self.text[rest.at..].starts_with("?:")
            && rest.next_if(|c| !is_in_a_board(c)).is_some()
        {}
        let start = rest.at;
        rest.next_if(|_| true)?;
        rest.skip(is_in_a_board);
        let word = &self.text[start..rest.at];
        // A leading `*` is emphasis, unless the word has a `*` inside too: then it is a wall.
        let is_emphasised = !word.trim_matches('*').contains('*');
        let bare = word.trim_start_matches(|c| c == '\'' || c == '*' && is_emphasised);
        Some(rest.at - bare.len()..rest.at)
    }

    /// A link that starts at `start`, if it holds a position.
    fn link(&mut self, start: usize) -> Option<Found> {
        let rest = Some(&self.text[start..]).filter(|_| start >= self.link_end)?;
        self.link_end = start + pasted::link_length(rest.as_bytes())?;
        let link = &rest[..self.reader.link_end(rest.as_bytes())?];
        let holds_one = match Pasted::find(link) {
            Ok(pasted) => pasted.is_in_a_url && link[pasted.span].contains(['/', ':', '%']),
            Err(error) => error.code() != ErrorCode::UnknownNotation,
        };
        holds_one.then(|| Found { span: start..start + link.len(), notation: None, doubt: None })
    }

    fn position(&mut self, word: Range<usize>) -> Option<Found> {
        let (text, start) = (self.text, word.start);
        let (previous, gap) = (&text[self.previous.clone()], &text[self.previous.end..start]);
        if (previous, &text[word.clone()]) == ("position", "startpos") {
            return Some(Found {
                span: self.previous.start..word.end,
                notation: None,
                doubt: None,
            });
        }
        (start >= self.value_end && may_start_one(&text[word.clone()], &text[word.end..]))
            .then_some(())?;
        let rest = &text.as_bytes()[start..];
        let extent = self.extent(rest);
        if extent.notation == Some(Notation::Pdn) {
            self.value_end = start + extent.fields_end;
        }
        let takes_a_board = matches!(self.reader.from, Some(Notation::Fen | Notation::Sfen));
        let is_meant = signs::is_meant(rest, extent)
            || takes_a_board && is_a_small_board(&text[start..start + extent.board_end]);
        // After a colon, a PDN value of one side may be the end of a longer one.
        let is_a_tail = extent.notation == Some(Notation::Pdn)
            && extent.ending == Ending::Short
            && gap.ends_with(':');
        (is_meant && !is_a_tail).then_some(())?;

        let span = start..start + extent.end;
        let name = match previous {
            "fen" => Some(Notation::Fen),
            "sfen" => Some(Notation::Sfen),
            _ => None,
        };
        let notation = name
            .filter(|_| gap.chars().all(is_blank))
            .map(|name| detect_after(name, &text[span.clone()], self.reader.options));
        let before = text[..start].trim_end_matches(is_gap);
        let doubt = doubt(rest, extent, before.is_empty() || before.ends_with(['"', '\n']));
        let start =
            if self.is_cut_from_the_previous(span.clone()) { self.previous.start } else { start };
        Some(Found { span: start..span.end, notation, doubt })
    }

    fn extent(&self, text: &[u8]) -> Extent {
        #[cfg(feature = "accelerator")]
        {
            let mut board = Decoder::new(text, Escapes::Prose, None);
            fields::skip_plain_board(&mut board);
            let is_plain = |extent: &Extent| [0, board.at].contains(&extent.board_end);
            if let Some(extent) = super::accelerator::extent(text, None).filter(is_plain) {
                return extent;
            }
        }
        self.reader.extent(text, None, Board::Plain)
    }

    /// Rules 3 and 4 at the start of a position: whether the word before it is a part of its board.
    fn is_cut_from_the_previous(&self, span: Range<usize>) -> bool {
        let (previous, position) = (&self.text[self.previous.clone()], &self.text[span.clone()]);
        let gap = &self.text[self.previous.end..span.start];
        if previous.is_empty() {
            return false;
        }
        let both = &self.text.as_bytes()[self.previous.start..span.end];
        // The longest gap that one stray character leaves is an escape that it has made, such as `%3b`.
        let visible = gap.chars().filter(|&c| Class::of(c) != Class::Invisible).count();
        let may_be_a_stray = visible <= "%3b".len()
            && (!gap.contains(char::is_whitespace) || previous.ends_with('/'));
        // FEEN's ranks may differ in width, so any word could join it. A rectangle tells the two apart.
        let is_even = |text: &str| Outline::of(text).uneven_ranks() == 0;
        let mends_it = |(at, _)| {
            let mended = without(both, previous.len() + at);
            (is_even(&mended) || !is_even(position))
                && self.reader.is_another(&mended, position.as_bytes())
        };
        // A blank is an ordinary start, unless the two words together are the board of a known game.
        let is_known = |text: &str| Outline::of(text).game() != Game::Generic;
        let completes_it = |joint| is_known(&[previous, joint, position].concat());
        may_be_a_stray && gap.char_indices().take(8).any(mends_it)
            || !is_known(position) && ["", "/"].into_iter().any(completes_it)
    }
}

/// A cheap test that spares the grammars most words of prose.
fn may_start_one(word: &str, after: &str) -> bool {
    let slashes = word.matches('/').count();
    // A board of one rank is told by the slashes of FEEN's other two fields.
    let has_two_pairs =
        || after.split(is_gap).skip(1).take(2).filter(|word| word.contains('/')).count() == 2;
    match after.chars().next() {
        _ if matches!(word, "W" | "B" | "?") || slashes >= 4 || word.contains('%') => true,
        // A smaller board needs fields after it.
        Some(next) if is_gap(next) => slashes > 0 || has_two_pairs(),
        next => slashes > 0 && (word.contains('+') || matches!(next, Some('_' | '['))),
    }
}

/// Whether a word is a board, though it has too few ranks to be told from a path unless one is expected.
fn is_a_small_board(word: &str) -> bool {
    word.split('/').count() >= 5
        && word.contains(char::is_numeric)
        && Outline::of(word).uneven_ranks() == 0
        && signs::is_a_rectangle(word)
}

/// Extends `end` over `moves` and the first move, so that a position is not read without its moves in silence.
fn with_moves(text: &str, end: usize) -> usize {
    let mut rest = Decoder::new(text.as_bytes(), Escapes::Prose, None);
    rest.at = end;
    let has_moves = fields::skip_gap(&mut rest, is_gap)
        && fields::word(&mut rest) == "moves"
        && fields::skip_gap(&mut rest, is_gap)
        && rest.skip(|c| !c.is_whitespace());
    if has_moves { rest.at } else { end }
}

//! Goes through the tokens, and gathers each game's whole header before it gives its position.

use std::ops::Range;

use feen::Notation;

use super::header::{Header, is_named, value};
use super::tokens::{self, Flaw, Kind, Pair, Token};
use crate::bytes::lines::{self, Place};
use crate::bytes::{Block, Content, RECORD_LIMIT};
use crate::fault::Fault;
use crate::records::Wanted;
use crate::records::entry::Entry;

/// A header has a few dozen tags. A repeat is looked for among this many.
const MOST_TAGS: usize = 256;

#[derive(Default)]
pub struct Games {
    /// That of the game whose moves are being read.
    header: Header,
    /// The refusal to give if the comment that is open never closes.
    open_comment: Option<Entry>,
    /// The refusal to give if there turns out to be no game at all.
    no_games: Option<Entry>,
    has_games: bool,
    has_positions: bool,
}

struct Tag {
    range: Range<usize>,
    pair: Pair,
}

/// The reading of one block.
struct Pass<'a> {
    games: &'a mut Games,
    bytes: &'a [u8],
    wanted: &'a Wanted,
    entries: &'a mut Vec<Entry>,
    /// The tags of a header that may go on.
    tags: Vec<Tag>,
    /// The last offset whose place was asked for. They come in order, so each byte is counted once.
    counted: (usize, Place),
}

impl Games {
    /// `bytes` are what was taken for the start of a game.
    pub fn new(bytes: &[u8], place: Place) -> Self {
        let fault =
            Fault::of_record(0..0, "this is not a position, and the file has no PGN or PDN tags");
        Self { no_games: Some(Entry::refusal(bytes, place, fault)), ..Self::default() }
    }

    /// Adds the positions from `start` on, and returns where the last whole header or move ends.
    pub fn cut(
        &mut self,
        block: &Block,
        start: usize,
        wanted: &Wanted,
        is_typed: bool,
        entries: &mut Vec<Entry>,
    ) -> usize {
        let (bytes, mut at) = (&block.bytes[..], start);
        if self.open_comment.is_some() {
            let Token { range, kind } = tokens::comment(bytes, at);
            self.open_comment.take_if(|_| matches!(kind, Kind::Comment { is_closed: true }));
            at = range.end;
        }
        let mut pass = Pass {
            games: self,
            bytes,
            wanted,
            entries,
            tags: Vec::new(),
            counted: (block.start, block.place),
        };
        let can_wait = |from: usize| {
            block.content == Content::Lines && !is_typed && bytes.len() - from <= RECORD_LIMIT
        };
        while let Some(token) = tokens::next(bytes, at) {
            let may_go_on = match &token.kind {
                Kind::Tag(pair) | Kind::Setup(pair) => pair.flaw == Some(Flaw::Unfinished),
                Kind::Comment { is_closed } => !is_closed && !pass.tags.is_empty(),
                _ => false,
            };
            let from = pass.tags.first().map_or(token.range.start, |tag| tag.range.start);
            if may_go_on && can_wait(from) {
                return from;
            }
            at = pass.take(token);
        }
        match pass.tags.first().map(|tag| tag.range.start) {
            // A game that is named overrides whatever may follow.
            Some(from) if can_wait(from) && !wanted.game_is_named => return from,
            Some(from) if bytes.len() - from > RECORD_LIMIT && !wanted.game_is_named => {
                pass.refuse_header()
            }
            _ => pass.end_header(pass.tags.len()),
        }
        bytes.len()
    }

    /// The refusal of a source that has ended too soon.
    pub fn finish(&mut self) -> Option<Entry> {
        let no_games = self.no_games.take().filter(|_| !self.has_games && !self.has_positions);
        self.open_comment.take().or(no_games)
    }

    pub fn remark(&self) -> Option<&'static str> {
        (self.has_games && !self.has_positions).then_some("no game has a FEN tag")
    }
}

impl Pass<'_> {
    /// Returns where the next token may start.
    fn take(&mut self, Token { range, kind }: Token) -> usize {
        if let Kind::Tag(pair) = kind {
            self.add_tag(Tag { range: range.clone(), pair });
            return range.end;
        }
        if !matches!(kind, Kind::Comment { is_closed: true }) {
            self.end_header(self.tags.len());
        }
        match kind {
            Kind::Comment { is_closed: false } => {
                let fault = Fault::of_record(0..0, "this comment is never closed");
                self.games.open_comment = Some(Entry::refusal(
                    &self.bytes[range.start..],
                    self.place(range.start),
                    fault,
                ));
            }
            Kind::Comment { .. } if self.wanted.finds && self.tags.is_empty() => {
                self.add_lines(range.clone())
            }
            // `/FEN "B::"/` is how a null move is written.
            Kind::Setup(pair)
                if matches!(value(&pair, self.bytes).trim_end_matches('.'), "W::" | "B::") => {}
            Kind::Setup(pair) => self.add_position(&Tag { range: range.clone(), pair }),
            Kind::End => (self.games.header, self.games.has_games) = (Header::default(), true),
            Kind::Position => {
                let end = tokens::line_end(self.bytes, range.start);
                self.games.has_positions = true;
                self.add_lines(range.start..end);
                return end;
            }
            _ => {}
        }
        range.end
    }

    /// A name that comes again starts the header of a game after one with no moves.
    fn add_tag(&mut self, tag: Tag) {
        self.games.has_games = true;
        let name = |tag: &Tag| &self.bytes[tag.pair.name.clone()];
        let recent = self.tags.len().saturating_sub(MOST_TAGS);
        if let Some(earlier) = (recent..self.tags.len())
            .find(|&other| name(&self.tags[other]).eq_ignore_ascii_case(name(&tag)))
        {
            // A blank line says better where the first header ended.
            let gap_before = |place: usize| {
                self.tags[place - 1].range.end..self.tags.get(place).unwrap_or(&tag).range.start
            };
            let after_a_blank = (earlier + 1..=self.tags.len())
                .rfind(|&place| lines::count(&self.bytes[gap_before(place)]) > 1);
            self.end_header(after_a_blank.unwrap_or(self.tags.len()));
        }
        self.tags.push(tag);
    }

    /// The first `count` tags are a whole header.
    fn end_header(&mut self, count: usize) {
        if count == 0 {
            return;
        }
        let tags: Vec<Tag> = self.tags.drain(..count).collect();
        self.games.header = Header::default();
        if !self.wanted.game_is_named {
            tags.iter().for_each(|tag| self.games.header.add(&tag.pair, self.bytes));
        }
        for tag in &tags {
            // An empty tag is how some programs say that there is none.
            let is_empty = || tag.pair.flaw.is_none() && value(&tag.pair, self.bytes).is_empty();
            if ["FEN", "SFEN"].iter().any(|name| is_named(&tag.pair, self.bytes, name))
                && !is_empty()
            {
                self.add_position(tag);
            }
        }
    }

    /// Its Variant may be yet to come.
    fn refuse_header(&mut self) {
        let start = self.tags.drain(..).next().map_or(0, |tag| tag.range.start);
        let refusal =
            Entry::refusal(&self.bytes[start..], self.place(start), Fault::too_long("header"));
        self.entries.push(refusal);
    }

    fn add_position(&mut self, Tag { range, pair }: &Tag) {
        self.games.has_positions = true;
        let notation =
            if is_named(pair, self.bytes, "SFEN") { Notation::Sfen } else { Notation::Fen };
        let clues = match pair.flaw {
            Some(Flaw::Unquoted) => {
                Err(Fault::of_record(0..0, "a tag's value stands in double quotes: `[FEN \"…\"]`"))
            }
            Some(_) => Err(Fault::of_record(0..0, "this tag is not closed: it ends with `\"]`")),
            None => self.games.header.clues(&value(pair, self.bytes), notation),
        };
        let (clues, fault) =
            clues.map_or_else(|fault| (Default::default(), Some(fault)), |clues| (clues, None));
        let (range, value, place) = (range.clone(), pair.value.clone(), self.place(range.start));
        self.entries.push(Entry::Tag { range, value, place, clues, fault });
    }

    fn add_lines(&mut self, range: Range<usize>) {
        let clues = self.games.header.clues("", Notation::Fen).unwrap_or_default();
        let place = self.place(range.start);
        self.entries.push(Entry::Lines { range, place, clues });
    }

    fn place(&mut self, offset: usize) -> Place {
        let (before, place) = self.counted;
        self.counted = (offset, place.after(&self.bytes[before..offset]));
        self.counted.1
    }
}

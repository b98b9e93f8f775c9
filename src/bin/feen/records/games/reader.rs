//! Goes through the tokens, and gathers each game's whole header before it gives its position.

use feen::Notation;

use super::header::{Header, is_named, value};
use super::tokens::{self, Flaw, Kind, Pair, Token};
use crate::bytes::{Text, lines};
use crate::fault::Fault;
use crate::records::Wanted;
use crate::records::entry::{Entries, Entry, Undecided};
use crate::records::quoting::Quoting;
use crate::records::record::Field;
use crate::search;

/// How many earlier tags are searched for a repeated name. A real header has a few dozen.
const MOST_TAGS: usize = 256;

/// These tags identify PGN or PDN even when malformed. Other malformed tags do not, since a log's
/// lines may start with `[INFO]`.
const USUAL_TAGS: [&[u8]; 5] = [b"Event", b"FEN", b"SFEN", b"GameType", b"Variant"];

/// Whether a tag or a setup comes at `at`, or after nothing but comments and moves.
pub fn start(
    entries: &Entries<'_>,
    top: usize,
    mut at: usize,
    wanted: &Wanted,
) -> Result<bool, Undecided> {
    let bytes = entries.lines();
    while let Some(Token { range, kind }) = tokens::next(bytes, at) {
        match kind {
            Kind::Tag(pair) | Kind::Setup(pair) => {
                if pair.flaw == Some(Flaw::Unfinished) {
                    entries.wait(top)?;
                }
                return Ok(pair.flaw.is_none() || USUAL_TAGS.contains(&&bytes[pair.name]));
            }
            Kind::Comment { .. } | Kind::Move | Kind::End if !wanted.finds => at = range.end,
            _ => return Ok(false),
        }
    }
    entries.wait(top).map(|()| false)
}

#[derive(Default)]
pub struct Games {
    /// The header of the game whose moves are being read.
    header: Header,
    is_in_a_game: bool,
    /// The last line reported for a word that is not a move, so that each line is reported once.
    stray_line: u64,
    pub has_positions: bool,
}

/// The reading of one block.
struct Pass<'a, 'b> {
    games: &'a mut Games,
    bytes: &'b [u8],
    wanted: &'a Wanted,
    entries: &'a mut Entries<'b>,
    /// The tags of the header that is still being read, and the comments among them.
    pending: Vec<Token>,
}

impl Games {
    /// Adds the positions from `at` on, and returns where the last whole header or move ends; `None`
    /// if the rest cannot be read.
    pub fn cut(
        &mut self,
        entries: &mut Entries<'_>,
        mut at: usize,
        wanted: &Wanted,
    ) -> Option<usize> {
        let bytes = entries.lines();
        let mut pass = Pass { games: self, bytes, wanted, entries, pending: Vec::new() };
        while let Some(token) = tokens::next(bytes, at) {
            let from = pass.pending.first().unwrap_or(&token).range.start;
            at = token.range.end;
            match &token.kind {
                Kind::Tag(Pair { flaw: Some(Flaw::Unfinished), .. })
                | Kind::Setup(Pair { flaw: Some(Flaw::Unfinished), .. })
                | Kind::Comment { is_closed: false }
                    if pass.entries.can_wait(from) =>
                {
                    return Some(from);
                }
                Kind::Tag(pair) => {
                    pass.end_header(pass.repeated(pair, token.range.start));
                    pass.pending.push(token);
                }
                Kind::Comment { is_closed: true } if !pass.pending.is_empty() => {
                    pass.pending.push(token)
                }
                kind => {
                    pass.end_header(pass.pending.len());
                    pass.take(&token);
                    if matches!(kind, Kind::Comment { is_closed: false }) {
                        return None;
                    }
                }
            }
        }
        match pass.pending.first().map(|token| token.range.start) {
            Some(from) if pass.entries.can_wait(from) => return Some(from),
            // The header overflows the block. Refuse it, since a Variant tag may still follow.
            Some(from) if !pass.entries.block.is_last => {
                pass.entries.refuse(from, Fault::too_long("header"))
            }
            _ => pass.end_header(pass.pending.len()),
        }
        Some(bytes.len())
    }
}

impl Pass<'_, '_> {
    /// A repeated tag name means that a new game has started after one with no moves. Returns how
    /// many pending tokens belong to the earlier header, or 0 if the name is new.
    fn repeated(&self, pair: &Pair, start: usize) -> usize {
        let name = |pair: &Pair| &self.bytes[pair.name.clone()];
        let is_the_same = |&place: &usize| matches!(&self.pending[place].kind, Kind::Tag(other) if name(other).eq_ignore_ascii_case(name(pair)));
        let count = self.pending.len();
        let Some(earlier) = (count.saturating_sub(MOST_TAGS)..count).find(is_the_same) else {
            return 0;
        };
        // Prefer to end the earlier header at a blank line, if there is one.
        let gap_before = |place: usize| {
            self.pending[place - 1].range.end
                ..self.pending.get(place).map_or(start, |token| token.range.start)
        };
        (earlier + 1..=count)
            .rfind(|&place| lines::count(&self.bytes[gap_before(place)]) > 1)
            .unwrap_or(count)
    }

    /// Takes the first `count` pending tokens as a complete header, and adds their entries.
    fn end_header(&mut self, count: usize) {
        if count == 0 {
            return;
        }
        let tokens: Vec<Token> = self.pending.drain(..count).collect();
        (self.games.header, self.games.is_in_a_game) = (Header::default(), true);
        for token in tokens.iter().filter(|_| !self.wanted.game_is_named) {
            if let Kind::Tag(pair) = &token.kind {
                self.games.header.add(pair, self.bytes);
            }
        }
        tokens.iter().for_each(|token| self.take(token));
    }

    fn take(&mut self, Token { range, kind }: &Token) {
        let (start, text) = (range.start, &self.bytes[range.clone()]);
        let has_a_position =
            || search::may_hold_a_position(text) && search::has_a_position(&Text::of(text), None);
        let as_lines = || {
            Entry::Lines(
                range.clone(),
                self.games.header.hints("", Notation::Fen).unwrap_or_default(),
            )
        };
        let entry = match kind {
            Kind::Move => return self.games.is_in_a_game = true,
            Kind::End => {
                self.games.header = Header::default();
                self.games.is_in_a_game = false;
                return;
            }
            // `/FEN "B::"/` is how a null move is written.
            Kind::Setup(pair)
                if matches!(value(pair, self.bytes).trim_end_matches('.'), "W::" | "B::") =>
            {
                return;
            }
            Kind::Tag(pair) | Kind::Setup(pair)
                if matches!(kind, Kind::Setup(_))
                    || ["FEN", "SFEN"].iter().any(|name| is_named(pair, self.bytes, name)) =>
            {
                self.position(range.clone(), pair)
            }
            Kind::Position => as_lines(),
            Kind::Comment { is_closed: false } => {
                let message = format!(
                    "this comment is not closed, or not within the limit of {} bytes; the rest is not read",
                    feen::MAX_TEXT_LENGTH
                );
                return self.entries.refuse(start, Fault::of_record(0..0, message));
            }
            Kind::Stray => {
                let line = self.entries.place(start).line;
                if std::mem::replace(&mut self.games.stray_line, line) == line {
                    return;
                }
                Entry::PassedOver(("line", " with words that are no moves"))
            }
            _ if self.wanted.finds && has_a_position() => as_lines(),
            _ if text.starts_with(b"#") => return,
            _ if has_a_position() => Entry::PassedOver((
                "position",
                " in a comment or another tag, which `--find` reads",
            )),
            Kind::Tag(Pair { flaw: Some(_), .. }) => Entry::PassedOver(("malformed tag", "")),
            Kind::Comment { .. }
                if !self.games.is_in_a_game && self.entries.place(start).indent == 0 =>
            {
                Entry::PassedOver(("comment", " outside any game"))
            }
            _ => return,
        };
        self.games.has_positions |= !matches!(entry, Entry::PassedOver(_));
        self.entries.add(start, entry);
    }

    fn position(&self, range: std::ops::Range<usize>, pair: &Pair) -> Entry {
        let (notation, value) = (
            if is_named(pair, self.bytes, "SFEN") { Notation::Sfen } else { Notation::Fen },
            value(pair, self.bytes),
        );
        let hints = match pair.flaw {
            Some(Flaw::Unquoted) => {
                Err(Fault::of_record(0..0, "a tag's value stands in double quotes: `[FEN \"…\"]`"))
            }
            Some(_) => Err(Fault::of_record(0..0, "this tag is not closed: it ends with `\"]`")),
            // Some programs write an empty FEN tag for a game that has no set-up position.
            None if value.is_empty() => return Entry::PassedOver(("empty FEN tag", "")),
            None => self.games.header.hints(&value, notation),
        };
        Entry::Value(range, Field { range: pair.value.clone(), quoting: Quoting::Tag }, hints)
    }
}

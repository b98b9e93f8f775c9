//! Tells what a source holds from its first lines, and cuts each block into entries.

use std::sync::Arc;

use feen::Options;

use super::Wanted;
use super::columns::{self, holds_a_position};
use super::entry::{Entry, is_skipped};
use super::games::{self, Games};
use super::json::{self, Json};
use super::table::{self, Rows, Sniffed, Table};
use crate::bytes::{Block, Content, RECORD_LIMIT, Source, Text, lines};
use crate::fault::Fault;

/// After this many lines that are nothing known, the rest are taken for lines of positions.
const PATIENCE: usize = 1000;

/// How a record holds its position. The threads share it.
#[derive(Clone, Default)]
pub enum Layout {
    #[default]
    Line,
    Table(Arc<Table>),
    Json(Arc<Json>),
}

enum Kind {
    /// With the number of lines that have been nothing known.
    Unknown(usize),
    Lines,
    Table(Box<Rows>),
    Games(Box<Games>),
    /// It has had its one message.
    Refused,
}

pub struct Container {
    kind: Kind,
    pub layout: Layout,
    is_typed: bool,
    has_lines: bool,
}

impl Container {
    pub fn of(source: &Source) -> Self {
        Self {
            kind: Kind::Unknown(0),
            layout: Layout::Line,
            is_typed: source.is_typed,
            has_lines: source.has_lines,
        }
    }

    /// Adds the block's entries. Returns how many of its bytes they cover: the rest must come again.
    pub fn cut(&mut self, block: &Block, wanted: &Wanted, entries: &mut Vec<Entry>) -> usize {
        let (bytes, end) = (&block.bytes, block.bytes.len());
        if !self.has_lines {
            entries.push(Entry::Whole { range: 0..end - 1, place: block.place });
            return end;
        }
        let start = match (&self.kind, block.content) {
            (Kind::Refused, _) | (_, Content::Overflow) => return end,
            (Kind::Unknown(_), Content::TooLong) if json::starts(bytes) => {
                self.refuse(block, block.start, json::whole_document(), entries)
            }
            (_, Content::TooLong) => {
                entries.push(Entry::refusal(
                    &bytes[block.start..],
                    block.place,
                    Fault::too_long("line"),
                ));
                return end;
            }
            (&Kind::Unknown(unknown), _) => match self.sniff(block, unknown, wanted, entries) {
                Some(start) => start,
                None => return 0,
            },
            _ => block.start,
        };
        match &mut self.kind {
            Kind::Unknown(_) | Kind::Lines => entries
                .push(Entry::lines(start..end, block.place.after(&bytes[block.start..start]))),
            Kind::Table(rows) => return rows.cut(block, start, entries),
            Kind::Games(games) => return games.cut(block, start, wanted, self.is_typed, entries),
            Kind::Refused => {}
        }
        end
    }

    /// Settles the kind if it can, and returns where its records start; `None` to wait for more.
    fn sniff(
        &mut self,
        block: &Block,
        mut unknown: usize,
        wanted: &Wanted,
        entries: &mut Vec<Entry>,
    ) -> Option<usize> {
        let (bytes, top) = (&block.bytes[..], block.start);
        let (mut start, mut may_have_a_header) = (top, wanted.column.is_some());
        let finds_anywhere = wanted.finds && wanted.column.is_none();
        for line in lines::from(bytes, top) {
            let (here, rest) =
                (std::mem::replace(&mut start, line.next), &bytes[line.range.start..]);
            let text = Text::of(&bytes[line.range]);
            if text.trim().is_empty()
                || (is_skipped(&text) && (finds_anywhere || !text.contains([',', '\t'])))
            {
                continue;
            }
            if json::starts(rest) && !finds_anywhere {
                let sniffed = Json::sniff(rest, wanted.column.as_deref());
                return Some(match sniffed {
                    Ok(json) => self.settle(Kind::Lines, Layout::Json(json.into()), top),
                    Err(fault) => self.refuse(block, here, fault, entries),
                });
            }
            let sniffed =
                if finds_anywhere { None } else { table::sniff(bytes, top, here, wanted) };
            match sniffed {
                Some(Sniffed::Table(table, start)) => {
                    return Some(self.settle(
                        Kind::Table(Rows::new(table.delimiter).into()),
                        Layout::Table(table.into()),
                        start,
                    ));
                }
                Some(Sniffed::OneColumn(start)) => {
                    return Some(self.settle(Kind::Lines, Layout::Line, start));
                }
                Some(Sniffed::Refused(fault)) => {
                    return Some(self.refuse(block, here, fault, entries));
                }
                None if is_skipped(&text) => continue,
                None => {}
            }
            // Alone, these may start JSON as well as a game.
            let is_too_short = matches!(rest.trim_ascii(), b"[" | b"{");
            if !is_too_short
                && games::starts(rest, finds_anywhere)
                && wanted.column.is_none()
                && !is_a_header(bytes, line.next, &text)
            {
                entries.push(Entry::lines(top..here, block.place));
                let games = Games::new(rest, block.place.after(&bytes[top..here]));
                return Some(self.settle(Kind::Games(games.into()), Layout::Line, here));
            }
            unknown += 1;
            let is_a_position = holds_a_position(&text)
                || !table::may_be_a_header(&text)
                    && feen::read(&*text, None, &Options::new()).is_ok();
            if is_a_position || finds_anywhere || unknown > PATIENCE && wanted.column.is_none() {
                return Some(self.settle(Kind::Lines, Layout::Line, top));
            }
            may_have_a_header |= table::may_be_a_header(&text) || is_too_short;
        }
        if may_have_a_header
            && block.content == Content::Lines
            && !self.is_typed
            && bytes.len() < RECORD_LIMIT
        {
            return None;
        }
        if let Some(name) = wanted.column.as_deref().filter(|_| unknown > 0 && !self.is_typed) {
            let fault = columns::missing(name, "column of positions", [].into_iter());
            return Some(self.refuse(block, top, fault, entries));
        }
        Some(self.settle(Kind::Unknown(unknown), Layout::Line, top))
    }

    fn settle(&mut self, kind: Kind, layout: Layout, start: usize) -> usize {
        (self.kind, self.layout) = (kind, layout);
        start
    }

    fn refuse(
        &mut self,
        block: &Block,
        at: usize,
        fault: Fault,
        entries: &mut Vec<Entry>,
    ) -> usize {
        entries.push(Entry::refusal(
            &block.bytes[at..],
            block.place.after(&block.bytes[block.start..at]),
            fault,
        ));
        self.settle(Kind::Refused, Layout::Line, at)
    }

    /// The refusal of a source that has ended too soon.
    pub fn finish(&mut self) -> Option<Entry> {
        if let Kind::Games(games) = &mut self.kind { games.finish() } else { None }
    }

    pub fn remark(&self) -> Option<&'static str> {
        if let Kind::Games(games) = &self.kind { games.remark() } else { None }
    }
}

/// A header whose first cell is empty, as in `;fen`, starts as a comment of PGN does.
fn is_a_header(bytes: &[u8], next: usize, line: &str) -> bool {
    let cells = |text: &str| text.matches(';').count();
    let below = lines::at(bytes, next).map(|line| Text::of(&bytes[line.range]));
    line.starts_with(';')
        && below.is_some_and(|below| {
            cells(&below) == cells(line)
                && (!below.starts_with(';')
                    || line.trim_matches(';').is_empty()
                    || below.split(';').any(holds_a_position))
        })
}

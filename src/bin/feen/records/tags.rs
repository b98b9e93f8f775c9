//! Finds the FEN tags in PGN and PDN, each with its own game's GameType.

use std::collections::HashSet;
use std::sync::Arc;

use feen::{ErrorCode, Game, Notation, Options};

use super::batch::{Entry, Tag, is_skipped};
use crate::bytes::{Encoding, Line, Source};
use crate::fault::Fault;

/// A header has a few dozen tags. Past this many, a repeat is no longer looked for.
const MOST_TAGS: usize = 1000;

#[derive(PartialEq)]
enum Kind {
    /// Nothing has yet looked like a position or a tag.
    Unknown,
    Positions,
    Games,
}

/// The tags of one game so far.
#[derive(Default)]
struct Header {
    names: HashSet<String>,
    game: Option<Result<Game, feen::Error>>,
    /// A draughts position, while its GameType may still follow.
    waiting: Option<Tag>,
}

pub struct Tags {
    kind: Kind,
    encoding: Encoding,
    game_is_named: bool,
    is_typed: bool,
    header: Header,
    /// The refusal to give if the comment that is open never closes.
    open_comment: Option<Tag>,
    /// The refusal to give if there turns out to be no tag at all.
    no_tags: Option<Tag>,
    has_tags: bool,
    has_positions: bool,
}

impl Tags {
    pub fn new(source: &Source, game_is_named: bool) -> Self {
        Self {
            kind: if source.has_lines { Kind::Unknown } else { Kind::Positions },
            encoding: source.encoding,
            game_is_named,
            is_typed: source.is_typed,
            header: Header::default(),
            open_comment: None,
            no_tags: None,
            has_tags: false,
            has_positions: false,
        }
    }

    /// What each line holds: itself, some tags, or nothing.
    pub(super) fn sort(&mut self, lines: Vec<Line>, bytes: &[u8]) -> Vec<Entry> {
        if self.kind == Kind::Positions {
            return lines.into_iter().map(Entry::Line).collect();
        }
        let mut entries = Vec::new();
        for line in lines {
            if self.kind == Kind::Positions
                || line.is_cut
                || self.is_own_record(&line, bytes, &mut entries)
            {
                entries.push(Entry::Line(line));
            }
        }
        entries
    }

    fn is_own_record(&mut self, line: &Line, bytes: &[u8], entries: &mut Vec<Entry>) -> bool {
        let text = self.encoding.decode(&bytes[line.range.clone()]);
        let text = text.trim_start_matches('\u{feff}');
        let start = text.trim_start();
        if self.open_comment.is_none() && is_skipped(text) {
            return false;
        }
        if self.kind == Kind::Unknown {
            if tag_name(start).is_none() && !start.starts_with(['{', ';', '%']) {
                if feen::detect(text, &Options::new()).is_ok() {
                    self.kind = Kind::Positions;
                }
                return true;
            }
            self.kind = Kind::Games;
            let message = "this is not a position, and the file has no PGN or PDN tags";
            self.no_tags = Some(refusal(line.number, text.into(), 0, message));
        }
        if self.open_comment.is_none() && is_position(start) {
            self.end_header(entries);
            self.has_positions = true;
            return true;
        }
        if self.open_comment.is_some() || !text.starts_with('%') {
            self.scan(line.number, text.into(), entries);
        }
        false
    }

    fn scan(&mut self, line: u64, context: Arc<str>, entries: &mut Vec<Entry>) {
        let (mut at, mut counted, mut indent) = (0, 0, 0);
        // Columns are counted as the scan goes, so that many tags on one line cost no more.
        let mut indent_of = |offset: usize| {
            indent += context[std::mem::replace(&mut counted, offset)..offset].chars().count();
            indent
        };
        while let Some(next) = context[at..].chars().next() {
            let rest = &context[at..];
            if self.open_comment.is_some() {
                let Some(end) = rest.find('}') else { return };
                self.open_comment = None;
                at += end + 1;
            } else if let Some((name, value)) = tag_name(rest) {
                let (length, after) = tag_value(&rest[value..]);
                let span = at + value..at + value + length;
                let tag = Tag {
                    line,
                    context: context.clone(),
                    indent: indent_of(span.start),
                    span,
                    game: None,
                    fault: None,
                };
                self.add(&name.to_ascii_lowercase(), tag, entries);
                at += value + after;
            } else {
                match next {
                    ';' => return,
                    '{' => {
                        let unclosed =
                            refusal(line, context.clone(), at, "this comment is never closed");
                        self.open_comment = Some(Tag { indent: indent_of(at), ..unclosed });
                    }
                    '[' if rest[1..].trim_start().starts_with("FEN") => {
                        let malformed = refusal(
                            line,
                            context.clone(),
                            at,
                            "a FEN tag is `[FEN \"…\"]`, on one line",
                        );
                        entries
                            .push(Entry::Tag(Box::new(Tag { indent: indent_of(at), ..malformed })));
                    }
                    _ if next.is_whitespace() => {}
                    // Moves or a result.
                    _ => self.end_header(entries),
                }
                at += next.len_utf8();
            }
        }
    }

    fn add(&mut self, name: &str, tag: Tag, entries: &mut Vec<Entry>) {
        self.has_tags = true;
        if self.header.names.contains(name) {
            self.end_header(entries);
        }
        if self.header.names.len() < MOST_TAGS {
            self.header.names.insert(name.into());
        }
        let value = &tag.context[tag.span.clone()];
        match name {
            _ if self.game_is_named && name != "fen" => {}
            "gametype" if !value.trim().is_empty() => self.header.game = Some(value.parse()),
            "variant" if self.header.game.is_none() => {
                self.header.game = value.parse().ok().map(Ok)
            }
            // An empty tag is how some programs say that there is none.
            "fen" if !value.trim().is_empty() => {
                self.has_positions = true;
                let can_wait = is_draughts(&tag) && !self.game_is_named && !self.is_typed;
                self.header.waiting = Some(tag);
                if !can_wait {
                    self.release(entries);
                }
            }
            _ => {}
        }
        if self.header.game.is_some() {
            self.release(entries);
        }
    }

    fn release(&mut self, entries: &mut Vec<Entry>) {
        let Some(mut tag) = self.header.waiting.take() else { return };
        match &self.header.game {
            Some(Ok(game)) => tag.game = Some(*game),
            Some(Err(error)) if is_draughts(&tag) => {
                let message = format!("its game's GameType is unusable: {error}");
                tag.fault = Some(Fault { code: error.code(), span: 0..tag.span.len(), message });
            }
            _ => {}
        }
        entries.push(Entry::Tag(Box::new(tag)));
    }

    fn end_header(&mut self, entries: &mut Vec<Entry>) {
        if !self.header.names.is_empty() {
            self.release(entries);
            self.header = Header::default();
        }
    }

    pub(super) fn finish(&mut self, entries: &mut Vec<Entry>) {
        self.end_header(entries);
        let no_tags = self.no_tags.take().filter(|_| !self.has_tags && !self.has_positions);
        entries.extend(self.open_comment.take().or(no_tags).map(|tag| Entry::Tag(Box::new(tag))));
    }

    pub fn remark(&self) -> Option<&'static str> {
        (self.has_tags && !self.has_positions).then_some("no game has a FEN tag")
    }
}

fn is_draughts(tag: &Tag) -> bool {
    feen::detect(&tag.context[tag.span.clone()], &Options::new()) == Ok(Notation::Pdn)
}

/// Whether a line among games is a position and not moves.
fn is_position(line: &str) -> bool {
    let looks_like_a_board =
        line.split(' ').next().is_some_and(|field| field.matches('/').count() > 2);
    !line.starts_with(['[', '{', ';', '%'])
        && line.contains(['/', ':'])
        && (looks_like_a_board || feen::parse_tree(line, None).is_ok())
}

/// The name of the tag that `text` starts with, and the offset of its value.
fn tag_name(text: &str) -> Option<(&str, usize)> {
    let rest = text.strip_prefix('[')?.trim_start();
    let after = rest.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '_');
    let value = after.trim_start().strip_prefix('"')?;
    Some((&rest[..rest.len() - after.len()], text.len() - value.len()))
        .filter(|(name, _)| !name.is_empty())
}

/// The length of a tag's value, and of the value with the tag's end. Real files have quotes that
/// are not escaped, so only one before `]` closes it; failing that, the line's end does.
fn tag_value(text: &str) -> (usize, usize) {
    let mut characters = text.char_indices();
    while let Some((at, c)) = characters.next() {
        match c {
            '\\' => drop(characters.next()),
            '"' => {
                if let Some(after) = text[at + 1..].trim_start().strip_prefix(']') {
                    return (at, text.len() - after.len());
                }
            }
            _ => {}
        }
    }
    (text.len(), text.len())
}

fn refusal(line: u64, context: Arc<str>, at: usize, message: &str) -> Tag {
    let fault = Some(Fault { code: ErrorCode::BadFields, span: 0..0, message: message.into() });
    Tag { line, span: at..at, indent: 0, context, game: None, fault }
}

//! Turns the command line's inputs into records, a batch at a time.

mod encoding;
mod lines;
mod source;
mod tags;

use std::borrow::Cow;
use std::ffi::OsString;
use std::ops::Range;
use std::sync::Arc;

use feen::{ErrorCode, Game, MAX_TEXT_LENGTH, Notation, Options};
use lines::{Line, Lines};
pub use source::{Source, is_position};
use tags::{Tag, Tags};

use crate::diagnostic::Fault;

/// One position to work on.
pub struct Record<'a> {
    pub source: &'a Source,
    pub line: u64,
    /// The whole line, and the position's place in it: all of it, unless it is a tag's value.
    pub context: &'a str,
    pub span: Range<usize>,
    /// The number of characters before the position.
    pub indent: usize,
    /// The game that the tags beside it name.
    pub game: Option<Game>,
    /// The line's bytes in its file, if the position is the whole line.
    pub bytes: Option<Range<u64>>,
}

impl Record<'_> {
    pub fn text(&self) -> &str {
        &self.context[self.span.clone()]
    }

    /// The notation to read it in, if `named` or if detection would go wrong: a short FEN can
    /// pass for Expanded FEEN, but not in a FEN tag.
    pub fn notation(&self, named: Option<Notation>) -> Option<Notation> {
        let is_misleading = || {
            self.bytes.is_none()
                && feen::detect(self.text(), &Options::new()) == Ok(Notation::Expanded)
        };
        named.or_else(|| is_misleading().then_some(Notation::Fen))
    }

    /// The options with this record's own game, if it has one.
    pub fn options<'a>(&self, options: &'a Options) -> Cow<'a, Options> {
        self.game.map_or(Cow::Borrowed(options), |game| Cow::Owned(options.clone().with_game(game)))
    }
}

/// Part of one source. Decoding is left to whichever thread takes it.
pub struct Batch {
    pub source: Arc<Source>,
    bytes: Vec<u8>,
    /// Where `bytes` starts in the source.
    offset: u64,
    entries: Vec<Entry>,
}

enum Entry {
    Line(Line),
    Tag(Box<Tag>),
}

impl Batch {
    pub fn length(&self) -> usize {
        self.bytes.len()
    }

    /// Gives each record, with its fault if reading it has already found one, while `each` says so.
    pub fn for_each(&self, mut each: impl FnMut(&Record<'_>, Option<&Fault>) -> bool) {
        let (source, encoding) = (&*self.source, self.source.encoding);
        // The usual batch is UTF-8 throughout, and is checked in one go.
        let whole = encoding.as_utf8(&self.bytes);
        self.entries.iter().all(|entry| match entry {
            Entry::Tag(tag) => {
                let Tag { line, ref context, ref span, indent, game, ref fault } = **tag;
                each(
                    &Record {
                        source,
                        line,
                        context,
                        span: span.clone(),
                        indent,
                        game,
                        bytes: None,
                    },
                    fault.as_ref(),
                )
            }
            Entry::Line(Line { number, range, is_cut }) => {
                let text = whole.map_or_else(
                    || encoding.decode(&self.bytes[range.clone()]),
                    |whole| whole[range.clone()].into(),
                );
                // Files that have been joined have byte-order marks in the middle.
                let context = text.strip_prefix('\u{feff}').unwrap_or(&text);
                if is_skipped(context)
                    && source.has_lines
                    && !(*is_cut && context.trim().is_empty())
                {
                    return true;
                }
                let bytes = Some(self.offset + range.start as u64..self.offset + range.end as u64);
                let record = Record {
                    source,
                    line: *number,
                    context,
                    span: 0..context.len(),
                    indent: 0,
                    game: None,
                    bytes,
                };
                let too_long = *is_cut || context.len() > MAX_TEXT_LENGTH;
                each(&record, too_long.then(line_too_long).as_ref())
            }
        });
    }
}

#[inline]
fn is_skipped(line: &str) -> bool {
    // Most lines start with a piece or a count, and need no trimming.
    !matches!(line.as_bytes(), [b'+'..=b'z', ..])
        && matches!(line.trim_start().as_bytes(), [] | [b'#', ..] | [0x1a])
}

fn line_too_long() -> Fault {
    let message = format!("the line is longer than the limit of {MAX_TEXT_LENGTH} bytes");
    Fault { code: ErrorCode::TextTooLong, span: 0..0, message }
}

pub enum Event {
    Batch(Batch),
    /// A source has been read to its end. There may be a remark about it.
    End(Option<String>),
    /// A source cannot be read, or not to its end.
    Failure(String),
}

/// Every input, in order.
pub struct Reader {
    arguments: std::vec::IntoIter<OsString>,
    open: Option<(Arc<Source>, Lines, Tags)>,
    game_is_named: bool,
}

impl Reader {
    pub fn new(arguments: Vec<OsString>, game_is_named: bool) -> Self {
        Self { arguments: arguments.into_iter(), open: None, game_is_named }
    }

    /// Takes back a batch that is done with.
    pub fn recycle(&mut self, batch: Batch) {
        if let Some((_, lines, _)) = &mut self.open {
            lines.recycle(batch.bytes);
        }
    }
}

impl Iterator for Reader {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        let (source, mut lines, mut tags) = match self.open.take() {
            Some(open) => open,
            None => match source::open(&self.arguments.next()?) {
                Ok((source, lines)) => {
                    let tags = Tags::new(&source, self.game_is_named);
                    (Arc::new(source), lines, tags)
                }
                Err(message) => return Some(Event::Failure(message)),
            },
        };
        let mut batch =
            Batch { source: source.clone(), bytes: Vec::new(), offset: 0, entries: Vec::new() };
        match lines.next_block() {
            Err(error) => return Some(Event::Failure(format!("{}: {error}", source.name))),
            Ok(Some(block)) => {
                batch.entries = tags.sort(block.lines, &block.bytes);
                (batch.bytes, batch.offset) = (block.bytes, block.offset);
            }
            Ok(None) => {
                tags.finish(&mut batch.entries);
                if batch.entries.is_empty() {
                    return Some(Event::End(
                        tags.remark().map(|remark| format!("{}: {remark}", source.name)),
                    ));
                }
            }
        }
        self.open = Some((source, lines, tags));
        Some(Event::Batch(batch))
    }
}

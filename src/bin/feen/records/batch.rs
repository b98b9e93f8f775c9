use std::ops::Range;
use std::sync::Arc;

use feen::{ErrorCode, Game, MAX_TEXT_LENGTH};

use super::Record;
use crate::bytes::{Line, Source};
use crate::fault::Fault;

/// Part of one source. Decoding is left to whichever thread takes it.
pub struct Batch {
    pub source: Arc<Source>,
    pub(super) bytes: Vec<u8>,
    /// Where `bytes` starts in the source.
    pub(super) offset: u64,
    pub(super) entries: Vec<Entry>,
}

pub(super) enum Entry {
    Line(Line),
    Tag(Box<Tag>),
}

pub struct Tag {
    pub line: u64,
    pub context: Arc<str>,
    pub span: Range<usize>,
    pub indent: usize,
    pub game: Option<Game>,
    pub fault: Option<Fault>,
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
pub(super) fn is_skipped(line: &str) -> bool {
    // Most lines start with a piece or a count, and need no trimming.
    !matches!(line.as_bytes(), [b'+'..=b'z', ..])
        && matches!(line.trim_start().as_bytes(), [] | [b'#', ..] | [0x1a])
}

fn line_too_long() -> Fault {
    let message = format!("the line is longer than the limit of {MAX_TEXT_LENGTH} bytes");
    Fault { code: ErrorCode::TextTooLong, span: 0..0, message }
}

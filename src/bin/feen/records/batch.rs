//! Takes a block apart into records, on whichever thread has it.

use std::ops::{ControlFlow, Range};
use std::sync::Arc;

use feen::{MAX_TEXT_LENGTH, Note, Options, internal};

use super::container::Layout;
use super::entry::{Entry, is_skipped};
use super::quoting::Quoting;
use super::record::{Clues, Context, Field};
use super::table::Cells;
use super::{Record, Wanted, find, labels};
use crate::bytes::lines::{self, Line, Place};
use crate::bytes::{Source, Text};
use crate::fault::Fault;

/// Part of one source.
pub struct Batch {
    pub source: Arc<Source>,
    pub bytes: Vec<u8>,
    pub(super) layout: Layout,
    pub(super) entries: Vec<Entry>,
}

pub enum Found<'a> {
    Position(&'a Record<'a>),
    /// A record that is refused before any notation has seen it.
    Fault(&'a Record<'a>, Fault),
    /// A line in which there is none to find.
    Nothing,
}

impl Batch {
    /// Gives what is found, in order, until `each` breaks off.
    pub fn for_each(
        &self,
        wanted: &Wanted,
        each: impl FnMut(Found<'_>) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let delimiter = if let Layout::Table(table) = &self.layout { table.delimiter } else { 0 };
        // The usual batch is UTF-8 throughout, and is checked in one go.
        let whole = str::from_utf8(&self.bytes).ok();
        let mut walk = Walk { batch: self, whole, wanted, cells: Cells::new(delimiter), each };
        self.entries.iter().try_for_each(|entry| walk.entry(entry))
    }
}

struct Walk<'a, F> {
    batch: &'a Batch,
    whole: Option<&'a str>,
    wanted: &'a Wanted,
    cells: Cells,
    each: F,
}

impl<'a, F: FnMut(Found<'_>) -> ControlFlow<()>> Walk<'a, F> {
    fn entry(&mut self, entry: &'a Entry) -> ControlFlow<()> {
        match entry {
            Entry::Lines { range, place, clues } => self.lines(range.clone(), *place, *clues),
            Entry::Whole { range, place } => {
                self.record(&self.context(range.clone(), *place), Clues::default())
            }
            Entry::Tag { range, value, place, clues, fault } => {
                let context = self.context(range.clone(), *place);
                let before = |end: usize| context.text.offset(end - range.start);
                let field =
                    Field { range: before(value.start)..before(value.end), quoting: Quoting::Tag };
                let text = field.quoting.unescape(&context.text[field.range.clone()]);
                let record = Record {
                    context: &context,
                    field: &field,
                    text: &text,
                    start: 0,
                    clues: *clues,
                };
                (self.each)(
                    fault
                        .clone()
                        .map_or(Found::Position(&record), |fault| Found::Fault(&record, fault)),
                )
            }
            Entry::Refusal { text, place, fault } => {
                let context = Context {
                    source: &self.batch.source,
                    text: Text::from(&**text),
                    place: *place,
                    start: 0,
                };
                self.refuse(&context, fault.clone())
            }
        }
    }

    fn context(&self, range: Range<usize>, place: Place) -> Context<'a> {
        let text = self.whole.map_or_else(
            || Text::of(&self.batch.bytes[range.clone()]),
            |whole| whole[range.clone()].into(),
        );
        Context { source: &self.batch.source, text, place, start: range.start }
    }

    fn lines(&mut self, range: Range<usize>, mut place: Place, clues: Clues) -> ControlFlow<()> {
        let bytes = &self.batch.bytes[..range.end];
        let is_plain = matches!(self.batch.layout, Layout::Line);
        let mut next = lines::at(bytes, range.start);
        while let Some(mut line) = next {
            let mut count = 1;
            if is_plain
                && bytes.get(line.range.end..line.next) == Some(b"\r")
                && let Some(whole) = around_a_stray_return(bytes, &line)
            {
                (line, count) = (whole, 2);
            }
            let context = self.context(line.range, place);
            let is_blank = match self.batch.layout {
                Layout::Table(_) => false,
                Layout::Line if self.wanted.finds => context.text.trim().is_empty(),
                Layout::Line | Layout::Json(_) => is_skipped(&context.text),
            };
            if !is_blank {
                self.record(&context, clues)?;
            }
            (place, next) =
                (Place { line: place.line + count, indent: 0 }, lines::at(bytes, line.next));
        }
        ControlFlow::Continue(())
    }

    fn record(&mut self, context: &Context<'_>, clues: Clues) -> ControlFlow<()> {
        let text = &*context.text;
        let field = match &self.batch.layout {
            _ if text.len() > MAX_TEXT_LENGTH => Err(Fault::too_long("line")),
            Layout::Line => Ok(Some(Field { range: 0..text.len(), quoting: Quoting::None })),
            Layout::Table(table) => table.field(text, &mut self.cells),
            Layout::Json(json) => json.field(text).map(Some),
        };
        match field {
            Ok(Some(field)) => self.field(context, &field, clues),
            Ok(None) => ControlFlow::Continue(()),
            Err(fault) => self.refuse(context, fault),
        }
    }

    fn field(&mut self, context: &Context<'_>, field: &Field, clues: Clues) -> ControlFlow<()> {
        let text = field.quoting.unescape(&context.text[field.range.clone()]);
        let mut give = |part: Range<usize>, mut clues: Clues| {
            let span = labels::position(&text[part.clone()], self.wanted, &mut clues);
            let (start, end) = (part.start + span.start, part.start + span.end);
            (self.each)(Found::Position(&Record {
                context,
                field,
                text: &text[start..end],
                start,
                clues,
            }))
        };
        if !self.wanted.finds {
            let is_a_cell = matches!(field.quoting, Quoting::Bare(_));
            let part = if is_a_cell {
                text.len() - text.trim_ascii_start().len()..text.trim_ascii_end().len()
            } else {
                0..text.len()
            };
            return give(part, clues);
        }
        let mut found = find::candidates(&text).peekable();
        if found.peek().is_none() {
            return (self.each)(Found::Nothing);
        }
        found.try_for_each(|find::Candidate { span, notation }| {
            let is_alone = self.wanted.keeps || span.len() == text.trim().len();
            let notes = if is_alone {
                clues.notes
            } else {
                internal::with_note(clues.notes, Note::TextDropped)
            };
            give(span, Clues { notation, notes, ..clues })
        })
    }

    /// The fault's span is in the whole context.
    fn refuse(&mut self, context: &Context<'_>, fault: Fault) -> ControlFlow<()> {
        let field = Field { range: 0..context.text.len(), quoting: Quoting::None };
        let record = Record {
            context,
            field: &field,
            text: &context.text,
            start: 0,
            clues: Clues::default(),
        };
        (self.each)(Found::Fault(&record, fault))
    }
}

/// A CR alone ends a line. But where other lines end in LF, and it has cut one position in two, this
/// gives the whole, so that neither half is taken for a position.
#[cold]
fn around_a_stray_return(bytes: &[u8], line: &Line) -> Option<Line> {
    let next = lines::at(bytes, line.next).filter(|next| !next.range.is_empty())?;
    let is_in_a_file_of_returns = bytes.get(next.range.end..next.next) == Some(b"\r");
    let [first, second] = [line, &next].map(|line| Text::of(&bytes[line.range.clone()]));
    let is_valid = |text: &str| feen::read(text, None, &Options::new()).is_ok();
    let are_two = is_in_a_file_of_returns || (is_valid(&first) && is_valid(&second));
    let is_cut =
        !are_two && ["", " "].iter().any(|gap| is_valid(&[&*first, gap, &*second].concat()));
    is_cut.then_some(Line { range: line.range.start..next.range.end, next: next.next })
}

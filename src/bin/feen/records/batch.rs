//! Takes a block apart into records, on whichever thread has it.

use std::ops::{ControlFlow, Range};
use std::sync::Arc;

use feen::{MAX_TEXT_LENGTH, Notation, Note};

use super::entry::{Entry, Reason, is_skipped};
use super::json::{self, Key};
use super::quoting::Quoting;
use super::record::{Context, Field, Hints};
use super::table::{self, Cells, Row, Table};
use super::training::Labels;
use super::{Record, Wanted, labels, plain};
use crate::bytes::lines::{self, Place};
use crate::bytes::training::{POSITION, Training};
use crate::bytes::{Source, Text};
use crate::fault::Fault;
use crate::search;

/// How each line of a source holds its position. The worker threads share one layout.
#[derive(Clone, Default)]
pub enum Layout {
    #[default]
    Line,
    Table(Arc<Table>),
    Json(Arc<Key>),
}

/// Part of one source.
pub struct Batch {
    pub source: Arc<Source>,
    pub bytes: Vec<u8>,
    pub(super) layout: Layout,
    pub(super) entries: Vec<(Place, Entry)>,
}

pub enum Found<'a> {
    Position(&'a Record<'a>),
    /// A record that is refused before any notation has seen it.
    Fault(&'a Record<'a>, Fault),
    /// Something on this line is not read.
    PassedOver(u64, Reason),
}

impl Batch {
    /// Calls `each` with everything found in the batch, in order, until it returns `Break`.
    pub fn for_each(
        &self,
        wanted: &Wanted,
        each: impl FnMut(Found<'_>) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let delimiter = if let Layout::Table(table) = &self.layout { table.delimiter } else { 0 };
        // The usual batch is UTF-8 throughout, and is checked in one go.
        let whole = str::from_utf8(&self.bytes).ok();
        let mut walk = Walk { batch: self, whole, wanted, cells: Cells::new(delimiter), each };
        self.entries.iter().try_for_each(|(place, entry)| walk.entry(entry, *place))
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
    fn entry(&mut self, entry: &'a Entry, place: Place) -> ControlFlow<()> {
        match entry {
            Entry::Lines(range, hints) => {
                let mut all =
                    lines::from(&self.batch.bytes[..range.end], range.start).zip(place.line..);
                all.try_for_each(|(line, number)| {
                    let place = if number == place.line {
                        place
                    } else {
                        Place { line: number, indent: 0 }
                    };
                    let context = self.context(line.range, place);
                    if let Some(format) = self.batch.source.training() {
                        return self.training(&context, format);
                    }
                    let is_blank = match self.batch.layout {
                        Layout::Table(_) => false,
                        Layout::Line if self.wanted.finds => context.text.trim().is_empty(),
                        Layout::Line | Layout::Json(_) => is_skipped(&context.text),
                    };
                    if is_blank {
                        return ControlFlow::Continue(());
                    }
                    let has_lines_under = self.wanted.may_orphan_lines()
                        && plain::starts_with_a_stray_line(
                            &self.batch.bytes[line.next..],
                            self.wanted,
                        );
                    self.record(&context, Hints { has_lines_under, ..*hints })
                })
            }
            Entry::Whole(range) => {
                self.record(&self.context(range.clone(), place), Hints::default())
            }
            Entry::Diagram(bytes, text, notation) => {
                let context =
                    &Context::new(&self.batch.source, Text::from(&**text), place, bytes.clone());
                self.whole_record(context, &Field::whole(text), *notation)
            }
            Entry::Value(range, Field { range: value, quoting }, hints) => {
                let context = self.context(range.clone(), place);
                let [start, end] =
                    [value.start, value.end].map(|at| context.text.offset(at - range.start));
                let field = Field { range: start..end, quoting: *quoting };
                match hints {
                    Ok(hints) => self.field(&context, &field, *hints),
                    Err(fault) => {
                        self.refuse(&context, Fault { span: start..start, ..fault.clone() })
                    }
                }
            }
            Entry::Refusal(text, fault) => {
                let context = Context::new(&self.batch.source, Text::from(&**text), place, 0..0);
                self.refuse(&context, fault.clone())
            }
            Entry::PassedOver(reason) => (self.each)(Found::PassedOver(place.line, *reason)),
        }
    }

    fn training(&mut self, context: &Context<'_>, format: Training) -> ControlFlow<()> {
        let (length, size) = (context.text.len() / 2, format.size());
        if length < size {
            let message =
                format!("the file ends inside this record, after {length} of its {size} bytes");
            return self.refuse(context, Fault::of_record(0..2 * length, message));
        } else if let Some(Err(fault)) =
            self.wanted.labels.then(|| Labels::of(format, &context.text))
        {
            return self.refuse(context, fault);
        }
        let field = Field { range: 0..2 * POSITION, quoting: Quoting::None };
        self.whole_record(context, &field, format.notation())
    }

    /// Yields a record from a file whose format fixes the notation: KIF, CSA or training data.
    fn whole_record(
        &mut self,
        context: &Context<'_>,
        field: &Field,
        notation: Notation,
    ) -> ControlFlow<()> {
        let hints = Hints {
            notation: Some(notation),
            is_the_files: true,
            is_named: self.wanted.game_is_named,
            ..Hints::default()
        };
        let text = &context.text[field.range.clone()];
        (self.each)(Found::Position(&Record { context, field, text, start: 0, hints }))
    }

    fn context(&self, range: Range<usize>, place: Place) -> Context<'a> {
        let text = self.whole.map_or_else(
            || Text::of(&self.batch.bytes[range.clone()]),
            |whole| whole[range.clone()].into(),
        );
        Context::new(&self.batch.source, text, place, range)
    }

    fn record(&mut self, context: &Context<'_>, hints: Hints) -> ControlFlow<()> {
        let text = &*context.text;
        let fields = match &self.batch.layout {
            _ if text.len() > MAX_TEXT_LENGTH => Err(Fault::too_long("line")),
            Layout::Line => match self.wanted.finds.then(|| json::fields(text, None)) {
                Some(Ok(strings)) => Ok(strings),
                _ => return self.field(context, &Field::whole(text), hints),
            },
            Layout::Json(key) => json::fields(text, Some(key)),
            Layout::Table(table) => match table.row(text, &mut self.cells) {
                Ok(Row::Cell(field)) => {
                    return self.field(context, &field, Hints { is_a_cell: true, ..hints });
                }
                Ok(Row::UnknownHeader) => {
                    return (self.each)(Found::PassedOver(context.place.line, table::HEADER));
                }
                other => other.map(|_| Vec::new()),
            },
        };
        match fields {
            Ok(fields) if self.wanted.drops_rows && fields.len() > 1 => {
                self.refuse(context, not_alone())
            }
            Ok(fields) => fields.iter().try_for_each(|field| self.field(context, field, hints)),
            Err(fault) => self.refuse(context, fault),
        }
    }

    fn field(&mut self, context: &Context<'_>, field: &Field, hints: Hints) -> ControlFlow<()> {
        let text = field.quoting.unescape(&context.text[field.range.clone()]);
        let hints = Hints { is_named: self.wanted.game_is_named, ..hints };
        // The previous position's start, as an offset in the unescaped text and in the context.
        let (mut unescaped, mut start) = (0, field.range.start);
        let mut give = |part: Range<usize>, mut hints: Hints, doubt: Option<feen::Error>| {
            let span = labels::position(&text[part.clone()], self.wanted, &mut hints);
            let (span, fault) = match doubt.map_or(span, |doubt| Err(doubt.into())) {
                Ok(span) => (part.start + span.start..part.start + span.end, None),
                Err(fault) => (part, Some(fault)),
            };
            start +=
                field.quoting.origin(&context.text[start..field.range.end], span.start - unescaped);
            unescaped = span.start;
            let record = Record { context, field, start, text: &text[span], hints };
            (self.each)(
                fault.map_or(Found::Position(&record), |fault| Found::Fault(&record, fault)),
            )
        };
        match field.quoting {
            // A tag's value is the position and nothing else.
            Quoting::Tag => (self.each)(Found::Position(&Record {
                context,
                field,
                text: &text,
                start: field.range.start,
                hints,
            })),
            _ if self.wanted.finds
                && self.wanted.drops_rows
                && search::find(&text, self.wanted.reader()).nth(1).is_some() =>
            {
                self.refuse(context, not_alone())
            }
            _ if self.wanted.finds => {
                let mut found = search::find(&text, self.wanted.reader()).peekable();
                if found.peek().is_none() {
                    let what = if field.quoting == Quoting::Json { "string" } else { "line" };
                    return (self.each)(Found::PassedOver(
                        context.place.line,
                        (what, " with no position"),
                    ));
                }
                let around = if self.wanted.finds_anywhere() { &*context.text } else { &*text };
                let length = around.trim().len();
                found.try_for_each(|found| {
                    let mut hints = Hints { notation: found.notation, ..hints };
                    if !self.wanted.keeps && found.span.len() != length {
                        hints.note(Note::TextDropped);
                    }
                    give(found.span, hints, found.doubt)
                })
            }
            Quoting::Bare(_) => give(
                text.len() - text.trim_ascii_start().len()..text.trim_ascii_end().len(),
                hints,
                None,
            ),
            _ => give(0..text.len(), hints, None),
        }
    }

    /// Refuses the whole context. The fault's span counts from the start of the context.
    fn refuse(&mut self, context: &Context<'_>, fault: Fault) -> ControlFlow<()> {
        let (field, hints) = (&Field::whole(&context.text), Hints::default());
        (self.each)(Found::Fault(
            &Record { context, field, text: &context.text, start: 0, hints },
            fault,
        ))
    }
}

fn not_alone() -> Fault {
    let message = "`--unique` drops whole lines under `--keep`, and this one has several records";
    Fault::of_record(0..0, message)
}

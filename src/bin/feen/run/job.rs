//! A command's work on batches, whichever thread does it.

use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::commands::Work;
use crate::output::{Format, Output, Printer, Refusal, Settings};
use crate::records::{Batch, Event, Found, Reader, Wanted};
use crate::search;

/// An output is passed on when it holds this many bytes.
const PART: usize = 256 * 1024;

pub struct Job<'a> {
    pub work: Work<'a>,
    pub settings: &'a Settings,
    pub format: Format,
}

impl Job<'_> {
    /// Reads, works and prints on this thread alone.
    pub fn run(&self, reader: &mut Reader<'_>, printer: &mut Printer<'_>) {
        while !printer.has_stopped()
            && let Some(event) = reader.next()
        {
            match event {
                Event::Batch(batch) => {
                    printer.start_batch(&batch.source, batch.bytes.len());
                    self.work_through(&batch, printer.is_capped(), |output| {
                        printer.print(&batch.source, output)
                    });
                    printer.end_batch(&batch.source);
                    reader.recycle(batch);
                }
                Event::End(end) => printer.end_source(end),
            }
        }
    }

    /// Gives `send` the batch's output in parts, until it breaks off. After a panic the last part
    /// never comes, which the printer reports.
    pub fn work_through(
        &self,
        batch: &Batch,
        is_capped: bool,
        send: impl FnMut(Output) -> ControlFlow<()>,
    ) {
        let copies_records = self.format.keeps && batch.source.training().is_some();
        let format = Format {
            is_capped,
            copies_records,
            keeps: self.format.keeps && !copies_records,
            ..self.format
        };
        catch_unwind(AssertUnwindSafe(|| self.send_parts(batch, format, send))).ok();
    }

    fn send_parts(
        &self,
        batch: &Batch,
        format: Format,
        mut send: impl FnMut(Output) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let (mut output, mut copied) = (Output::new(format), 0);
        if format.keeps {
            output.copy.reserve(batch.bytes.len() + batch.bytes.len() / 4);
        }
        batch.for_each(&self.settings.wanted, |found| {
            self.take(found, &mut output);
            if let Some(replacement) = output.replacement.take() {
                copied = output.copy_through(&batch.bytes, copied, replacement);
            }
            if output.size >= PART || output.copy.len() >= batch.bytes.len() + PART {
                send(std::mem::replace(&mut output, Output::new(format)))?;
            }
            ControlFlow::Continue(())
        })?;
        if format.keeps {
            output.copy.extend_from_slice(&batch.bytes[copied..]);
        }
        send(Output { ends_its_batch: true, ..output })
    }

    fn take(&self, found: Found<'_>, output: &mut Output) {
        let (record, outcome) = match found {
            Found::Position(record) => (record, (self.work)(record, output)),
            Found::Fault(record, fault) => {
                output.tally.records += 1;
                return output.refuse(record, Refusal(vec![fault]));
            }
            Found::PassedOver(line, reason) => {
                return output.tally.passed_over.of(reason).add(|| line);
            }
        };
        output.tally.records += 1;
        if let Err(refusal) = outcome {
            let (tally, wanted) = (&mut output.tally, &self.settings.wanted);
            if !wanted.finds && !tally.find_would_help {
                tally.find_would_help = record.is_a_line() && would_find(record.text(), wanted);
            }
            output.refuse(record, refusal);
        }
    }
}

/// Whether a line that has been refused holds a position that can be read.
fn would_find(line: &str, wanted: &Wanted) -> bool {
    line.len() <= search::LONGEST_TRIED
        && search::find(line, wanted.reader()).any(|found| {
            let from = wanted.from.or(found.notation);
            found.span.len() < line.trim().len()
                && found.doubt.is_none()
                && search::is_valid(&line[found.span], from)
        })
}

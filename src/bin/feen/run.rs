//! Takes every record through a command on all cores, and prints the outcome in input order.
//!
//! Each worker in turn reads a batch and books its place in the printer's queue. The queue is
//! short and outputs are sent in parts, so memory does not grow with the input.

use std::num::NonZero;
use std::ops::ControlFlow;
use std::process::ExitCode;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::sync::{Arc, Mutex};
use std::{io, thread};

use crate::args::Inputs;
use crate::bytes::Source;
use crate::commands::{Command, Work};
use crate::output::rewrite::{self, Rewriter};
use crate::output::{Format, Output, Printer, Refusal, Settings};
use crate::records::{Batch, Event, Found, Reader, would_find};

/// An output is passed on when it holds this many bytes.
const PART: usize = 256 * 1024;

/// How many finished batches may wait, so that the workers go on while the printer has no core.
const BACKLOG: usize = 16;

/// How many of a batch's refused records are tried as `--find` would read them.
const MOST_TRIED: u64 = 20;

enum Turn {
    Outputs(Arc<Source>, usize, Receiver<Output>),
    End(Option<String>),
    Failure(String),
}

pub fn run(inputs: &Inputs, command: &dyn Command) -> ExitCode {
    let mut arguments = inputs.arguments();
    let mut settings = command.settings();
    (settings.wanted.column, settings.wanted.finds) = (inputs.column.clone(), inputs.find);
    let mut printer = Printer::new(&arguments, settings.clone());
    if settings.rewrites {
        arguments = match rewrite::files(arguments) {
            Ok(files) => files,
            Err(message) => {
                let printed = printer.fail(&message);
                return printer.finish(printed).into();
            }
        };
    }
    let (format, work) = (printer.format(), command.work());
    let reader = Mutex::new(Reader::new(arguments, &settings.wanted));
    let is_capped = AtomicBool::new(false);
    let workers = thread::available_parallelism().map_or(1, NonZero::get);
    let (queue, turns) = sync_channel(workers + BACKLOG);

    thread::scope(|scope| {
        for queue in std::iter::repeat_n(queue, workers) {
            let (reader, work, settings, is_capped) = (&reader, &work, &settings, &is_capped);
            scope.spawn(move || {
                let mut done = None;
                while let Some((batch, outputs)) = take_turn(reader, &queue, done.take()) {
                    let format = Format { is_capped: is_capped.load(Ordering::Relaxed), ..format };
                    work_through(&batch, work, settings, format, &outputs);
                    done = Some(batch);
                }
            });
        }
        let printed = print(&turns, &mut printer, settings.rewrites, &is_capped);
        let stopped_early = printed.is_err();
        let status = printer.finish(printed);
        if stopped_early {
            // A worker may be waiting for input that will never come.
            std::process::exit(status.into());
        }
        ExitCode::from(status)
    })
}

/// Passes each turn's outputs to the printer, or their copy of the input to its file.
fn print(
    turns: &Receiver<Turn>,
    printer: &mut Printer,
    rewrites: bool,
    is_capped: &AtomicBool,
) -> io::Result<()> {
    let mut rewriter = Rewriter::default();
    turns.iter().try_for_each(|turn| match turn {
        Turn::Outputs(source, length, outputs) => {
            for mut output in outputs {
                if rewrites {
                    rewriter.add(&source, std::mem::take(&mut output.copy), output.has_changes);
                }
                printer.print(&source, output)?;
            }
            is_capped.store(printer.is_capped(), Ordering::Relaxed);
            printer.advance(length);
            Ok(())
        }
        Turn::End(remark) => match std::mem::take(&mut rewriter).finish() {
            Ok(()) => printer.end_source(remark),
            Err(message) => printer.fail(&message),
        },
        Turn::Failure(message) => {
            rewriter = Rewriter::default();
            printer.fail(&message)
        }
    })
}

/// The next batch, and where its outputs go. Reading and queueing are under one lock, for order.
fn take_turn(
    reader: &Mutex<Reader<'_>>,
    queue: &SyncSender<Turn>,
    done: Option<Batch>,
) -> Option<(Batch, SyncSender<Output>)> {
    let mut reader = reader.lock().ok()?;
    done.into_iter().for_each(|batch| reader.recycle(batch));
    loop {
        match reader.next()? {
            Event::Batch(batch) => {
                let (sender, outputs) = sync_channel(1);
                queue.send(Turn::Outputs(batch.source.clone(), batch.bytes.len(), outputs)).ok()?;
                return Some((batch, sender));
            }
            Event::End(remark) => queue.send(Turn::End(remark)).ok()?,
            Event::Failure(message) => queue.send(Turn::Failure(message)).ok()?,
        }
    }
}

fn work_through(
    batch: &Batch,
    work: &Work<'_>,
    settings: &Settings,
    format: Format,
    outputs: &SyncSender<Output>,
) {
    let (mut output, mut copied) = (Output::new(format), 0);
    if format.keeps {
        output.copy.reserve(batch.bytes.len() + batch.bytes.len() / 4);
    }
    let flow = batch.for_each(&settings.wanted, |found| {
        take(found, work, settings, &mut output);
        if let Some((replaced, text)) = output.replacement.take() {
            output.copy.extend_from_slice(&batch.bytes[copied..replaced.start]);
            output.copy.extend_from_slice(text.as_bytes());
            (copied, output.has_changes) = (replaced.end, true);
        }
        let is_full = output.size >= PART || output.copy.len() >= batch.bytes.len() + PART;
        if is_full && outputs.send(std::mem::replace(&mut output, Output::new(format))).is_err() {
            // The printer has gone.
            return ControlFlow::Break(());
        }
        ControlFlow::Continue(())
    });
    if format.keeps {
        output.copy.extend_from_slice(&batch.bytes[copied..]);
    }
    if flow.is_continue() {
        outputs.send(output).ok();
    }
}

fn take(found: Found<'_>, work: &Work<'_>, settings: &Settings, output: &mut Output) {
    let (record, outcome) = match found {
        Found::Position(record) => (record, work(record, output)),
        Found::Fault(record, fault) => {
            output.tally.records += 1;
            return output.refuse(record, &Refusal(vec![fault]));
        }
        Found::Nothing => return output.tally.passed_over += 1,
    };
    output.tally.records += 1;
    if let Err(refusal) = outcome {
        let tally = &mut output.tally;
        if !settings.wanted.finds && !tally.find_would_help && tally.refused < MOST_TRIED {
            tally.find_would_help = record.is_a_line() && would_find(record.text(), settings.from);
        }
        output.refuse(record, &refusal);
    }
}

//! Takes every record through a command on all cores, and prints the outcome in input order.
//!
//! Each worker in turn reads a batch and books its place in the printer's queue. The queue is
//! short and outputs are sent in parts, so memory does not grow with the input.

use std::num::NonZero;
use std::process::ExitCode;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::sync::{Arc, Mutex};
use std::{io, thread};

use crate::args::Inputs;
use crate::bytes::Source;
use crate::commands::{Command, Work};
use crate::output::rewrite::{self, Rewriter};
use crate::output::{Format, Output, Printer, Refusal};
use crate::records::{Batch, Event, Reader};

/// An output is passed on when it holds this many bytes.
const PART: usize = 256 * 1024;

/// How many finished batches may wait, so that the workers go on while the printer has no core.
const BACKLOG: usize = 16;

enum Turn {
    Outputs(Arc<Source>, usize, Receiver<Output>),
    End(Option<String>),
    Failure(String),
}

pub fn run(inputs: &Inputs, command: &dyn Command) -> ExitCode {
    let mut arguments = inputs.arguments();
    let mut printer = Printer::new(&arguments, command.settings());
    if command.settings().rewrites {
        arguments = match rewrite::files(arguments) {
            Ok(files) => files,
            Err(message) => {
                let printed = printer.fail(&message);
                return printer.finish(printed).into();
            }
        };
    }
    let (format, work) = (printer.format(), command.work());
    let reader = Mutex::new(Reader::new(arguments, command.settings().game_is_named));
    let is_capped = AtomicBool::new(false);
    let workers = thread::available_parallelism().map_or(1, NonZero::get);
    let (queue, turns) = sync_channel(workers + BACKLOG);

    thread::scope(|scope| {
        for queue in std::iter::repeat_n(queue, workers) {
            let (reader, work, is_capped) = (&reader, &work, &is_capped);
            scope.spawn(move || {
                let mut done = None;
                while let Some((batch, outputs)) = take_turn(reader, &queue, done.take()) {
                    let format = Format { is_capped: is_capped.load(Ordering::Relaxed), ..format };
                    work_through(&batch, work, format, &outputs);
                    done = Some(batch);
                }
            });
        }
        let printed = print(&turns, &mut printer, &is_capped);
        let stopped_early = printed.is_err();
        let status = printer.finish(printed);
        if stopped_early {
            // A worker may be waiting for input that will never come.
            std::process::exit(status.into());
        }
        ExitCode::from(status)
    })
}

/// Passes each turn's outputs to the printer, and their edits to their file.
fn print(turns: &Receiver<Turn>, printer: &mut Printer, is_capped: &AtomicBool) -> io::Result<()> {
    let mut rewriter = Rewriter::default();
    turns.iter().try_for_each(|turn| match turn {
        Turn::Outputs(source, length, outputs) => {
            for output in outputs {
                rewriter.apply(&source, &output.edits);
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
    reader: &Mutex<Reader>,
    queue: &SyncSender<Turn>,
    done: Option<Batch>,
) -> Option<(Batch, SyncSender<Output>)> {
    let mut reader = reader.lock().ok()?;
    done.into_iter().for_each(|batch| reader.recycle(batch));
    loop {
        match reader.next()? {
            Event::Batch(batch) => {
                let (sender, outputs) = sync_channel(1);
                queue.send(Turn::Outputs(batch.source.clone(), batch.length(), outputs)).ok()?;
                return Some((batch, sender));
            }
            Event::End(remark) => queue.send(Turn::End(remark)).ok()?,
            Event::Failure(message) => queue.send(Turn::Failure(message)).ok()?,
        }
    }
}

fn work_through(batch: &Batch, work: &Work<'_>, format: Format, outputs: &SyncSender<Output>) {
    let mut output = Output::new(format);
    batch.for_each(|record, fault| {
        output.tally.records += 1;
        let outcome = match fault {
            Some(fault) => Err(Refusal(vec![fault.clone()])),
            None => work(record, &mut output),
        };
        if let Err(refusal) = outcome {
            output.refuse(record, &refusal);
        }
        output.size < PART
            || outputs.send(std::mem::replace(&mut output, Output::new(format))).is_ok()
    });
    // If the printer has gone, there is nobody to tell.
    outputs.send(output).ok();
}

//! Shares the batches among all cores.
//!
//! Each worker in turn reads a batch and books its place in the printer's queue. The queue is
//! short and outputs are sent in parts, so memory does not grow with the input.

use std::num::NonZero;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::sync::{Arc, Mutex};
use std::thread;

use super::job::Job;
use crate::bytes::Source;
use crate::output::{Output, Printer};
use crate::records::{Batch, End, Event, Reader};

/// How many finished batches may wait, so that the workers go on while the printer has no core.
const BACKLOG: usize = 16;

enum Turn {
    Batch { source: Arc<Source>, length: usize, outputs: Receiver<Output> },
    End(End),
}

/// Where no thread can be started, this one does the work.
pub fn run(job: &Job<'_>, reader: Reader<'_>, printer: &mut Printer<'_>) {
    let (reader, is_capped) = (Mutex::new(reader), AtomicBool::new(false));
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    let (queue, turns) = sync_channel(cores + BACKLOG);
    thread::scope(|scope| {
        let (reader, is_capped) = (&reader, &is_capped);
        let start = |queue: SyncSender<Turn>| {
            let worker = move || work(job, reader, &queue, is_capped);
            thread::Builder::new().spawn_scoped(scope, worker).ok()
        };
        if std::iter::repeat_n(queue, cores).map_while(start).count() == 0 {
            return job.run(&mut reader.lock().expect("no other thread has had it"), printer);
        }
        for turn in turns {
            print(turn, printer);
            is_capped.store(printer.is_capped(), Ordering::Relaxed);
            if printer.has_stopped() {
                // A worker may be waiting for input that will never come.
                std::process::exit(printer.finish().into());
            }
        }
    });
}

fn work(
    job: &Job<'_>,
    reader: &Mutex<Reader<'_>>,
    queue: &SyncSender<Turn>,
    is_capped: &AtomicBool,
) {
    let mut done = None;
    while let Some((batch, outputs)) = take_turn(reader, queue, done.take()) {
        job.work_through(&batch, is_capped.load(Ordering::Relaxed), |output| {
            outputs.send(output).map_or(ControlFlow::Break(()), ControlFlow::Continue)
        });
        done = Some(batch);
    }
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
                let (source, length) = (batch.source.clone(), batch.bytes.len());
                queue.send(Turn::Batch { source, length, outputs }).ok()?;
                return Some((batch, sender));
            }
            Event::End(end) => queue.send(Turn::End(end)).ok()?,
        }
    }
}

fn print(turn: Turn, printer: &mut Printer<'_>) {
    match turn {
        Turn::Batch { source, length, outputs } => {
            printer.start_batch(&source, length);
            let _ = outputs.iter().try_for_each(|output| printer.print(&source, output));
            printer.end_batch(&source);
        }
        Turn::End(end) => printer.end_source(end),
    }
}

//! Takes each batch's output in order: prints it, or rewrites its file, and sums the run up.

use std::ffi::OsString;
use std::io::{self, ErrorKind, IsTerminal, Write};
use std::ops::ControlFlow;
use std::process::ExitCode;
use std::sync::Arc;
use std::time::{Duration, Instant};

use anstream::stream::RawStream;
use anstream::{AutoStream, ColorChoice};
use indicatif::HumanCount;

use super::listing::{LISTED, counted};
use super::messages::{Format, Message, Output};
use super::rewrite::Rewriter;
use super::streams::Streams;
use super::summary::Summary;
use super::tally::Tally;
use super::unique::Unique;
use crate::bytes::{Encoding, Source};
use crate::output::Settings;
use crate::records::End;

/// A terminal gets this many diagnostics, and a count of the rest.
const MOST_DIAGNOSTICS: u64 = 20;

/// A run that has taken this long shows its progress.
const PATIENCE: Duration = Duration::from_millis(500);

pub struct Printer<'a> {
    settings: Settings,
    streams: Streams<'a>,
    rewriter: Rewriter,
    /// Whether standard error is a terminal.
    is_watched: bool,
    /// The counts of the current source. The next two fields are its name and its number of stray
    /// lines.
    tally: Tally,
    source: String,
    strays: u64,
    summary: Summary,
    /// The positions so far, if duplicates are dropped.
    unique: Option<Unique>,
    diagnostics: u64,
    has_failed: bool,
    started: Instant,
    bytes_read: u64,
    /// The total size of the inputs, for the progress bar. It is known only if all are plain files.
    total_bytes: Option<u64>,
    is_typed: bool,
    is_in_a_batch: bool,
    /// Whether the copy printed so far ends in the middle of a line.
    is_in_a_line: bool,
    /// Whether a source ended in the middle of a line, so that the next copy needs a line end first.
    owes_a_line_end: bool,
}

/// Prints all that a command with no input has to say.
pub fn print_text(text: &[u8]) -> ExitCode {
    let (mut stdout, mut stderr) = (io::stdout(), io::stderr());
    let mut printer = Printer::new(&[], Settings::default(), &mut stdout, &mut stderr);
    printer.streams.write_results(text);
    printer.finish().into()
}

impl<'a> Printer<'a> {
    pub fn new(
        arguments: &[OsString],
        settings: Settings,
        stdout: &'a mut dyn Write,
        stderr: &'a mut dyn Write,
    ) -> Self {
        let length = |argument| {
            std::fs::metadata(argument).ok().filter(|file| file.is_file()).map(|file| file.len())
        };
        Self {
            unique: settings.is_unique.then(Unique::default),
            settings,
            streams: Streams::new(stdout, stderr),
            rewriter: Rewriter::default(),
            is_watched: io::stderr().is_terminal(),
            tally: Tally::default(),
            diagnostics: 0,
            source: String::new(),
            strays: 0,
            summary: Summary::default(),
            has_failed: false,
            started: Instant::now(),
            bytes_read: 0,
            total_bytes: arguments.iter().map(length).sum(),
            is_typed: false,
            is_in_a_batch: false,
            is_in_a_line: false,
            owes_a_line_end: false,
        }
    }

    pub fn format(&self) -> Format {
        Format {
            json: self.settings.json,
            keeps: self.settings.wanted.keeps,
            colour_results: has_colours(io::stdout()),
            colour_diagnostics: has_colours(io::stderr()),
            ..Format::default()
        }
    }

    /// Whether further diagnostics are hidden. They never are for someone who is typing positions.
    pub fn is_capped(&self) -> bool {
        self.is_watched && !self.is_typed && self.diagnostics >= MOST_DIAGNOSTICS
    }

    /// Output that cannot be written ends a run, unless its results go to files.
    pub fn has_stopped(&self) -> bool {
        self.streams.error.is_some() && !self.settings.rewrites
    }

    pub fn start_batch(&mut self, source: &Source, length: usize) {
        (self.is_typed, self.is_in_a_batch) = (source.is_typed, true);
        self.source.clone_from(&source.name);
        self.bytes_read += length as u64;
        // An archive's length says nothing of how much it holds.
        self.total_bytes
            .take_if(|_| source.archive.is_some() || source.encoding != Encoding::Bytes);
    }

    pub fn print(&mut self, source: &Arc<Source>, mut output: Output) -> ControlFlow<()> {
        if let Some(unique) = &mut self.unique {
            unique.drop_duplicates(&mut output, source);
        }
        self.is_in_a_batch = !output.ends_its_batch;
        self.tally.add(output.tally);
        if self.settings.rewrites {
            self.rewriter.add(source, output.copy, output.has_changes);
        } else if !output.copy.is_empty() {
            self.print_copy(source, output.copy);
        }
        for message in output.messages {
            match message {
                Message::Results(text) if !text.is_empty() => {
                    let first = std::mem::take(&mut self.settings.separator);
                    self.streams.write_results(&text[first.len()..]);
                }
                Message::Results(_) => {}
                Message::Stray(_) if self.strays >= LISTED as u64 && !self.is_typed => {
                    self.strays += 1
                }
                Message::Diagnostic(ref text) | Message::Stray(ref text) => {
                    self.strays +=
                        u64::from(matches!(message, Message::Stray(_)) && !self.is_typed);
                    if !self.is_capped() {
                        self.streams.write_message(text);
                    }
                    self.diagnostics += 1;
                }
            }
        }
        if self.has_stopped() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    /// Prints part of the copy, after a line end if the previous source lacked its last one.
    fn print_copy(&mut self, source: &Source, mut copy: Vec<u8>) {
        if std::mem::take(&mut self.owes_a_line_end) {
            copy.insert(0, b'\n');
        }
        self.is_in_a_line = !matches!(copy.last(), Some(b'\n' | b'\r'));
        self.streams.write_results(&source.encoding.restore(copy));
    }

    pub fn end_batch(&mut self, source: &Arc<Source>) {
        if self.is_in_a_batch && !self.has_stopped() {
            self.fail(&format!("{}: a bug in feen has left some records unread", source.name));
            if self.settings.rewrites {
                self.rewriter.abandon(source);
            }
        }
        if self.is_watched && !self.is_typed && self.started.elapsed() > PATIENCE {
            let progress = self.streams.progress(self.total_bytes);
            progress.set_position(self.bytes_read);
            progress
                .set_message(counted(self.summary.total.records + self.tally.records, "position"));
        }
    }

    /// A file is replaced only here, once all of it has been read and every batch has ended.
    pub fn end_source(&mut self, end: End) {
        self.owes_a_line_end = self.is_in_a_line;
        self.unique.iter_mut().for_each(|unique| unique.is_after_a_cr = false);
        let rewriter = std::mem::take(&mut self.rewriter);
        let ended = end
            .and_then(|ended| rewriter.finish().map(|()| ended))
            .map_err(|message| self.fail(&message));
        let unshown = std::mem::take(&mut self.strays).saturating_sub(LISTED as u64);
        self.summary.add(&self.source, std::mem::take(&mut self.tally), unshown, ended.ok());
    }

    pub fn fail(&mut self, message: &str) {
        self.has_failed = true;
        self.streams.write_message(&format!("feen: {message}\n"));
    }

    /// Closes the run, and gives its exit status.
    pub fn finish(&mut self) -> u8 {
        self.streams.clear_progress();
        // A closed pipe may have stopped the run in a source.
        self.summary.total.add(std::mem::take(&mut self.tally));
        if self.streams.error.is_none() {
            let summary: String =
                self.last_lines().iter().map(|line| format!("{line}\n")).collect();
            self.streams.write_message(&summary);
        }
        // A closed pipe only means that whoever was reading has had enough.
        if let Some(error) =
            self.streams.error.take_if(|error| error.kind() != ErrorKind::BrokenPipe)
        {
            self.fail(&format!("cannot write the output: {error}"));
        }
        if self.has_failed { 2 } else { self.summary.has_faults(&self.settings).into() }
    }

    fn last_lines(&self) -> Vec<String> {
        let mut lines = self.summary.notes(&self.settings);
        if self.is_capped() && self.diagnostics > MOST_DIAGNOSTICS {
            let more = HumanCount(self.diagnostics - MOST_DIAGNOSTICS);
            lines.push(format!("… and {more} more; send standard error to a file to see them all"));
        }
        lines.extend(self.summary.verdict(&self.settings).filter(|_| self.is_watched));
        lines
    }
}

/// Creating the `AutoStream` also turns on escape codes in a Windows console.
fn has_colours(stream: impl RawStream) -> bool {
    AutoStream::auto(stream).current_choice() == ColorChoice::AlwaysAnsi
}

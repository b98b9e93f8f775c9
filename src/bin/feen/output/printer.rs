//! The one place that writes to standard output and standard error.

use std::ffi::OsString;
use std::io::{self, ErrorKind, IsTerminal, Write};
use std::time::{Duration, Instant};

use anstream::stream::RawStream;
use anstream::{AutoStream, ColorChoice};
use feen::Note;
use indicatif::{HumanCount, ProgressBar, ProgressStyle};

use super::messages::{Format, Message, Output, Tally};
use crate::bytes::{Encoding, Source};
use crate::output::Settings;

/// A terminal gets this many diagnostics, and a count of the rest.
const MOST_DIAGNOSTICS: u64 = 20;

/// A run that has taken this long shows its progress.
const PATIENCE: Duration = Duration::from_millis(500);

pub struct Printer {
    settings: Settings,
    /// Whether a person is watching standard error.
    is_watched: bool,
    tally: Tally,
    diagnostics: u64,
    has_failed: bool,
    started: Instant,
    bytes_read: u64,
    /// If every input is a file.
    total_bytes: Option<u64>,
    is_typed: bool,
    /// Whether a copy of the input has stopped in a line, and whether its source has ended since.
    is_in_a_line: bool,
    owes_a_line_end: bool,
    progress: Option<ProgressBar>,
}

impl Printer {
    pub fn new(arguments: &[OsString], settings: Settings) -> Self {
        let length = |argument| {
            std::fs::metadata(argument).ok().filter(|file| file.is_file()).map(|file| file.len())
        };
        Self {
            settings,
            is_watched: io::stderr().is_terminal(),
            tally: Tally::default(),
            diagnostics: 0,
            has_failed: false,
            started: Instant::now(),
            bytes_read: 0,
            total_bytes: arguments.iter().map(length).sum(),
            is_typed: false,
            is_in_a_line: false,
            owes_a_line_end: false,
            progress: None,
        }
    }

    pub fn format(&self) -> Format {
        Format {
            json: self.settings.json,
            keeps: self.settings.wanted.keeps,
            colour_results: has_colours(io::stdout()),
            colour_diagnostics: has_colours(io::stderr()),
            is_capped: false,
        }
    }

    /// Someone who types positions gets an answer to each.
    pub fn is_capped(&self) -> bool {
        self.is_watched && !self.is_typed && self.diagnostics >= MOST_DIAGNOSTICS
    }

    pub fn print(&mut self, source: &Source, output: Output) -> io::Result<()> {
        self.is_typed = source.is_typed;
        self.tally.add(output.tally);
        // An archive's length says nothing of how much it holds.
        self.total_bytes
            .take_if(|_| source.archive.is_some() || source.encoding != Encoding::Bytes);
        if !output.copy.is_empty() {
            self.print_copy(source, output.copy)?;
        }
        for message in output.messages {
            match message {
                Message::Results(text) if io::stdout().is_terminal() => {
                    self.above_progress(io::stdout(), &text)?
                }
                Message::Results(text) => io::stdout().write_all(&text)?,
                Message::Diagnostic(text) => {
                    if !self.is_capped() {
                        self.above_progress(io::stderr(), text.as_bytes())?;
                    }
                    self.diagnostics += 1;
                }
            }
        }
        io::stdout().flush()
    }

    /// The last line of one source must not run on into the first of the next.
    fn print_copy(&mut self, source: &Source, mut copy: Vec<u8>) -> io::Result<()> {
        if std::mem::take(&mut self.owes_a_line_end) {
            copy.insert(0, b'\n');
        }
        self.is_in_a_line = !matches!(copy.last(), Some(b'\n' | b'\r'));
        io::stdout().write_all(&source.encoding.restore(copy))
    }

    pub fn advance(&mut self, bytes: usize) {
        self.bytes_read += bytes as u64;
        if self.is_watched && !self.is_typed && self.started.elapsed() > PATIENCE {
            let progress = self.progress.get_or_insert_with(|| progress_bar(self.total_bytes));
            progress.set_position(self.bytes_read);
            progress.set_message(positions(self.tally.records));
        }
    }

    pub fn end_source(&mut self, remark: Option<String>) -> io::Result<()> {
        self.owes_a_line_end = self.is_in_a_line;
        remark.map_or(Ok(()), |remark| self.say(&format!("note: {remark}")))
    }

    pub fn fail(&mut self, message: &str) -> io::Result<()> {
        self.has_failed = true;
        self.say(&format!("feen: {message}"))
    }

    /// Closes the run, and gives its exit status. `printed` is how writing has gone.
    pub fn finish(&mut self, printed: io::Result<()>) -> u8 {
        if let Some(progress) = self.progress.take() {
            progress.finish_and_clear();
        }
        match printed.and_then(|()| self.summarise()) {
            // Whoever was reading has had enough.
            Err(error) if error.kind() == ErrorKind::BrokenPipe => {}
            // If this cannot be said either, the status says it.
            Err(error) => drop(self.fail(&format!("cannot write the output: {error}"))),
            Ok(()) => {}
        }
        if self.has_failed { 2 } else { u8::from(self.tally.refused + self.tally.to_repair > 0) }
    }

    fn summarise(&self) -> io::Result<()> {
        for note in Note::ALL {
            if let count @ 1.. = self.tally.count(*note) {
                self.say(&format!("note[{note}]: {}: {}", positions(count), note.description()))?;
            }
        }
        if self.is_capped() && self.diagnostics > MOST_DIAGNOSTICS {
            let more = HumanCount(self.diagnostics - MOST_DIAGNOSTICS);
            self.say(&format!("… and {more} more; send standard error to a file to see them all"))?;
        }
        let Tally { records, refused, to_repair, passed_over, .. } = self.tally;
        if passed_over > 0 {
            let (count, plural) =
                (HumanCount(passed_over), if passed_over == 1 { "" } else { "s" });
            self.say(&format!("note: passed over {count} line{plural} with no position"))?;
        }
        if self.tally.find_would_help && 2 * refused > records {
            self.say("note: some of these lines hold a position beside other text; `--find` takes it from wherever it stands, and `--column` from a table")?;
        }
        if let Some(remark) = self.settings.about_several.filter(|_| records - refused > 1) {
            self.say(&format!("note: {remark}"))?;
        }
        if self.is_watched && (records > 1 || records == 1 && self.settings.is_silent) {
            let [good, refused] = [records - refused - to_repair, refused].map(HumanCount);
            let to_repair = match to_repair {
                0 => String::new(),
                count => format!(", {} to repair", HumanCount(count)),
            };
            self.say(&format!(
                "{}: {good} good{to_repair}, {refused} refused",
                positions(records)
            ))?;
        }
        Ok(())
    }

    fn say(&self, line: &str) -> io::Result<()> {
        self.above_progress(io::stderr(), format!("{line}\n").as_bytes())
    }

    fn above_progress(&self, mut stream: impl Write, text: &[u8]) -> io::Result<()> {
        let mut write = || stream.write_all(text);
        match &self.progress {
            Some(progress) => progress.suspend(write),
            None => write(),
        }
    }
}

/// Making the stream is what lets a console of Windows take escape codes.
fn has_colours(stream: impl RawStream) -> bool {
    AutoStream::auto(stream).current_choice() == ColorChoice::AlwaysAnsi
}

fn positions(count: u64) -> String {
    format!("{} position{}", HumanCount(count), if count == 1 { "" } else { "s" })
}

fn progress_bar(total_bytes: Option<u64>) -> ProgressBar {
    let (bar, template) = match total_bytes {
        Some(total) => (ProgressBar::new(total), "{bar:30} {percent}% {msg}"),
        None => (ProgressBar::new_spinner(), "{spinner} {msg}"),
    };
    bar.with_style(ProgressStyle::with_template(template).expect("the template is valid"))
}

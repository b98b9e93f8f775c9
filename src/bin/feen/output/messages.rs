//! What a command has to say about some records, on its way to the printer.

use std::ops::Range;

use feen::{Game, Notes};

use super::diagnostic;
use super::json::{Array, Fields, Json, Verbatim, object};
use super::tally::Tally;
use crate::bytes::lines;
use crate::bytes::training::untranscoded;
use crate::fault::Fault;
use crate::records::Record;
use crate::search;

const FORMULA: &str = "some cells now start with `+` or `-`, which a spreadsheet takes for a formula; \
                       import that column as text";

/// One piece of output, for standard output or standard error.
pub enum Message {
    Results(Vec<u8>),
    Diagnostic(String),
    /// The diagnostic of a line that is no position at all. Only a source's first few are shown.
    Stray(String),
}

#[derive(Clone, Copy, Default)]
pub struct Format {
    pub json: bool,
    /// Whether a result takes its position's place in a copy of the input.
    pub keeps: bool,
    /// Whether each result is the training record's original bytes. Nothing else in such a file is
    /// copied.
    pub copies_records: bool,
    pub colour_results: bool,
    pub colour_diagnostics: bool,
    /// Set once the printer shows no more diagnostics, which then need not be drawn.
    pub is_capped: bool,
}

/// Under `--unique`, a record's result, which is dropped if its position has been seen.
pub struct Candidate {
    pub key: u128,
    /// These notes are counted only if the record is not a duplicate.
    pub notes: Notes,
    pub line: u64,
    /// The index of the message that `bytes` is a range of, or `None` for the copy of the input.
    pub message: Option<usize>,
    pub bytes: Range<usize>,
    /// Set if the lines under this record depend on it, so that it cannot be dropped. Holds the
    /// index of the message reserved for that refusal, and the record's original line.
    pub refusal: Option<(usize, Vec<u8>)>,
}

pub struct Replacement {
    /// The range of the block that `text` replaces, and the range of the whole line or row.
    replaced: Range<usize>,
    row: Range<usize>,
    text: String,
}

#[derive(Default)]
pub struct Output {
    pub format: Format,
    pub messages: Vec<Message>,
    /// The last record's result, until it is put in the copy.
    pub replacement: Option<Replacement>,
    /// The next part of the copy of the input, and whether any position in it was replaced.
    pub copy: Vec<u8>,
    pub has_changes: bool,
    /// Under `--unique`, the results that are kept only if their positions are new.
    pub candidates: Vec<Candidate>,
    pub tally: Tally,
    /// Roughly, the bytes of the messages.
    pub size: usize,
    /// Whether this is the batch's last output. If none arrives, some records were left unread.
    pub ends_its_batch: bool,
}

impl Output {
    pub fn new(format: Format) -> Self {
        Self { format, ..Self::default() }
    }

    /// Outputs `text` as the record's result. When a KIF, CSA or training file is being copied, the
    /// original record is kept instead.
    pub fn result(&mut self, record: &Record<'_>, text: String) -> Result<(), Refusal> {
        if self.format.copies_records {
            self.write(|out| out.extend(untranscoded(record.context.text.as_bytes())));
        } else if self.format.keeps && record.notation_of_file().is_some() {
            let (row, text) = (record.row(), String::new());
            self.replacement = Some(Replacement { replaced: row.end..row.end, row, text });
        } else if self.format.keeps {
            if text.contains('\n') {
                let message = "the result has several lines, and this file has no place for them; leave out `--keep`";
                return Err(Refusal(vec![Fault::of_record(0..0, message)]));
            }
            if !record.context.source.encoding.can_spell(&text) {
                let message = "the result has a character that this file's encoding lacks; leave out `--keep`";
                return Err(Refusal(vec![Fault::of_record(0..0, message)]));
            }
            if record.would_be_a_formula(&text) {
                self.tally.remark(FORMULA);
            }
            let (replaced, text) = record.replacement(text);
            self.replacement = Some(Replacement { replaced, row: record.row(), text });
        } else {
            self.line(&text);
        }
        Ok(())
    }

    /// Copies `block` from `copied` on, with the replacement. Returns how far it is copied now.
    pub fn copy_through(&mut self, block: &[u8], copied: usize, replacement: Replacement) -> usize {
        let Replacement { replaced, row, text } = replacement;
        self.copy.extend_from_slice(&block[copied..replaced.start]);
        let start_of_text = self.copy.len();
        self.copy.extend_from_slice(text.as_bytes());
        self.has_changes = true;
        // Dropping a duplicate removes its whole row, so the candidate covers the row and its line
        // end.
        let Some(candidate) = self.candidates.last_mut() else { return replaced.end };
        let end = lines::at(block, row.end).map_or(row.end, |rest| rest.next);
        self.copy.extend_from_slice(&block[replaced.end..end]);
        candidate.bytes = start_of_text - (replaced.start - row.start)..self.copy.len();
        if let Some((_, original)) = &mut candidate.refusal {
            *original = block[row.start..end].into();
        }
        end
    }

    pub fn line(&mut self, text: &str) {
        self.write(|out| {
            out.extend_from_slice(text.as_bytes());
            out.push(b'\n');
        });
    }

    /// Lets `write` add to the results.
    #[inline]
    pub fn write<T>(&mut self, write: impl FnOnce(&mut Vec<u8>) -> T) -> T {
        if !matches!(self.messages.last(), Some(Message::Results(_))) {
            self.messages.push(Message::Results(Vec::new()));
        }
        let Some(Message::Results(results)) = self.messages.last_mut() else { unreachable!() };
        let before = results.len();
        let outcome = write(results);
        self.size += results.len() - before;
        outcome
    }

    /// Prints an object: the record's place, and then what `fill` adds.
    #[inline]
    pub fn json(&mut self, record: &Record<'_>, fill: impl FnOnce(&mut Fields<'_>)) {
        let all = object(|fields| {
            fields.add("line", record.line());
            if let Some(path) = &record.context.source.path_in_json {
                fields.add("file", Verbatim(path));
            }
            fill(fields);
            if let Some(labels) = record.labels() {
                fields
                    .add("move", labels.best_move)
                    .add("score", labels.score)
                    .add("result", labels.result);
            }
        });
        self.write(|out| {
            all.write(out);
            out.push(b'\n');
        });
    }

    /// Registers the last result as a candidate for `--unique`. `size` is the value of `self.size`
    /// before that result was written.
    pub fn offer(&mut self, record: &Record<'_>, key: u128, notes: Notes, size: usize) {
        let (message, end) = match self.messages.last() {
            Some(Message::Results(results)) => (self.messages.len() - 1, results.len()),
            _ => (0, 0),
        };
        let message = (!self.format.keeps).then_some(message);
        let refusal = record.has_lines_under().then(|| {
            self.messages.push(Message::Results(Vec::new()));
            (self.messages.len() - 1, Vec::new())
        });
        self.candidates.push(Candidate {
            key,
            refusal,
            line: record.line(),
            notes,
            message,
            bytes: end - (self.size - size)..end,
        });
    }

    #[inline]
    pub fn note(&mut self, record: &Record<'_>, notes: Notes) {
        if !notes.is_empty() {
            self.tally.notes.of(notes).add(|| record.line());
        }
    }

    /// Counts the game that a record has been taken for, unless it was named.
    #[inline]
    pub fn count_game(&mut self, record: &Record<'_>, game: Option<Game>) {
        if let Some(game) = game.filter(|_| !record.names_its_game()) {
            self.tally.guesses.of(game).add(|| record.line());
        }
    }

    pub fn refuse(&mut self, record: &Record<'_>, refusal: Refusal) {
        self.tally.refused += 1;
        // The record is tested first, since its line may be long and have many others.
        let has_no_sign = |text: &str| !search::may_hold_a_position(text.as_bytes());
        let is_stray = has_no_sign(record.text()) && has_no_sign(&record.context.text);
        self.tally.strays += u64::from(is_stray && record.is_a_line());
        let may_be_double_byte = record.context.text.may_be_double_byte();
        let faults = Vec::from_iter(
            refusal.0.into_iter().map(|fault| fault.blaming_the_encoding(may_be_double_byte)),
        );
        if self.format.json {
            return self.json(record, |fields| {
                faults[0].describe(fields);
                fields.add("valid", false);
                if faults.iter().all(|fault| fault.code.rule() == "11.5") {
                    let findings =
                        faults.iter().map(|fault| object(|finding| fault.describe(finding)));
                    fields.add("findings", Array(findings));
                }
            });
        }
        for fault in &faults {
            let text = match self.format.is_capped {
                true => String::new(),
                false => diagnostic::render(record, fault, self.format.colour_diagnostics),
            };
            self.size += text.len() + size_of::<Message>();
            let is_stray = is_stray && fault.code == feen::ErrorCode::UnknownNotation;
            self.messages.push(if is_stray {
                Message::Stray(text)
            } else {
                Message::Diagnostic(text)
            });
        }
    }
}

/// Why a record is refused: one fault, or all the findings of a game check.
pub struct Refusal(pub Vec<Fault>);

impl From<feen::Error> for Refusal {
    fn from(error: feen::Error) -> Self {
        Self(vec![error.into()])
    }
}

impl Fault {
    fn describe(&self, fields: &mut Fields<'_>) {
        fields
            .add("code", self.code.name())
            .add("rule", self.code.rule())
            .add("offset", self.span.start)
            .add("length", self.span.len())
            .add("message", &*self.message);
    }
}

use std::borrow::Cow;
use std::cell::Cell;
use std::ops::Range;

use feen::{Game, Notation, Note, Notes, Options};

use super::quoting::{Quoting, percent_encoded};
use super::training::{self, Labels};
use crate::bytes::lines::Place;
use crate::bytes::{Source, Text};

/// The line, row or tag in which a position stands.
pub struct Context<'a> {
    pub source: &'a Source,
    pub text: Text<'a>,
    pub place: Place,
    /// The range of this context's bytes in its block.
    pub bytes: Range<usize>,
    /// The last offset whose line and column were computed. A line may have many positions, so
    /// counting resumes from there.
    counted: Cell<(usize, Place)>,
}

impl<'a> Context<'a> {
    pub fn new(source: &'a Source, text: Text<'a>, place: Place, bytes: Range<usize>) -> Self {
        Self { source, text, place, bytes, counted: Cell::new((0, place)) }
    }

    fn place_of(&self, offset: usize) -> Place {
        let last = Some(self.counted.get()).filter(|&(counted, _)| counted <= offset);
        let (counted, place) = last.unwrap_or((0, self.place));
        place.after(&self.text.as_bytes()[counted..offset])
    }
}

/// The part of a context that a container gives: the whole line, a cell, or a string's inside.
#[derive(Clone)]
pub struct Field {
    pub range: Range<usize>,
    pub quoting: Quoting,
}

impl Field {
    pub fn whole(text: &str) -> Self {
        Self { range: 0..text.len(), quoting: Quoting::None }
    }
}

/// What the text round a position says about it.
#[derive(Clone, Copy, Default)]
pub struct Hints {
    pub game: Option<Game>,
    /// Whether `--game` names the game, or a URL that the library will read does.
    pub is_named: bool,
    pub notation: Option<Notation>,
    /// Whether `notation` is that of the whole file, whose records have moves or labels that depend on their positions.
    pub is_the_files: bool,
    pub is_in_a_url: bool,
    pub is_a_cell: bool,
    /// Whether the next line has no position, and so may belong to this one, as a book's moves do.
    pub has_lines_under: bool,
    pub notes: Notes,
}

impl Hints {
    pub fn note(&mut self, note: Note) {
        self.notes = self.notes | Notes::from_iter([note]);
    }
}

/// One position to work on.
pub struct Record<'a> {
    pub context: &'a Context<'a>,
    pub(super) field: &'a Field,
    /// The position, unescaped, and where it starts in the context.
    pub(super) text: &'a str,
    pub(super) start: usize,
    pub(super) hints: Hints,
}

impl Record<'_> {
    pub fn text(&self) -> &str {
        self.text
    }

    pub fn is_a_line(&self) -> bool {
        self.field.quoting == Quoting::None
            && !self.hints.is_the_files
            && self.context.source.training().is_none()
    }

    pub fn names_its_game(&self) -> bool {
        self.hints.is_named || self.hints.game.is_some()
    }

    pub fn has_lines_under(&self) -> bool {
        self.hints.has_lines_under
    }

    pub fn line(&self) -> u64 {
        self.place(0).line
    }

    /// Where an offset in the position is in its source.
    pub fn place(&self, offset: usize) -> Place {
        self.context.counted.set((self.start, self.context.place_of(self.start)));
        self.context.place_of(self.origin(offset))
    }

    /// Where an offset in the position is in its context.
    pub fn origin(&self, offset: usize) -> usize {
        let Field { range, quoting } = self.field;
        self.start + quoting.origin(&self.context.text[self.start..range.end], offset)
    }

    pub fn notation(&self, named: Option<Notation>) -> Option<Notation> {
        named.or(self.hints.notation)
    }

    /// The notation of its file, if that kind of file has only one.
    pub fn notation_of_file(&self) -> Option<Notation> {
        self.hints.notation.filter(|_| self.hints.is_the_files)
    }

    /// The move, score and result, if this is a valid training record.
    pub fn labels(&self) -> Option<Labels> {
        let format = self.context.source.training().filter(|_| self.hints.is_the_files)?;
        Labels::of(format, &self.context.text).ok()
    }

    /// The move number, if this is a training record that has one.
    pub fn move_number(&self) -> Option<u32> {
        training::move_number(self.context.source.training()?, &self.context.text)
    }

    /// Combines `notes`, from reading the position, with the notes from extracting it from its
    /// record.
    pub fn notes_with(&self, notes: Notes) -> Notes {
        self.hints.notes | notes
    }

    /// The options, with this record's own game.
    pub fn options<'a>(&self, options: &'a Options) -> Cow<'a, Options> {
        self.hints
            .game
            .map_or(Cow::Borrowed(options), |game| Cow::Owned(options.clone().with_game(game)))
    }

    /// The range of the record's whole line or row in the block, without the line end.
    pub fn row(&self) -> Range<usize> {
        self.context.bytes.clone()
    }

    /// Whether a spreadsheet would take its cell for a formula, with `text` in the position's place.
    pub fn would_be_a_formula(&self, text: &str) -> bool {
        self.hints.is_a_cell
            && self.start == self.field.range.start
            && text.starts_with(['=', '+', '-', '@'])
    }

    /// The bytes of the block that must change for the position to become `text`, and what they become.
    pub fn replacement(&self, text: String) -> (Range<usize>, String) {
        let (context, Field { range, quoting }) = (self.context, self.field);
        let byte = |offset| context.bytes.start + context.text.origin(offset);
        let (start, end) = (self.origin(0), self.origin(self.text.len()));
        let text = if self.hints.is_in_a_url { percent_encoded(&text) } else { text };
        if !quoting.needs_quotes(&text) {
            return (byte(start)..byte(end), quoting.escape(text));
        }
        let cell =
            [&context.text[range.start..start], &text, &context.text[end..range.end]].concat();
        (byte(range.start)..byte(range.end), format!("\"{}\"", Quoting::Quoted.escape(cell)))
    }
}

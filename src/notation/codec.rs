//! How a notation's text becomes a position and back, and the steps that every conversion shares.

use core::fmt::Display;

use crate::error::{Error, Result};
use crate::game::checks::{Allowed, Subject, by_definition, placed};
use crate::game::{Game, Spelling, Symmetries};
use crate::model::{Clocks, Position};
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::prelude::*;
use crate::syntax::{Node, Spans};

/// What a notation's text is made of.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    Line,
    Lines,
    /// In hexadecimal.
    Bytes,
}

/// What a move number counts. Clocks carry over between notations that count alike.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Counting {
    Moves,
    Plies,
}

/// How a notation's text is parsed. `Display` gives the standard spelling.
pub(crate) trait Text: Display + Sized {
    const FORM: Form = Form::Line;

    fn tree(text: &str) -> Result<Node>;

    fn read(text: &str, options: &Options, notes: &mut Notes) -> Result<Self>;
}

/// How a typed value, which holds all that its notation can say, maps to a position and back.
///
/// A notation needs the first two methods. The next ones have defaults for a notation that holds a
/// position and no more. The last three are the same for all.
pub(crate) trait Codec: Text {
    const COUNTING: Option<Counting> = None;

    /// The position that this stands for, before any override of styles.
    fn own_position(&self, options: &Options, notes: &mut Notes) -> Result<Position>;

    /// The nearest value to `position`. What it loses is found by `of_position`.
    fn nearest_to(position: &Position, options: &Options, notes: &mut Notes) -> Result<Self>;

    /// Applies the options to a value that is converted to its own notation.
    fn apply_options(&mut self, _options: &Options, _notes: &mut Notes) -> Result<()> {
        Ok(())
    }

    /// Takes over what a position cannot hold from `source`, whose position this is after `change`.
    /// It removes the notes of what it has saved.
    fn take_fields(&mut self, _source: &Self, _change: Symmetries, _notes: &mut Notes) {}

    /// A text that is the same for two values whose positions are, unless they differ in a field
    /// that matters to the game. Where they have no position, it also tells the boards apart.
    fn identity_text(self) -> String {
        self.to_string()
    }

    fn clocks(&self) -> Option<Clocks> {
        None
    }

    /// The file of a double step, which has a mark in the position only if the pawn can be taken.
    fn en_passant_file(&self) -> Option<usize> {
        None
    }

    /// The game that it has been read as, if the notation depends on one.
    fn game(&self) -> Option<Game> {
        None
    }

    /// What a game's checks need of it and of `text`, from which it has been read. A value that cannot
    /// become a position may still be checked.
    fn checkable<'a>(&self, text: &'a str, options: &Options) -> Result<Checkable<'a>> {
        Checkable::of(self, Spans::whole(text), options)
    }

    fn position(&self, options: &Options, notes: &mut Notes) -> Result<Position> {
        let mut position = self.own_position(options, notes)?;
        position.styles = options.styles.unwrap_or(position.styles);
        notes.add_if(self.clocks().is_some(), Note::ClocksDropped);
        Ok(position)
    }

    /// Reads its own result back, so that no notation can lose a part of the position in silence.
    fn of_position(position: &Position, options: &Options, notes: &mut Notes) -> Result<Self> {
        // The caller has no text for a fault to point into.
        let unplaced = |error: Error| error.at(0..0);
        let value = Self::nearest_to(position, options, notes).map_err(unplaced)?;
        let back = value.position(options, &mut Notes::default()).map_err(unplaced)?;
        note_losses(position, &back, options, notes);
        Ok(value)
    }

    /// Its counterpart after a mirror or a swap, with its clocks and other fields.
    fn changed(&self, change: Symmetries, options: &Options, notes: &mut Notes) -> Result<Self> {
        let (game, clocks) = (options.game.or(self.game()), self.clocks().or(options.clocks));
        let mut position = self.position(options, notes)?;
        change.apply(&mut position, game, options, notes)?;
        let options = Options { game, clocks, ..options.clone() };
        let options =
            options.carrying_double_step(self.en_passant_file(), change.mirror, &position, notes);
        let mut result = Self::of_position(&position, &options, notes)?;
        result.take_fields(self, change, notes);
        // The clocks have been kept, and styles were assumed only on the way.
        notes.remove(Note::ClocksDropped);
        notes.remove(Note::StylesAssumed);
        Ok(result)
    }
}

/// Notes how `back`, which was written and read again, differs from `position`.
fn note_losses(position: &Position, back: &Position, options: &Options, notes: &mut Notes) {
    let unmarked = |position: &Position| {
        position.hands.each_ref().map(|hand| hand.map(|piece| piece.keeping(0)))
    };
    let keeps_hands = back.hands == position.hands || unmarked(back) == unmarked(position);
    notes.add_if(
        back.squares != position.squares || keeps_hands && back.hands != position.hands,
        Note::MarksChanged,
    );
    notes.add_if(!keeps_hands, Note::HandsDropped);
    notes.add_if(back.styles != options.styles.unwrap_or(position.styles), Note::StylesDropped);
}

/// A position, with what its notation held beside it.
pub(crate) struct Decoded {
    pub position: Position,
    pub clocks: Option<Clocks>,
    /// The game that it was read as.
    pub game: Option<Game>,
    pub en_passant_file: Option<usize>,
}

impl Decoded {
    /// `length` is that of the text or the bytes, all of which an error without a place points to.
    pub fn of(
        value: impl Codec,
        length: usize,
        options: &Options,
        notes: &mut Notes,
    ) -> Result<Self> {
        let position = value.position(options, notes).map_err(|error| error.or_at(0..length))?;
        let (clocks, game, en_passant_file) =
            (value.clocks(), value.game(), value.en_passant_file());
        Ok(Self { position, clocks, game, en_passant_file })
    }
}

pub(crate) struct Checkable<'a> {
    pub position: Position,
    pub spans: Spans<'a>,
    /// The file of a double step, which has no mark unless the pawn can be taken.
    pub en_passant_file: Option<usize>,
    /// What is impossible in the fields that the position does not hold.
    pub findings: Vec<Error>,
}

impl<'a> Checkable<'a> {
    pub fn of(value: &impl Codec, spans: Spans<'a>, options: &Options) -> Result<Self> {
        let position = value.position(options, &mut Notes::default())?;
        Ok(Self { position, spans, en_passant_file: value.en_passant_file(), findings: Vec::new() })
    }

    /// The findings in `game` that are not allowed, placed in the text, which has this `spelling`.
    pub fn findings(&self, game: Game, spelling: Spelling, allowed: Allowed) -> Vec<Error> {
        let subject =
            Subject { position: &self.position, en_passant_file: self.en_passant_file, spelling };
        let mut findings =
            [placed(by_definition(subject, game), &self.spans), self.findings.clone()].concat();
        findings.retain(|finding| !allowed.contains(finding.code()));
        findings
    }
}

/// Gives a [`Codec`] its public methods.
macro_rules! typed_value {
    ($name:ident) => {
        impl $name {
            /// Reads the notation. `FromStr` does the same with no options, and drops the notes.
            pub fn parse(text: &str, options: &Options) -> Result<crate::Noted<Self>> {
                options.collect_notes(|notes| Self::read(text, options, notes))
            }

            /// The position that this stands for.
            pub fn to_position(&self, options: &Options) -> Result<crate::Noted<Position>> {
                options.collect_notes(|notes| self.position(options, notes))
            }

            /// A position in this notation.
            pub fn from_position(
                position: &Position,
                options: &Options,
            ) -> Result<crate::Noted<Self>> {
                options.collect_notes(|notes| Self::of_position(position, options, notes))
            }
        }

        impl core::str::FromStr for $name {
            type Err = crate::Error;

            fn from_str(text: &str) -> Result<Self> {
                Self::parse(text, &Options::new()).map(|noted| noted.value)
            }
        }
    };
}

pub(crate) use typed_value;

//! What a notation's typed value can do, and the steps that every conversion shares.

use std::fmt::Display;

use crate::error::{Error, Result};
use crate::game::{Game, Symmetries};
use crate::model::{Clocks, Position};
use crate::notation::outline::{Likeness, Outline};
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::syntax::{Ending, Node, Spans};

/// A value that holds all that its notation can say. `Display` gives the standard spelling.
pub(crate) trait Codec: Display + Sized {
    /// How much a text looks like this notation, at a glance.
    fn likeness(outline: &Outline<'_>, options: &Options) -> Likeness;

    /// How many bytes of the words after a board are its fields. A PDN tag has no board.
    fn after_board(_words: &str) -> (usize, Ending) {
        (0, Ending::Short)
    }

    fn tree(text: &str) -> Result<Node>;

    fn read(text: &str, options: &Options, notes: &mut Notes) -> Result<Self>;

    /// Makes `position` the one that this stands for, before any override of styles. It is filled
    /// in place, since copies of so large a value would be a quarter of reading a FEN.
    fn fill_position(
        &self,
        position: &mut Position,
        options: &Options,
        notes: &mut Notes,
    ) -> Result<()>;

    /// The nearest value to `position`. What it loses is found by `from_position`.
    fn nearest_to(position: &Position, options: &Options, notes: &mut Notes) -> Result<Self>;

    /// Applies the options to a value that is converted to its own notation.
    fn apply_options(&mut self, _options: &Options, _notes: &mut Notes) -> Result<()> {
        Ok(())
    }

    /// Takes over what a position cannot hold from `source`, whose position this is after `change`.
    /// It removes the notes of what it has saved.
    fn take_fields(&mut self, _source: &Self, _change: Symmetries, _notes: &mut Notes) {}

    /// A text that is the same for two records whose positions are, unless they differ in a field
    /// that matters to the game. Where they have no position, it also tells the boards apart.
    fn identity_text(self) -> String {
        self.to_string()
    }

    fn clocks(&self) -> Option<Clocks> {
        None
    }

    /// The game that it has been read as, if the notation depends on one.
    fn game(&self) -> Option<Game> {
        None
    }

    /// What a game's checks need of it. A record that cannot become a position may still be checked.
    fn checkable(&self, options: &Options) -> Result<Checkable> {
        Checkable::of(self, options)
    }

    /// Where its parts are in `text`, from which it has been read.
    fn spans<'a>(&self, text: &'a str, _: &Options) -> Result<Spans<'a>> {
        Ok(Spans::whole(text))
    }
}

pub(crate) struct Checkable {
    pub position: Position,
    /// The file of a double step, which has no mark unless the pawn can be taken.
    pub en_passant_file: Option<usize>,
    /// Whether it has a castling field that no mark stands for.
    pub claims_castling: bool,
}

impl Checkable {
    pub fn of(record: &impl Codec, options: &Options) -> Result<Self> {
        to_position(record, options, &mut Notes::default()).map(|position| Self {
            position,
            en_passant_file: None,
            claims_castling: false,
        })
    }
}

/// What a text has said beside its position.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Details {
    pub clocks: Option<Clocks>,
    pub game: Option<Game>,
}

impl Details {
    /// The game that is named comes before the notation's own.
    pub fn with_named_game(self, options: &Options) -> Self {
        Self { game: options.game.or(self.game), ..self }
    }
}

/// After a failure, `position` holds no valid position.
pub(crate) fn read_position_into(
    position: &mut Position,
    record: &impl Codec,
    options: &Options,
    notes: &mut Notes,
) -> Result<()> {
    record.fill_position(position, options, notes)?;
    position.styles = options.styles.unwrap_or(position.styles);
    notes.add_if(record.clocks().is_some(), Note::ClocksDropped);
    Ok(())
}

pub(crate) fn to_position(
    record: &impl Codec,
    options: &Options,
    notes: &mut Notes,
) -> Result<Position> {
    let mut position = Position::unfilled();
    read_position_into(&mut position, record, options, notes).map(|()| position)
}

/// Reads its own result back, so that no notation can lose a part of the position in silence.
pub(crate) fn from_position<R: Codec>(
    position: &Position,
    options: &Options,
    notes: &mut Notes,
) -> Result<R> {
    // The caller has no text for a fault to point into.
    let unplaced = |error: Error| error.at(0..0);
    let record = R::nearest_to(position, options, notes).map_err(unplaced)?;
    let back = to_position(&record, options, &mut Notes::default()).map_err(unplaced)?;
    let unmarked = |position: &Position| {
        position.hands.each_ref().map(|hand| hand.map(|piece| piece.keeping(0)))
    };
    let keeps_hands = back.hands == position.hands || unmarked(&back) == unmarked(position);
    notes.add_if(
        back.squares != position.squares || keeps_hands && back.hands != position.hands,
        Note::MarksChanged,
    );
    notes.add_if(!keeps_hands, Note::HandsDropped);
    notes.add_if(back.styles != options.styles.unwrap_or(position.styles), Note::StylesDropped);
    Ok(record)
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
                options.collect_notes(|notes| {
                    crate::notation::codec::to_position(self, options, notes)
                })
            }

            /// A position in this notation.
            pub fn from_position(
                position: &Position,
                options: &Options,
            ) -> Result<crate::Noted<Self>> {
                options.collect_notes(|notes| {
                    crate::notation::codec::from_position(position, options, notes)
                })
            }
        }

        impl std::str::FromStr for $name {
            type Err = crate::Error;

            fn from_str(text: &str) -> Result<Self> {
                Self::parse(text, &Options::new()).map(|noted| noted.value)
            }
        }
    };
}

pub(crate) use typed_value;

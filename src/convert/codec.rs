//! Each notation's typed value, behind one interface that works on text.

use std::marker::PhantomData;
use std::str::FromStr;

use crate::error::{Error, ErrorCode, Quote, Result};
use crate::game::Symmetries;
use crate::model::Position;
use crate::notation::codec::{self as record, Checkable, Codec as Record, Details};
use crate::notation::outline::{Likeness, Outline};
use crate::notation::{Enhanced, Expanded, Fen, Pdn, Sfen};
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::syntax::{Ending, Node, Spans};

pub(super) trait Codec {
    fn likeness(&self, outline: &Outline<'_>, options: &Options) -> Likeness;
    fn after_board(&self, words: &str) -> (usize, Ending);
    fn tree(&self, text: &str) -> Result<Node>;
    fn read(
        &self,
        position: &mut Position,
        text: &str,
        options: &Options,
        notes: &mut Notes,
    ) -> Result<Details>;
    fn write(&self, position: &Position, options: &Options, notes: &mut Notes) -> Result<String>;
    /// Converts the notation to itself, without a position in between.
    fn rewrite(&self, text: &str, options: &Options, notes: &mut Notes) -> Result<String>;
    fn checkable<'a>(&self, text: &'a str, options: &Options) -> Result<(Checkable, Spans<'a>)>;
    #[cfg(feature = "draw")]
    fn game(&self, text: &str, options: &Options, notes: &mut Notes)
    -> Result<Option<crate::Game>>;
}

impl<R: Record> Codec for PhantomData<R> {
    fn likeness(&self, outline: &Outline<'_>, options: &Options) -> Likeness {
        R::likeness(outline, options)
    }

    fn after_board(&self, words: &str) -> (usize, Ending) {
        R::after_board(words)
    }

    fn tree(&self, text: &str) -> Result<Node> {
        R::tree(text)
    }

    fn read(
        &self,
        position: &mut Position,
        text: &str,
        options: &Options,
        notes: &mut Notes,
    ) -> Result<Details> {
        // Borrow the record from its `Result`: `?` would copy this large value.
        let read = R::read(text, options, notes);
        let record = read.as_ref().map_err(Error::clone)?;
        let filled = record::read_position_into(position, record, options, notes);
        let details = Details { clocks: record.clocks(), game: record.game() };
        filled.map(|()| details).map_err(|error| error.or_at(0..text.len()))
    }

    fn write(&self, position: &Position, options: &Options, notes: &mut Notes) -> Result<String> {
        record::from_position::<R>(position, options, notes).map(|record| record.to_string())
    }

    fn rewrite(&self, text: &str, options: &Options, notes: &mut Notes) -> Result<String> {
        let mut record = R::read(text, options, notes)?;
        record.apply_options(options, notes)?;
        Ok(record.to_string())
    }

    fn checkable<'a>(&self, text: &'a str, options: &Options) -> Result<(Checkable, Spans<'a>)> {
        let record = R::read(text, options, &mut Notes::default())?;
        let checkable = record.checkable(options).map_err(|error| error.or_at(0..text.len()))?;
        Ok((checkable, record.spans(text, options)?))
    }

    #[cfg(feature = "draw")]
    fn game(
        &self,
        text: &str,
        options: &Options,
        notes: &mut Notes,
    ) -> Result<Option<crate::Game>> {
        Ok(R::read(text, options, notes)?.game())
    }
}

/// What `data_sets` and `duplicates` need of a notation. It is apart from `Codec`, whose methods are all linked into libfeen.
pub(super) trait DataSetCodec {
    /// Converts the notation to itself, with a change. All else that can be kept is.
    fn rewrite_changed(
        &self,
        text: &str,
        change: Symmetries,
        options: &Options,
        notes: &mut Notes,
    ) -> Result<String>;
    fn identity_text(&self, text: &str, options: &Options) -> Result<String>;
}

impl<R: Record> DataSetCodec for PhantomData<R> {
    fn rewrite_changed(
        &self,
        text: &str,
        change: Symmetries,
        options: &Options,
        notes: &mut Notes,
    ) -> Result<String> {
        let (source, whole) = (R::read(text, options, notes)?, 0..text.len());
        let (game, clocks) = (options.game.or(source.game()), source.clocks().or(options.clocks));
        let mut rewritten = || {
            let mut position = record::to_position(&source, options, notes)?;
            change.apply(&mut position, game, options, notes)?;
            let options = Options { game, clocks, ..options.clone() };
            let mut result: R = record::from_position(&position, &options, notes)?;
            result.take_fields(&source, change, notes);
            Ok(result.to_string())
        };
        let result = rewritten().map_err(|error: Error| error.or_at(whole))?;
        // The clocks have been kept, and styles were assumed only on the way.
        notes.remove(Note::ClocksDropped);
        notes.remove(Note::StylesAssumed);
        Ok(result)
    }

    fn identity_text(&self, text: &str, options: &Options) -> Result<String> {
        R::read(text, options, &mut Notes::default()).map(R::identity_text)
    }
}

/// Declares `Notation` from rows of `Variant = number, "name" => TypedValue;`.
macro_rules! notations {
    ($($(#[doc = $about:literal])+ $variant:ident = $value:literal, $name:literal => $record:ty;)+) => {
        numbered! {
            /// A way of writing positions.
            pub enum Notation: i32 as "FEEN_NOTATION" {
                $($(#[doc = $about])+ $variant = $value, $name;)+
            }
        }

        impl Notation {
            pub(super) fn codec(self) -> &'static dyn Codec {
                match self {
                    $(Self::$variant => &PhantomData::<$record>,)+
                }
            }

            pub(super) fn data_set_codec(self) -> &'static dyn DataSetCodec {
                match self {
                    $(Self::$variant => &PhantomData::<$record>,)+
                }
            }
        }
    };
}

include!("table.rs");

/// Reads a notation's name.
impl FromStr for Notation {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        Self::ALL.iter().copied().find(|notation| notation.name() == name).ok_or_else(|| {
            let names: Vec<&str> = Self::ALL.iter().map(|notation| notation.name()).collect();
            let message =
                format!("{} is not one of the notations: {}", Quote(name), names.join(", "));
            Error::new(ErrorCode::UnknownNotation, message)
        })
    }
}

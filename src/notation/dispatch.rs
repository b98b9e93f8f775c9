//! `Notation`, and the calls that go from one to its [`Codec`].

use alloc::borrow::Cow;
use core::str::FromStr;

use super::codec::{Checkable, Codec, Decoded, Form, Text};
use super::outline::{Likeness, Outline};
use super::packed::{Packed, Packing};
use super::recognise::{Ending, Recognise};
use super::records::{FirstRecord, Lines, Scan};
use crate::error::{Error, ErrorCode, Quote, Result};
use crate::game::{Game, Spelling, Symmetries};
use crate::model::{Clocks, Position};
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::prelude::*;
use crate::syntax::Node;
use crate::syntax::explain::PACKED;

/// Declares `Notation` from rows of `Variant = number, "name" => TypedValue;`, in two groups.
macro_rules! notations {
    (text { $($text:tt)+ } packed { $($(#[doc = $about:literal])+ $variant:ident = $number:literal, $name:literal => $value:ty;)+ }) => {
        notations! { $($text)+ $($(#[doc = $about])+ $variant = $number, $name => $value;)+ }

        /// As `with_codec`, for the packed notations. Any other is an error.
        macro_rules! with_packing {
            ($notation:expr, $codec:ident => $body:expr) => {
                match $notation {
                    $(Notation::$variant => {
                        type $codec = $value;
                        $body
                    })+
                    other => Err(other.not_packed()),
                }
            };
        }
    };
    ($($(#[doc = $about:literal])+ $variant:ident = $number:literal, $name:literal => $value:ty;)+) => {
        numbered! {
            /// A way of writing positions.
            pub enum Notation: i32 as "FEEN_NOTATION" {
                $($(#[doc = $about])+ $variant = $number, $name;)+
            }
        }

        /// Evaluates `$body` with `$codec` as the typed value of `$notation`.
        macro_rules! with_codec {
            ($notation:expr, $codec:ident => $body:expr) => {
                match $notation {
                    $(Notation::$variant => {
                        type $codec = $value;
                        $body
                    })+
                }
            };
        }
    };
}

include!("table.rs");

impl Notation {
    pub(crate) fn form(self) -> Form {
        with_codec!(self, C => C::FORM)
    }

    /// Which of a game's two sets of letters a message about this notation uses.
    pub(crate) fn spelling(self) -> Spelling {
        if matches!(self, Self::Fen | Self::Sfen) { Spelling::Fen } else { Spelling::Feen }
    }

    /// Whether it has a place for an en passant square that no pawn can use.
    pub(crate) fn holds_a_double_step(self) -> bool {
        matches!(self, Self::Fen | Self::BinaryFen)
    }

    /// The options for writing `to`, with the clocks and the game of a reading if those carry over.
    pub(crate) fn carrying_over<'a>(
        self,
        to: Self,
        (clocks, game): (Option<Clocks>, Option<Game>),
        options: &'a Options,
        notes: &mut Notes,
    ) -> Cow<'a, Options> {
        let [own, other] = [self, to].map(|notation| with_codec!(notation, C => C::COUNTING));
        if own.is_none() || own != other {
            return Cow::Borrowed(options);
        }
        notes.remove(Note::ClocksDropped);
        Cow::Owned(Options {
            clocks: clocks.or(options.clocks),
            game: options.game.or(game),
            ..options.clone()
        })
    }

    pub(crate) fn line_likeness(self, line: &str) -> Likeness {
        with_codec!(self, C => C::line_likeness(line))
    }

    pub(crate) fn first_record(self, lines: Lines<'_, '_>, scan: Scan) -> FirstRecord {
        with_codec!(self, C => C::first_record(lines, scan))
    }

    pub(crate) fn likeness(self, outline: &Outline<'_>, options: &Options) -> Likeness {
        with_codec!(self, C => C::likeness(outline, options))
    }

    pub(crate) fn after_board(self, words: &str) -> (usize, Ending) {
        with_codec!(self, C => C::after_board(words))
    }

    pub(crate) fn tree(self, text: &str) -> Result<Node> {
        with_codec!(self, C => C::tree(text))
    }

    pub(crate) fn read(self, text: &str, options: &Options, notes: &mut Notes) -> Result<Decoded> {
        with_codec!(self, C => Decoded::of(C::read(text, options, notes)?, text.len(), options, notes))
    }

    /// As `read`, of a packed notation's bytes. A program that calls only this links no other notation.
    pub(crate) fn unpack(
        self,
        bytes: &[u8],
        options: &Options,
        notes: &mut Notes,
    ) -> Result<Decoded> {
        with_packing!(self, C => Decoded::of(C::unpack(bytes, options, notes)?, bytes.len(), options, notes))
    }

    pub(crate) fn pack(
        self,
        position: &Position,
        options: &Options,
        notes: &mut Notes,
    ) -> Result<Packed> {
        with_packing!(self, C => C::of_position(position, options, notes).map(|value| value.pack()))
    }

    fn not_packed(self) -> Error {
        Error::new(
            ErrorCode::InvalidArgument,
            format!("the notation must be packed, as {PACKED}, and {self} is not"),
        )
    }

    /// The text of a position, and the game that it is written as.
    pub(crate) fn write(
        self,
        position: &Position,
        options: &Options,
        notes: &mut Notes,
    ) -> Result<(String, Option<Game>)> {
        with_codec!(self, C => C::of_position(position, options, notes).map(|value| (value.to_string(), Codec::game(&value))))
    }

    /// Converts a text to its own notation, which keeps all that can be kept, and gives its game too.
    pub(crate) fn rewrite(
        self,
        text: &str,
        change: Symmetries,
        options: &Options,
        notes: &mut Notes,
    ) -> Result<(String, Option<Game>)> {
        with_codec!(self, C => {
            let mut value = C::read(text, options, notes)?;
            let game = Codec::game(&value);
            if change == Symmetries::default() {
                value.apply_options(options, notes)?;
            } else {
                value = value.changed(change, options, notes).map_err(|error| error.or_at(0..text.len()))?;
            }
            Ok((value.to_string(), game))
        })
    }

    pub(crate) fn checkable<'a>(self, text: &'a str, options: &Options) -> Result<Checkable<'a>> {
        with_codec!(self, C => {
            let value = C::read(text, options, &mut Notes::default())?;
            value.checkable(text, options).map_err(|error| error.or_at(0..text.len()))
        })
    }

    /// The game of a text that is valid, even if it has no position.
    pub(crate) fn game(
        self,
        text: &str,
        options: &Options,
        notes: &mut Notes,
    ) -> Result<Option<Game>> {
        with_codec!(self, C => Ok(Codec::game(&C::read(text, options, notes)?)))
    }

    pub(crate) fn identity_text(self, text: &str, options: &Options) -> Result<String> {
        with_codec!(self, C => C::read(text, options, &mut Notes::default()).map(C::identity_text))
    }
}

/// Reads a notation's name. `bod` is another for `kif`.
impl FromStr for Notation {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let name = if name == "bod" { Self::Kif.name() } else { name };
        Self::ALL.iter().copied().find(|notation| notation.name() == name).ok_or_else(|| {
            let names: Vec<&str> = Self::ALL.iter().map(|notation| notation.name()).collect();
            let message =
                format!("{} is not one of the notations: {}", Quote(name), names.join(", "));
            Error::new(ErrorCode::UnknownNotation, message)
        })
    }
}

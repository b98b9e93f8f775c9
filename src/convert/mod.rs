//! Reading, writing and converting text in any notation.

#[cfg(feature = "accelerator")]
pub(crate) mod accelerator;
mod chess;
mod codec;
pub(crate) mod detection;
mod findings;
mod lost_plus;
pub(crate) mod pasted;
mod source;
mod squares;
mod strict;
mod vocabulary;

pub use codec::Notation;
pub use findings::{check_game, check_text};
pub(crate) use source::read_into;
use source::{attempt, utf8, with_source};
pub use strict::{repair, validate};

use crate::error::Result;
use crate::model::{Clocks, Position};
use crate::notation::record::Facts;
use crate::note::{Noted, Notes};
use crate::options::Options;
use crate::syntax::Node;
use crate::syntax::writer::Sink;

/// A position, with what else its text had to say.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The position.
    pub position: Position,
    /// The notation that it was read in.
    pub notation: Notation,
    /// The move counters, if the text had any. A missing one has its default.
    pub clocks: Option<Clocks>,
    /// What was lost or assumed.
    pub notes: Notes,
}

/// The notation that `text` seems to be in, at a glance. It may still be invalid.
pub fn detect(text: impl AsRef<[u8]>, options: &Options) -> Result<Notation> {
    let (text, mut notes) = (utf8(text.as_ref(), None)?, Notes::default());
    match pasted::respell(text, None, options, &mut notes) {
        Ok(Some(found)) => found
            .notation
            .map_or_else(|| detection::detect(found.draft.text(), options, &mut notes), Ok)
            .map_err(|error| error.at(0..text.len())),
        _ => detection::detect(text, options, &mut notes),
    }
}

/// Reads a position in the notation `from`, which is detected if it is `None`.
///
/// The text may be as it was pasted, with quotes, a prefix such as `FEN:`, or a URL round it. Only
/// `Some(Notation::Feen)` takes the position and nothing else.
pub fn read(text: impl AsRef<[u8]>, from: Option<Notation>, options: &Options) -> Result<Reading> {
    let mut position = Position::unfilled();
    let Noted { value: (notation, Facts { clocks, .. }), notes } =
        read_into(&mut position, text.as_ref(), from, options)?;
    Ok(Reading { position, notation, clocks, notes })
}

impl Position {
    /// Reads a position as [`read`] does, into this one. On failure it is left as it was.
    ///
    /// It does not allocate for the usual FEN, EPD, SFEN and PDN.
    pub fn read_into(
        &mut self,
        text: impl AsRef<[u8]>,
        from: Option<Notation>,
        options: &Options,
    ) -> Result<Noted<(Notation, Option<Clocks>)>> {
        let mut read = Self::unfilled();
        let Noted { value: (notation, facts), notes } =
            read_into(&mut read, text.as_ref(), from, options)?;
        *self = read;
        Ok(Noted { value: (notation, facts.clocks), notes })
    }
}

/// Writes a position in the notation `to`.
pub fn write(position: &Position, to: Notation, options: &Options) -> Result<Noted<String>> {
    collected(|sink| write_to(position, to, options, sink))
}

/// `write`, to a sink, which gets nothing if it fails.
#[inline(always)]
pub(crate) fn write_to(
    position: &Position,
    to: Notation,
    options: &Options,
    sink: Sink<'_>,
) -> Result<Notes> {
    #[cfg(feature = "accelerator")]
    if let Some(notes) = accelerator::write(position, to, options, sink) {
        return Ok(options.with_noted(notes));
    }
    poured(options.noting(|notes| to.codec().write(position, options, notes)), sink)
}

fn collected(work: impl FnOnce(Sink<'_>) -> Result<Notes>) -> Result<Noted<String>> {
    let mut bytes = Vec::new();
    let notes = work(&mut |part| bytes.extend_from_slice(part))?;
    Ok(Noted { value: String::from_utf8(bytes).expect("every notation is UTF-8"), notes })
}

fn poured(outcome: Result<Noted<String>>, sink: Sink<'_>) -> Result<Notes> {
    outcome.inspect(|text| sink(text.value.as_bytes())).map(|text| text.notes)
}

/// Converts text from one notation, detected if it is `None`, to another.
///
/// A notation converted to itself keeps everything, and comes out in its standard spelling.
///
/// ```
/// use feen::{Notation, Note, Options};
///
/// let converted = feen::convert("♚2/3/2♔ 1", None, Notation::Feen, &Options::new())?;
/// assert_eq!(converted.value, "k2/3/2K / g/G");
/// assert!(converted.notes.iter().eq([Note::StylesAssumed]));
/// # Ok::<(), feen::Error>(())
/// ```
pub fn convert(
    text: impl AsRef<[u8]>,
    from: Option<Notation>,
    to: Notation,
    options: &Options,
) -> Result<Noted<String>> {
    collected(|sink| convert_to(text.as_ref(), from, to, options, sink))
}

/// `convert`, to a sink, which gets nothing if it fails.
pub fn convert_to(
    text: &[u8],
    from: Option<Notation>,
    to: Notation,
    options: &Options,
    sink: Sink<'_>,
) -> Result<Notes> {
    #[cfg(feature = "accelerator")]
    if let Some(notes) = accelerator::convert(text, from, to, options, sink) {
        return Ok(options.with_noted(notes));
    }
    let converted = options.noting(|notes| {
        with_source(text, from, options, notes, |text, from, options, notes| {
            if from == to {
                return to.codec().rewrite(text, options, notes);
            }
            let mut position = Position::unfilled();
            from.codec().read(&mut position, text, options, notes)?;
            to.codec().write(&position, options, notes).map_err(|error| error.at(0..text.len()))
        })
    });
    poured(converted, sink)
}

/// The tree that a notation's grammar gives `text`, before any pass has looked at it.
pub fn parse_tree(text: impl AsRef<[u8]>, from: Option<Notation>) -> Result<Node> {
    let (text, options) = (utf8(text.as_ref(), from)?, Options::new());
    attempt(text, from, &options, &mut Notes::default(), |text, from, _, _| from.codec().tree(text))
}

/// A text that is valid in its notation, without whatever was pasted with it.
#[cfg(feature = "draw")]
pub struct Plain {
    /// As the notation takes it.
    pub text: String,
    /// The one that was named or detected.
    pub notation: Notation,
    /// The game that is named, or that the notation takes it for.
    pub game: Option<crate::Game>,
    /// With the game that a URL names, and what has been noted so far.
    pub options: Options,
}

/// Finds out what a text is, even if it has no position.
#[cfg(feature = "draw")]
pub fn plain(text: &str, from: Option<Notation>, options: &Options) -> Result<Plain> {
    let mut notes = options.noted;
    with_source(text.as_bytes(), from, options, &mut notes, |text, notation, options, notes| {
        let game = notation.codec().game(text, options, notes)?;
        let options = Options { noted: *notes, ..options.clone() };
        Ok(Plain { text: text.into(), notation, game: options.game.or(game), options })
    })
}

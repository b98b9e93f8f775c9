//! Reading, writing and converting text in any notation.

#[cfg(feature = "accelerator")]
pub(crate) mod accelerator;
mod chess;
mod codec;
pub(crate) mod data_sets;
pub(crate) mod detection;
mod findings;
mod lost_plus;
mod pasted;
pub(crate) mod recognition;
mod source;
mod squares;
mod strict;
mod vocabulary;

pub use codec::Notation;
pub use findings::{check_game, check_text};
pub use recognition::read_prefix;
pub(crate) use source::read_into;
pub use source::{Reading, read};
use source::{attempt, utf8, with_source};
pub use strict::{repair, validate};

use crate::error::Result;
use crate::model::Position;
use crate::note::{Noted, Notes};
use crate::options::Options;
use crate::syntax::Node;
use crate::syntax::writer::Sink;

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
        return Ok(notes);
    }
    copy_to_sink(write_by_definition(position, to, options), sink)
}

fn write_by_definition(
    position: &Position,
    to: Notation,
    options: &Options,
) -> Result<Noted<String>> {
    options.noting(|notes| to.codec().write(position, options, notes))
}

fn collected(work: impl FnOnce(Sink<'_>) -> Result<Notes>) -> Result<Noted<String>> {
    let mut bytes = Vec::new();
    let notes = work(&mut |part| bytes.extend_from_slice(part))?;
    Ok(Noted { value: String::from_utf8(bytes).expect("every notation is UTF-8"), notes })
}

fn copy_to_sink(outcome: Result<Noted<String>>, sink: Sink<'_>) -> Result<Notes> {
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
        return Ok(notes);
    }
    copy_to_sink(convert_by_definition(text, from, to, options), sink)
}

fn convert_by_definition(
    text: &[u8],
    from: Option<Notation>,
    to: Notation,
    options: &Options,
) -> Result<Noted<String>> {
    options.noting(|notes| {
        with_source(text, from, options, notes, |text, from, options, notes| {
            if from == to {
                return to.codec().rewrite(text, options, notes);
            }
            let mut position = Position::unfilled();
            from.codec().read(&mut position, text, options, notes)?;
            to.codec().write(&position, options, notes).map_err(|error| error.at(0..text.len()))
        })
    })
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
    /// With the game that a URL names.
    pub options: Options,
}

/// Finds out what a text is, even if it has no position.
#[cfg(feature = "draw")]
pub fn plain(text: &str, from: Option<Notation>, options: &Options) -> Result<Noted<Plain>> {
    options.noting(|notes| {
        with_source(text.as_bytes(), from, options, notes, |text, notation, options, notes| {
            let game = options.game.or(notation.codec().game(text, options, notes)?);
            Ok(Plain { text: text.into(), notation, game, options: options.clone() })
        })
    })
}

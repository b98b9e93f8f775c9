//! Reading, writing and converting text in any notation.

mod codec;
mod detection;
mod findings;
mod strict;
mod vocabulary;

pub use codec::Notation;
pub use findings::check_game;
pub use strict::{repair, validate};

use crate::error::{Error, ErrorCode, Result};
use crate::model::{Clocks, Position, check_text_length};
use crate::note::{Noted, Notes};
use crate::options::Options;
use crate::syntax::Node;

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
    Ok(source(text.as_ref(), None, options, &mut Notes::default())?.1)
}

/// Reads a position in the notation `from`, which is detected if it is `None`.
pub fn read(text: impl AsRef<[u8]>, from: Option<Notation>, options: &Options) -> Result<Reading> {
    let mut position = Position::unfilled();
    let Noted { value: (notation, clocks), notes } =
        read_into(&mut position, text.as_ref(), from, options)?;
    Ok(Reading { position, notation, clocks, notes })
}

/// `read`, in place. After a failure, `position` is fit only to be dropped.
pub(crate) fn read_into(
    position: &mut Position,
    text: &[u8],
    from: Option<Notation>,
    options: &Options,
) -> Result<Noted<(Notation, Option<Clocks>)>> {
    options.noting(|notes| {
        let (text, from) = source(text, from, options, notes)?;
        Ok((from, advised(text, from, from.codec().read(position, text, options, notes))?))
    })
}

/// Writes a position in the notation `to`.
pub fn write(position: &Position, to: Notation, options: &Options) -> Result<Noted<String>> {
    options.noting(|notes| to.codec().write(position, options, notes))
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
    options.noting(|notes| {
        let (text, from) = source(text.as_ref(), from, options, notes)?;
        if from == to {
            return advised(text, from, to.codec().rewrite(text, options, notes));
        }
        let mut position = Position::unfilled();
        advised(text, from, from.codec().read(&mut position, text, options, notes))?;
        to.codec().write(&position, options, notes).map_err(|error| error.at(0..text.len()))
    })
}

/// The tree that a notation's grammar gives `text`, before any pass has looked at it.
pub fn parse_tree(text: impl AsRef<[u8]>, from: Option<Notation>) -> Result<Node> {
    let (text, from) = source(text.as_ref(), from, &Options::new(), &mut Notes::default())?;
    advised(text, from, from.codec().tree(text))
}

/// The bytes as text, and their notation.
fn source<'a>(
    bytes: &'a [u8],
    from: Option<Notation>,
    options: &Options,
    notes: &mut Notes,
) -> Result<(&'a str, Notation)> {
    check_text_length(bytes.len())?;
    let text = match from {
        Some(Notation::Feen) => crate::notation::feen::text(bytes)?,
        _ => str::from_utf8(bytes).map_err(|error| {
            let at = error.valid_up_to();
            let message =
                format!("the text is not UTF-8: byte 0x{:02X} cannot stand here", bytes[at]);
            Error::new(ErrorCode::NotUtf8, message).at(at..at + 1)
        })?,
    };
    Ok((text, from.map_or_else(|| detection::detect(text, options, notes), Ok)?))
}

/// FEEN's errors get the same advice here as from strict parsing.
fn advised<T>(text: &str, from: Notation, outcome: Result<T>) -> Result<T> {
    outcome.map_err(|error| {
        if from == Notation::Feen { strict::advise(error, text.as_bytes()) } else { error }
    })
}

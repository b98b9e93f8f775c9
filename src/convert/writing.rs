//! From a position to its text.

#[cfg(feature = "accelerator")]
use super::accelerator;
use crate::error::Result;
use crate::model::Position;
use crate::notation::Notation;
use crate::note::{Noted, Notes};
use crate::options::Options;
use crate::prelude::*;
use crate::syntax::writer::Sink;

/// Writes a position in the notation `to`.
///
/// ```
/// let position = "4k^4/9/9/9/9/9/9/9/4K^4 2P/ J/j".parse()?;
/// let sfen = feen::write(&position, feen::Notation::Sfen, &feen::Options::new())?;
/// assert_eq!(sfen.value, "4k4/9/9/9/9/9/9/9/4K4 b 2P 1");
/// # Ok::<(), feen::Error>(())
/// ```
///
/// # Errors
///
/// If the notation cannot express the position, as PDN cannot a chess board, or needs the game named.
/// Under [`Options::with_exact`], also if there is any note.
pub fn write(position: &Position, to: Notation, options: &Options) -> Result<Noted<String>> {
    write_to_string(|sink| write_to(position, to, options, sink))
}

/// `write`, to a sink, which gets nothing if it fails.
pub(crate) fn write_to(
    position: &Position,
    to: Notation,
    options: &Options,
    sink: Sink<'_>,
) -> Result<Notes> {
    #[cfg(feature = "accelerator")]
    if let Some(written) = accelerator::write(position, to, options, sink) {
        return Ok(written.notes);
    }
    write_by_definition(position, to, options)
        .inspect(|text| sink(text.value.as_bytes()))
        .map(|text| text.notes)
}

pub(super) fn write_by_definition(
    position: &Position,
    to: Notation,
    options: &Options,
) -> Result<Noted<String>> {
    options.collect_notes(|notes| Ok(to.write(position, options, notes)?.0))
}

pub(super) fn write_to_string(
    work: impl FnOnce(Sink<'_>) -> Result<Notes>,
) -> Result<Noted<String>> {
    let mut bytes = Vec::new();
    let notes = work(&mut |part| bytes.extend_from_slice(part))?;
    Ok(Noted { value: String::from_utf8(bytes).expect("every notation is UTF-8"), notes })
}

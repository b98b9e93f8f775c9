//! From bytes to the text of a notation, and on to its position.

#[cfg(feature = "accelerator")]
use super::accelerator;
use super::{Notation, detection, pasted};
use crate::error::{Error, ErrorCode, Result};
use crate::game::Game;
use crate::model::{Clocks, Position, check_text_length};
use crate::notation::codec::Details;
use crate::note::{Noted, Notes};
use crate::options::Options;
use crate::syntax::{Draft, lost_plus};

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

/// Reads a position in the notation `from`, which is detected if it is `None`.
///
/// The text may be as it was pasted, with quotes, a prefix such as `FEN:`, or a URL round it. Only
/// `Some(Notation::Feen)` takes the position and nothing else.
///
/// ```
/// let reading = feen::read("4k3/8/8/8/8/8/8/4K2R w K - 3 40", None, &feen::Options::new())?;
/// assert_eq!(reading.position.to_string(), "4k^3/8/8/8/8/8/8/4K^2+R / W/w");
/// // The clocks are returned beside the position, and noted because it does not hold them.
/// assert_eq!(reading.clocks.map(|clocks| clocks.move_number), Some(40));
/// assert!(reading.notes.contains(feen::Note::ClocksDropped));
/// # Ok::<(), feen::Error>(())
/// ```
///
/// # Errors
///
/// If the text is not valid in its notation, if that cannot be detected, or if it has no FEEN equivalent.
/// Under [`Options::with_exact`], also if there is any note.
pub fn read(text: impl AsRef<[u8]>, from: Option<Notation>, options: &Options) -> Result<Reading> {
    let mut position = Position::unfilled();
    let Noted { value: (notation, Details { clocks, .. }), notes } =
        read_into(&mut position, text.as_ref(), from, options)?;
    Ok(Reading { position, notation, clocks, notes })
}

impl Position {
    /// Reads a position as [`read`] does, into this one. On failure it is left as it was.
    ///
    /// It does not allocate for common FEN, EPD, SFEN and PDN.
    ///
    /// # Errors
    ///
    /// As for [`read`].
    pub fn read_into(
        &mut self,
        text: impl AsRef<[u8]>,
        from: Option<Notation>,
        options: &Options,
    ) -> Result<Noted<(Notation, Option<Clocks>)>> {
        let mut read = Self::unfilled();
        let Noted { value: (notation, details), notes } =
            read_into(&mut read, text.as_ref(), from, options)?;
        *self = read;
        Ok(Noted { value: (notation, details.clocks), notes })
    }
}

/// `read`, in place. After a failure, `position` holds no valid position.
pub(crate) fn read_into(
    position: &mut Position,
    text: &[u8],
    from: Option<Notation>,
    options: &Options,
) -> Result<Noted<(Notation, Details)>> {
    #[cfg(feature = "accelerator")]
    if let Some((notation, details, notes)) =
        accelerator::read(position, text, from, options).map(|read| read.outcome())
        && options.accepts(notes).is_some()
    {
        return Ok(Noted { value: (notation, details.with_named_game(options)), notes });
    }
    read_by_definition(position, text, from, options)
}

#[inline(never)]
pub(super) fn read_by_definition(
    position: &mut Position,
    text: &[u8],
    from: Option<Notation>,
    options: &Options,
) -> Result<Noted<(Notation, Details)>> {
    options.collect_notes(|notes| {
        with_source(text, from, options, notes, |text, from, options, notes| {
            *position = Position::unfilled();
            Ok((from, from.codec().read(position, text, options, notes)?.with_named_game(options)))
        })
    })
}

/// Gives `work` the text and its notation. If that fails, the text may have been pasted with
/// something round it, and `work` gets the position alone.
pub(super) fn with_source<T>(
    bytes: &[u8],
    from: Option<Notation>,
    options: &Options,
    notes: &mut Notes,
    work: impl FnMut(&str, Notation, &Options, &mut Notes) -> Result<T>,
) -> Result<T> {
    with_source_traced(bytes, from, options, notes, work).map(|(value, _)| value)
}

/// The same, with the draft that `work` got in the place of the text, if it did.
pub(super) fn with_source_traced<T>(
    bytes: &[u8],
    from: Option<Notation>,
    options: &Options,
    notes: &mut Notes,
    mut work: impl FnMut(&str, Notation, &Options, &mut Notes) -> Result<T>,
) -> Result<(T, Option<Draft>)> {
    let (text, before) = (utf8(bytes, from)?, *notes);
    let error = match in_notation(text, from, options, notes, &mut work) {
        Err(error) if from != Some(Notation::Feen) && error.code() != ErrorCode::ParserLimit => {
            error
        }
        outcome => return outcome.map(|value| (value, None)),
    };
    *notes = before;
    let found = pasted::respell(text, from, options, notes)?.ok_or(error)?;
    let value = in_notation(found.draft.text(), found.notation, &found.options, notes, work)
        .map_err(|error| {
            let span = found.draft.origin(error.span());
            error.at(span)
        })?;
    Ok((value, Some(found.draft)))
}

pub(super) fn in_notation<T>(
    text: &str,
    from: Option<Notation>,
    options: &Options,
    notes: &mut Notes,
    mut work: impl FnMut(&str, Notation, &Options, &mut Notes) -> Result<T>,
) -> Result<T> {
    let from = from.map_or_else(|| detection::detect(text, options, notes), Ok)?;
    work(text, from, options, notes).map_err(|error| advise(error, text, from, options))
}

pub(super) fn utf8(bytes: &[u8], from: Option<Notation>) -> Result<&str> {
    check_text_length(bytes.len())?;
    if from == Some(Notation::Feen) {
        return crate::feen::text(bytes);
    }
    str::from_utf8(bytes).map_err(|error| {
        let at = error.valid_up_to();
        let message = format!("the text is not UTF-8: byte 0x{:02X} cannot stand here", bytes[at]);
        Error::new(ErrorCode::NotUtf8, message).at(at..at + 1)
    })
}

/// Says if a FEN or an SFEN has lost each `+` of its board to a URL.
#[cold]
fn advise(error: Error, text: &str, from: Notation, options: &Options) -> Error {
    if !matches!((from, error.code()), (Notation::Fen | Notation::Sfen, ErrorCode::BadBoard)) {
        return error;
    }
    let start = error.span().start;
    let is_turn = |&at: &usize| matches!(text[at + 1..].split(' ').next(), Some("w" | "b"));
    let end = text[start..].match_indices(' ').map(|(at, _)| start + at).find(is_turn);
    lost_plus::hint(error, text, start..end.unwrap_or(text.len()), |restored| {
        let mut position = Position::unfilled();
        // With no game named, a `+` would be taken even on a board whose game has none.
        from.codec().read(&mut position, restored, options, &mut Notes::default()).is_ok()
            && matches!(Game::guess(&position), Game::Shogi | Game::Generic)
    })
}

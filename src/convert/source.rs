//! From bytes to the text of one notation: named or detected, and without what was pasted round it.

use super::detection;
use crate::error::{Error, ErrorCode, Result};
use crate::game::Game;
use crate::notation::{Form, Notation};
use crate::note::Notes;
use crate::options::Options;
use crate::pasted::{self, Respelled};
use crate::prelude::*;
use crate::syntax::explain::{self, as_hexadecimal};
use crate::syntax::{Draft, Node, lost_plus};

/// The notation that `text` seems to be in, at a glance. It may still be invalid.
///
/// ```
/// let found = feen::detect("W:W31-50:B1-20", &feen::Options::new())?;
/// assert_eq!(found, feen::Notation::Pdn);
/// # Ok::<(), feen::Error>(())
/// ```
///
/// # Errors
///
/// `UnknownNotation` if it looks like none, and `AmbiguousNotation` if it could be in two.
pub fn detect(text: impl AsRef<[u8]>, options: &Options) -> Result<Notation> {
    let (text, mut notes) = (utf8(text.as_ref(), None)?, Notes::default());
    match pasted::respell(text, None, options, &mut notes) {
        Ok(Some(found)) if !detection::is_a_record(text, None, options) => named(&found, None)
            .map_or_else(|| detection::detect(found.draft.text(), options, &mut notes), Ok)
            .map_err(|error| error.at(0..text.len())),
        _ => detection::detect(text, options, &mut notes),
    }
}

/// The notation of a pasted position, if the caller or a word before it names one.
fn named(found: &Respelled<'_>, from: Option<Notation>) -> Option<Notation> {
    let after_a_word =
        || Some(detection::detect_after(found.word?, found.draft.text(), &found.options));
    if found.is_the_start { Some(Notation::Fen) } else { from.or_else(after_a_word) }
}

/// The tree that a notation's grammar gives `text`, before any pass has looked at it.
///
/// ```
/// let tree = feen::parse_tree("k2 / C/c", Some(feen::Notation::Feen))?;
/// assert_eq!((tree.children.len(), tree.children[0].span.clone()), (3, 0..2));
/// # Ok::<(), feen::Error>(())
/// ```
///
/// # Errors
///
/// If the grammar refuses the text, or its notation cannot be detected.
pub fn parse_tree(text: impl AsRef<[u8]>, from: Option<Notation>) -> Result<Node> {
    let (text, options) = (utf8(text.as_ref(), from)?, Options::new());
    in_notation(text, from, &options, &mut Notes::default(), |text, from, _, _| from.tree(text))
}

/// A text that is valid in its notation, without whatever was pasted with it.
pub struct Identified {
    /// As the notation takes it.
    pub text: String,
    /// The one that was named or detected.
    pub notation: Notation,
    /// The game that is named, or that the notation takes it for.
    pub game: Option<Game>,
    /// With the game that a URL names.
    pub options: Options,
}

/// Whether a text that `read` has refused so may be valid in its notation, and only lack a position. If
/// not, `identify` would parse it again for the same error.
pub fn may_be_valid(error: &Error) -> bool {
    use ErrorCode::{BadFields, BadHand, BadPiece, BadTurn};
    !matches!(error.code().rule(), "11.1" | "11.2" | "limit")
        && !matches!(error.code(), BadFields | BadPiece | BadHand | BadTurn)
}

/// Finds out what a text is, even if it has no position.
pub fn identify(
    text: &str,
    from: Option<Notation>,
    options: &Options,
) -> Result<crate::Noted<Identified>> {
    options.collect_notes(|notes| {
        with_source(text.as_bytes(), from, options, notes, |text, notation, options, notes| {
            let game = options.game.or(notation.game(text, options, notes)?);
            Ok(Identified { text: text.into(), notation, game, options: options.clone() })
        })
    })
}

/// Gives `work` the text and its notation. If that fails, the text may have been pasted with
/// something round it, and `work` gets the position alone.
pub(crate) fn with_source<T>(
    bytes: &[u8],
    from: Option<Notation>,
    options: &Options,
    notes: &mut Notes,
    work: impl FnMut(&str, Notation, &Options, &mut Notes) -> Result<T>,
) -> Result<T> {
    with_source_traced(bytes, from, options, notes, work).map(|(value, _)| value)
}

/// As `with_source`, and also gives the draft that `work` got in the place of the text, if it did.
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
    if detection::is_a_record(text, from, options) {
        return Err(error);
    } else if from.map(Notation::form) != Some(Form::Bytes)
        && let Some(error) = as_hexadecimal(&error, text)
    {
        return Err(error);
    }
    *notes = before;
    let found = pasted::respell(text, from, options, notes)?.ok_or(error)?;
    let value = in_notation(found.draft.text(), named(&found, from), &found.options, notes, work)
        .map_err(|error| {
        let span = found.draft.origin(error.span());
        error.at(span)
    })?;
    Ok((value, Some(found.draft)))
}

fn in_notation<T>(
    text: &str,
    from: Option<Notation>,
    options: &Options,
    notes: &mut Notes,
    mut work: impl FnMut(&str, Notation, &Options, &mut Notes) -> Result<T>,
) -> Result<T> {
    let from = from.map_or_else(|| detection::detect(text, options, notes), Ok)?;
    work(text, from, options, notes).map_err(|error| advise(error, text, from, options))
}

fn utf8(bytes: &[u8], from: Option<Notation>) -> Result<&str> {
    if from == Some(Notation::Feen) { crate::feen::text(bytes) } else { explain::utf8(bytes) }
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
        // With no game named, a `+` would be taken even on a board whose game has none.
        from.read(restored, options, &mut Notes::default())
            .is_ok_and(|read| matches!(Game::guess(&read.position), Game::Shogi | Game::Generic))
    })
}

//! Reading, writing and converting text in any notation.

#[cfg(feature = "accelerator")]
pub(crate) mod accelerator;
mod chess;
mod chess_reading;
mod codec;
pub(crate) mod data_sets;
pub(crate) mod detection;
pub(crate) mod duplicates;
mod findings;
mod pasted;
pub(crate) mod recognition;
mod source;

pub use chess::read_chess;
pub use chess_reading::ChessReading;
pub use codec::Notation;
pub use findings::check_text;
pub use recognition::read_prefix;
#[cfg(any(feature = "capi", feature = "draw"))]
pub(crate) use source::read_into;
pub use source::{Reading, read};
use source::{in_notation, utf8, with_source};

use crate::error::Result;
use crate::model::Position;
use crate::note::{Noted, Notes};
use crate::options::Options;
use crate::syntax::Node;
use crate::syntax::writer::Sink;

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
        Ok(Some(found)) => found
            .notation
            .map_or_else(|| detection::detect(found.draft.text(), options, &mut notes), Ok)
            .map_err(|error| error.at(0..text.len())),
        _ => detection::detect(text, options, &mut notes),
    }
}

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
    options.collect_notes(|notes| to.codec().write(position, options, notes))
}

fn write_to_string(work: impl FnOnce(Sink<'_>) -> Result<Notes>) -> Result<Noted<String>> {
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
///
/// # Errors
///
/// As for [`read`] and [`write()`].
pub fn convert(
    text: impl AsRef<[u8]>,
    from: Option<Notation>,
    to: Notation,
    options: &Options,
) -> Result<Noted<String>> {
    write_to_string(|sink| convert_to(text.as_ref(), from, to, options, sink))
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
    options.collect_notes(|notes| {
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
    in_notation(text, from, &options, &mut Notes::default(), |text, from, _, _| {
        from.codec().tree(text)
    })
}

/// A text that is valid in its notation, without whatever was pasted with it.
#[cfg(feature = "draw")]
pub struct Identified {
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
pub fn identify(
    text: &str,
    from: Option<Notation>,
    options: &Options,
) -> Result<Noted<Identified>> {
    options.collect_notes(|notes| {
        with_source(text.as_bytes(), from, options, notes, |text, notation, options, notes| {
            let game = options.game.or(notation.codec().game(text, options, notes)?);
            Ok(Identified { text: text.into(), notation, game, options: options.clone() })
        })
    })
}

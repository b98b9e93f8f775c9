//! The position that a line or a cell starts with, and the kind of text that follows it.

use core::ops::Range;

use super::cuts::{Reader, doubt};
use super::extent::{Board, Extent};
use super::fields::measure;
use super::prose::find;
use super::signs::{is_meant, is_valid, may_hold_a_position};
use crate::convert::detection::detect_after;
use crate::error::{Error, ErrorCode};
use crate::game::Game;
use crate::notation::{Ending, Notation, fen};
use crate::pasted::Pasted;

/// The results of a game, in PGN and in PDN.
pub const RESULTS: [&str; 8] = ["*", "1-0", "0-1", "1/2-1/2", "2-0", "0-2", "1-1", "0-0"];
/// The other ways in which data sets write a result.
const OUTCOMES: [&str; 5] = ["½-½", "1/2", "0.0", "0.5", "1.0"];

/// The kind of text that follows a position.
#[derive(Clone, Copy, PartialEq)]
pub enum Follows {
    /// Only blanks follow, or the word `moves` with none after it.
    Nothing,
    /// A list of moves leads to another position.
    Moves,
    /// A FEN has well-formed EPD operations, which `read` takes with it.
    Operations,
    /// A result, a score or a comment is no part of the position.
    Label,
    /// Anything else may be a damaged field.
    Damage,
}

/// The position that a line or a cell starts with.
pub struct Located {
    /// The text without what was pasted round it, such as quotes, `FEN:` or a URL.
    pub inner: Range<usize>,
    /// Where the position's sound fields end in the text.
    pub fields_end: usize,
    /// Where it ends, with any damaged field.
    pub end: usize,
    /// Whether it lacks a field that could change it.
    pub is_short: bool,
    /// What stands after it in `inner`, or in the rest of its URL.
    pub follows: Follows,
    /// The refusal of a text that could be cut in two places, or that holds a second position.
    pub refusal: Option<Error>,
    /// The notation that a word before it names.
    pub notation: Option<Notation>,
    /// The game that its URL names.
    pub game: Option<Game>,
    /// If true, a replacement must be percent-encoded.
    pub is_in_a_url: bool,
}

/// Finds the position that a line or a cell starts with, and says what follows. It does not validate.
#[inline]
pub fn locate(text: &str, reader: Reader<'_>) -> Located {
    #[cfg(feature = "accelerator")]
    if let Some(extent) = super::accelerator::extent(text.as_bytes(), reader.from) {
        return Located::at(text, 0..text.len(), extent, reader);
    }
    let within = |inner: Range<usize>| {
        Located::at(text, inner.clone(), reader.expected(text[inner].as_bytes()), reader)
    };
    let Ok(Pasted { span, notation, game, is_in_a_url, moves, .. }) = Pasted::find(text) else {
        return within(0..text.len());
    };
    let found = within(span);
    let position = &text[found.inner.start..found.end];
    let notation = notation.map(|name| detect_after(name, position, reader.options));
    let follows = if moves.is_some() { Follows::Moves } else { found.follows };
    Located { notation, game, is_in_a_url, follows, ..found }
}

impl Located {
    #[inline]
    fn at(text: &str, inner: Range<usize>, extent: Extent, reader: Reader<'_>) -> Self {
        // An extent that was stopped by the limit on a text's length may end inside a character.
        let [fields_end, end] = [extent.fields_end, extent.end]
            .map(|at| (0..=inner.start + at).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0));
        let follows = follows(&text[end..inner.end], extent);
        let second = || second_position(text, end, follows, reader);
        Self {
            refusal: doubt(text[inner.clone()].as_bytes(), extent, true)
                .map(|error| error.shifted(inner.start))
                .or_else(second),
            inner,
            fields_end,
            end,
            is_short: extent.ending == Ending::Short,
            follows,
            notation: None,
            game: None,
            is_in_a_url: false,
        }
    }
}

#[inline]
fn follows(rest: &str, extent: Extent) -> Follows {
    let label = rest.trim_start();
    if matches!(label, "" | "moves") {
        return Follows::Nothing;
    }
    let starts_moves = |part: &str| part.split_whitespace().next() == Some("moves");
    let may_be_operations = label.starts_with(|c: char| c.is_ascii_alphabetic() || c == ';');
    if starts_moves(label.trim_start_matches(';')) {
        Follows::Moves
    } else if extent.ending == Ending::Short
        || label.contains('v') && label.split(';').any(starts_moves)
    {
        Follows::Damage
    } else if may_be_operations && fen::are_operations(rest) {
        if extent.notation == Some(Notation::Fen) { Follows::Operations } else { Follows::Label }
    } else if starts_with_a_sign(label)
        || rest.len() > label.len() && is_a_score(label, extent.ending)
        || may_be_operations && is_a_loose_operation(label)
    {
        Follows::Label
    } else {
        Follows::Damage
    }
}

/// Whether a label starts with a sign that no field has.
fn starts_with_a_sign(label: &str) -> bool {
    label.starts_with(['[', '|', '#', ';', ',', '"', '{', '(']) || label.starts_with("//")
}

/// Whether a label starts with a result or a score. After a position that has every field, any number with
/// a sign or a point counts, except a move number such as `1.`.
fn is_a_score(label: &str, ending: Ending) -> bool {
    let word = label.split([' ', '\t', ';', ',', '|']).next().unwrap_or(label);
    RESULTS.contains(&word)
        || OUTCOMES.contains(&word)
        || ending == Ending::Closed
            && word.contains(['.', '+', '-'])
            && !word.ends_with('.')
            && word.parse::<f32>().is_ok()
}

/// Whether a label has an opcode and a `;` somewhere after it, as `bm #1; 00:00;` has.
fn is_a_loose_operation(label: &str) -> bool {
    let opcode = label.split([' ', '\t', ';']).next().unwrap_or(label).trim_end_matches(':');
    label.contains(';') && opcode.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

/// Refuses a position that stands after the first one's `end`, where it would be dropped as a label.
#[inline]
fn second_position(text: &str, end: usize, follows: Follows, reader: Reader<'_>) -> Option<Error> {
    let after = &text[end..];
    (follows != Follows::Damage && may_hold_a_position(after.as_bytes())).then_some(())?;
    // A string among EPD operations is a comment, and may quote a position.
    let has_comments = fen::are_operations(after);
    let (mut counted, mut quotes) = (0, 0);
    let span =
        find(after, Reader { from: None, ..reader }).map(|found| found.span).find(|span| {
            quotes += after[counted..span.start].matches('"').count();
            counted = span.start;
            !has_comments || quotes % 2 == 0
        })?;
    let message = "this is a second position; `--find` reads them all";
    Some(Error::new(ErrorCode::BadFields, message).at(end + span.start..end + span.end))
}

/// Whether a line or a cell is meant as a position, even one with a fault.
#[inline]
pub fn is_a_position(text: &str) -> bool {
    may_hold_a_position(text.as_bytes())
        && Pasted::find(text).is_ok_and(|pasted| {
            let inner = &text[pasted.span];
            #[cfg(feature = "accelerator")]
            if super::accelerator::extent(inner.as_bytes(), None)
                .is_some_and(|extent| is_meant(inner.as_bytes(), extent))
            {
                return true;
            }
            let extent = measure(inner.as_bytes(), None, Board::Plain, None);
            let board = inner
                .split(|c: char| c.is_whitespace() || ",;|\"".contains(c))
                .next()
                .unwrap_or(inner);
            let slashes = board.matches('/').count();
            // A valid board of three ranks is accepted too, and so is a damaged one of eight.
            let is_small =
                || slashes >= 2 && board.contains(char::is_alphabetic) && is_valid(inner);
            let is_damaged = slashes >= 7 && !board.starts_with('/') && !board.contains('.');
            is_damaged || is_meant(inner.as_bytes(), extent) || is_small()
        })
}

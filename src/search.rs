//! Finds positions in lines, cells and prose.

use core::ops::Range;

use crate::convert::extent::Extent;
use crate::convert::{detection, read};
use crate::error::ErrorCode;
use crate::feen::strict::repair;
use crate::game::Game;
use crate::notation::outline::Outline;
use crate::notation::{Form, Notation};
use crate::options::Options;
use crate::pasted::{self, Pasted};
use crate::syntax::explain;
use crate::syntax::words::{board_length, is_gap, is_invisible};

pub use crate::convert::source::{Identified, identify, may_be_valid};
pub use crate::notation::fen::are_operations;
pub use crate::notation::records::{FirstRecord, Lines};
pub use crate::syntax::Ending;
pub use crate::syntax::wrapping::is_blank;

/// The position that a line or a cell starts with.
pub struct Located {
    /// The text without what was pasted round it, such as quotes, `FEN:` or a URL.
    pub inner: Range<usize>,
    /// Where the position's sound fields end in the text.
    pub fields_end: usize,
    /// Where it ends, with any damaged field.
    pub end: usize,
    /// Whether it could have had more fields.
    pub ending: Ending,
    /// Whether EPD operations after it would be its own.
    pub takes_operations: bool,
    /// The notation that a word before it names.
    pub notation: Option<Notation>,
    /// The game that its URL names.
    pub game: Option<Game>,
    /// If true, a replacement must be percent-encoded.
    pub is_in_a_url: bool,
}

/// This never fails: what it finds may still be refused when it is read.
#[inline]
pub fn locate(text: &str, from: Option<Notation>) -> Located {
    let at = |inner: Range<usize>, extent: Extent| Located {
        fields_end: inner.start + extent.fields_end,
        end: inner.start + extent.end(&text[inner.clone()]),
        inner,
        ending: extent.ending,
        takes_operations: extent.notation == Some(Notation::Fen),
        notation: None,
        game: None,
        is_in_a_url: false,
    };
    if let Some(extent) = Extent::by_accelerator(text, from) {
        return at(0..text.len(), extent);
    }
    let Ok(Pasted { span, notation, game, is_in_a_url, .. }) = Pasted::find(text) else {
        return at(0..text.len(), Extent::by_grammar(text, from));
    };
    let found = at(span.clone(), Extent::of(&text[span], from));
    let position = &text[found.inner.start..found.end];
    let notation = notation.map(|name| detect_after(name, position));
    Located { notation, game, is_in_a_url, ..found }
}

/// The notation of a text that stands after the word `name`.
pub fn detect_after(name: Notation, text: &str) -> Notation {
    detection::detect_after(name, text, &Options::new())
}

/// Whether a position in this notation has several lines.
pub fn has_lines(notation: Notation) -> bool {
    notation.form() == Form::Lines
}

/// Whether a position in this notation is bytes, in hexadecimal.
pub fn is_packed(notation: Notation) -> bool {
    notation.form() == Form::Bytes
}

/// `validate`, without the work of saying why not.
pub fn is_feen(text: &str) -> bool {
    crate::feen::entry::is_valid(text.as_bytes())
}

/// Whether a text could be a packed position.
pub fn is_hexadecimal(text: &str) -> bool {
    explain::is_hexadecimal(text)
}

/// The notation of several lines that alone has this one.
pub fn notation_of_line(line: &str) -> Option<Notation> {
    Notation::ALL.iter().copied().find(|notation| notation.is_sure_line(line))
}

/// The first record among the lines of many. If it has come to its moves already, they go on here.
pub fn first_record(
    notation: Notation,
    lines: Lines<'_, '_>,
    is_in_its_moves: bool,
) -> FirstRecord {
    notation.first_record(lines, is_in_its_moves)
}

/// The one cheap filter: a text that fails it has no position, and no grammar is asked.
#[inline]
pub fn may_hold_a_position(text: &[u8]) -> bool {
    text.len() > "W:W1".len() && has_the_signs_of_a_position(text)
}

/// A board's slashes, PDN's colons, or the escapes for either in a URL.
fn has_the_signs_of_a_position(text: &[u8]) -> bool {
    let (mut slashes, mut first_slash) = (0, text.len());
    for at in memchr::memchr3_iter(b'/', b':', b'%', text) {
        match text[at..] {
            [b'/', ..] => (slashes, first_slash) = (slashes + 1, first_slash.min(at)),
            [b':', b'/', b'/', ..] => slashes -= 2,
            [b':', b'W' | b'B' | b'?', ..] | [b'%', b'2' | b'3', ..] => return true,
            _ => {}
        }
    }
    // Fewer slashes are a position only with fields after them.
    let is_a_gap = |byte: &u8| !byte.is_ascii_graphic() | matches!(byte, b'_' | b'+');
    slashes >= 4
        || slashes > 0 && text[first_slash..].iter().fold(false, |any, byte| any | is_a_gap(byte))
}

/// Whether a line or a cell is meant as a position, even one with a fault.
#[inline]
pub fn is_a_position(text: &str) -> bool {
    may_hold_a_position(text.as_bytes())
        && Pasted::find(text).is_ok_and(|pasted| {
            let inner = &text[pasted.span];
            let board = &inner[..board_length(inner)];
            let slashes = board.matches('/').count();
            // With nothing beside it, a smaller or a more damaged board will do.
            let is_small =
                || slashes >= 2 && board.contains(char::is_alphabetic) && is_valid(inner);
            let is_damaged = slashes >= 7 && !board.starts_with('/') && !board.contains('.');
            is_damaged || candidate(inner).is_some() || is_small()
        })
}

/// A guess does not try a longer text: it would parse each refused one several times over.
pub const LONGEST_TRIED: usize = 4096;

fn is_valid(text: &str) -> bool {
    let is_a_position =
        |code| matches!(code, ErrorCode::AmbiguousNotation | ErrorCode::UnknownPiece);
    text.len() > LONGEST_TRIED
        || read(text, None, &Options::new())
            .map_or_else(|error| is_a_position(error.code()), |_| true)
        || repair(text).is_ok()
}

/// The span of whatever in `text` is meant as a position, with the notation that a word before it names.
/// If `from` is named, a board alone is surer to be one.
pub fn find(
    text: &str,
    from: Option<Notation>,
) -> impl Iterator<Item = (Range<usize>, Option<Notation>)> {
    let takes_a_board = matches!(from, Some(Notation::Fen | Notation::Sfen));
    let may_hold = may_hold_a_position(text.as_bytes()) || text.contains("startpos");
    // Nothing before `free` may be taken again.
    let (mut at, mut free) = (if may_hold { 0 } else { text.len() }, 0);
    core::iter::from_fn(move || {
        loop {
            let word = at + text[at..].find(|c| !is_boundary(c))?;
            at = text[word..].find(is_boundary).map_or(text.len(), |length| word + length);
            let start = at - without_markup(&text[word..at]).len();
            let last_word = || {
                text[free..start]
                    .trim_end_matches(|c| is_boundary(c) || is_unseen(c))
                    .rsplit(is_boundary)
                    .next()
            };
            let length = match &text[start..at] {
                "startpos" if last_word() == Some("position") => Some(at - start),
                word => candidate(&text[start..])
                    .or_else(|| small_board(word).filter(|_| takes_a_board)),
            };
            let Some(end) = length.map(|length| start + length) else { continue };
            let (before, position) = (last_word().unwrap_or_default(), &text[start..end]);
            let is_a_part = position == "startpos" || is_the_first_half(before, position);
            let start =
                if is_a_part { before.as_ptr().addr() - text.as_ptr().addr() } else { start };
            let named = before
                .parse()
                .ok()
                .filter(|_| text[..start].trim_end().ends_with(before))
                .filter(|name| matches!(name, Notation::Fen | Notation::Sfen));
            let notation = named.map(|name| detect_after(name, position));
            free = with_moves(text, end);
            at = at.max(free);
            return Some((start..free, notation));
        }
    })
}

/// What may stand just before a position in prose, and is in no board there.
fn is_boundary(c: char) -> bool {
    match c {
        '"' | '`' | '(' | ')' | '{' | '}' | '<' | '>' | ',' | ';' | '|' | '=' | ':' => true,
        '“' | '”' | '‘' | '’' | '«' | '»' => true,
        _ => c.is_whitespace(),
    }
}

fn is_unseen(c: char) -> bool {
    is_blank(c) || is_invisible(c)
}

/// Without the emphasis, link or quotation that opens it. A board with walls may start with `*`.
fn without_markup(word: &str) -> &str {
    // What has no width is no boundary, since pages put such marks inside boards too.
    let word = word.trim_start_matches(is_unseen);
    let is_emphasis = |c| c == '*' && !word.trim_matches('*').contains('*');
    let is_emphasised = word.starts_with(is_emphasis);
    word.trim_start_matches(|c| matches!(c, '[' | '\'' | '_') || c == '*' && is_emphasised)
}

/// The length of the position that `text` starts with, if what is there is meant as one.
fn candidate(text: &str) -> Option<usize> {
    let word = text.split(is_boundary).next()?;
    let (after, slashes) = (&text[word.len()..], word.matches('/').count());
    if matches!(word, "http" | "https") && after.starts_with("://") {
        return address(text);
    } else if word.len() == 1 && after.starts_with(':') && Outline::starts_as_pdn(text) {
        let value = &text[..Extent::of(text, Some(Notation::Pdn)).end(text)];
        return value
            .contains(char::is_numeric)
            .then(|| value.trim_end_matches([',', '.', ':']).len());
    }
    let has_later_words = after.starts_with(is_gap);
    // A board of one rank is told by the slashes of FEEN's other two fields.
    let has_two_pairs =
        || after.split(is_gap).skip(1).take(2).filter(|word| word.contains('/')).count() == 2;
    let is_enough = if has_later_words { slashes > 0 || has_two_pairs() } else { slashes >= 4 };
    if !is_enough && !word.contains('%') {
        return None;
    }
    let word = word.trim_end_matches(['.', '!', '?', '\'', '*']);
    let text = if has_later_words { text } else { word };
    let extent = Extent::of_a_board(text);
    let fields = &text[..extent.fields_end];
    // The fewer its sound fields, the more ranks it takes to tell a board from a path or a date.
    let is_a_board = || Notation::Fen.tree(word).is_ok();
    let is_meant = match (extent.notation, extent.ending) {
        (Some(Notation::Fen | Notation::Sfen), Ending::Short) => slashes >= 2,
        (Some(Notation::Fen | Notation::Sfen), _) => slashes >= 1,
        (Some(Notation::Expanded) | None, _) if is_encoded(word) => return Some(word.len()),
        (Some(Notation::Expanded), _) => slashes >= 4 && is_a_board(),
        (Some(_), _) => slashes >= 4 || is_valid(fields),
        (None, _) => slashes >= 7 && is_a_board(),
    };
    is_meant.then(|| extent.end(text))
}

/// The length of a word that is a board with too few ranks to be told from a path, unless one is expected.
fn small_board(word: &str) -> Option<usize> {
    let board = word.trim_end_matches(['.', '!', '?', '\'', '*']);
    let is_one = board.matches('/').count() >= 4
        && board.contains(char::is_numeric)
        && Outline::of(board).uneven_ranks() == 0
        && Notation::Fen.tree(board).is_ok();
    is_one.then_some(board.len())
}

/// Whether a word is a position with its spaces or slashes spelled as in a URL.
fn is_encoded(word: &str) -> bool {
    let plain = word.contains(['_', '%', '+']).then(|| pasted::decoded(word));
    // Without its `%` it cannot be decoded again.
    plain
        .filter(|plain| plain != word && !plain.contains('%'))
        .is_some_and(|plain| candidate(&plain).is_some())
}

/// The length of a URL that has a position. Its fields may follow with plain spaces.
fn address(text: &str) -> Option<usize> {
    let ends_it = |c: char| c.is_whitespace() || "\"`()<>".contains(c);
    // It may be a cell of a table. Only a PDN tag has commas of its own.
    let cell = text.split(|c| ends_it(c) || ",;|".contains(c)).next()?;
    let address = if cell.matches(':').count() < 2 { cell } else { text.split(ends_it).next()? };
    let fields = text[address.len()..].starts_with(' ').then(|| Extent::of_a_board(text));
    let length = match fields
        .filter(|extent| extent.notation.is_some_and(|own| own != Notation::Expanded))
    {
        Some(extent) => extent.end(text),
        None => address.trim_end_matches(['.', ',', ';', '!', '?', '\'']).len(),
    };
    let has_none = Pasted::find(&text[..length])
        .is_err_and(|error| error.code() == ErrorCode::UnknownNotation);
    (!has_none).then_some(length)
}

/// Whether a stray character has cut a board in two, and left a smaller one that could be read.
fn is_the_first_half(before: &str, position: &str) -> bool {
    let is_known = |text: &str| Outline::of(text).game() != Game::Generic;
    let completes_it = |joint: &str| is_known(&[before, joint, position].concat());
    let ends_a_rank = before.ends_with('/') && !before.starts_with('/');
    !before.is_empty()
        && !is_known(position)
        && (ends_a_rank || ["", "/"].into_iter().any(completes_it))
}

/// Moves lead to another position, so they go with this one to be refused.
fn with_moves(text: &str, end: usize) -> usize {
    let moves =
        text[end..].trim_start_matches(|c| is_gap(c) || is_invisible(c)).strip_prefix("moves");
    match moves.filter(|moves| moves.starts_with(is_gap)).and_then(|moves| moves.lines().next()) {
        Some(list) if !list.trim().is_empty() => {
            list.as_ptr().addr() - text.as_ptr().addr() + list.trim_end().len()
        }
        _ => end,
    }
}

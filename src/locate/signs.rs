//! Rule 5: the signs that a text is meant as a position, even one with a fault.

use super::extent::Extent;
use crate::convert::read;
use crate::error::ErrorCode;
use crate::feen::strict::repair;
use crate::notation::outline::Outline;
use crate::notation::{Ending, Notation};
use crate::options::Options;
use crate::pasted::decoded;
use crate::prelude::*;

/// A guess does not try to read a longer text, since it would parse each refused one several times.
pub const LONGEST_TRIED: usize = 4096;

/// Whether a text is meant as a position. The fewer its sound fields, the more ranks it takes to tell a
/// board from a path, a date or base64.
pub(super) fn is_meant(text: &[u8], extent: Extent) -> bool {
    let part = |end: usize| decoded(&String::from_utf8_lossy(&text[..end]));
    let board = part(extent.board_end);
    let ranks = board.split('/').count();
    match (extent.notation, extent.ending) {
        (Some(Notation::Pdn), _) => part(extent.fields_end).contains(char::is_numeric),
        (Some(Notation::Fen | Notation::Sfen), Ending::Short) => ranks >= 3,
        (Some(Notation::Fen | Notation::Sfen), _) => ranks >= 2,
        (Some(Notation::Expanded), _) => ranks >= 5 && is_a_rectangle(&board),
        (Some(_), _) => ranks >= 5 || is_valid(&part(extent.fields_end)),
        (None, _) => ranks >= 8 && is_a_rectangle(&board),
    }
}

/// Whether a word is spelled as a FEN's board, and all its ranks but one have the same width.
pub(super) fn is_a_rectangle(board: &str) -> bool {
    let after_the_first = board.split_once('/').map_or(board, |(_, rest)| rest);
    let uneven = |ranks: &str| Outline::of(ranks).uneven_ranks();
    (uneven(board) <= 1 || uneven(after_the_first) == 0) && Notation::Fen.tree(board).is_ok()
}

/// Whether a text is a position, or would be with an option or a repair. A text that is longer than
/// `LONGEST_TRIED` is taken to be one.
pub(super) fn is_valid(text: &str) -> bool {
    let needs_an_option =
        |code| matches!(code, ErrorCode::AmbiguousNotation | ErrorCode::UnknownPiece);
    text.len() > LONGEST_TRIED
        || read(text, None, &Options::new())
            .map_or_else(|error| needs_an_option(error.code()), |_| true)
        || repair(text).is_ok()
}

/// A cheap filter, which looks for a board's slashes, PDN's colons, or the escapes for either in a URL.
/// A text that fails it has no board with slashes and no PDN value, so no grammar need be asked.
#[cfg(feature = "cli")]
#[inline]
pub fn may_hold_a_position(text: &[u8]) -> bool {
    let (mut slashes, mut first_slash) = (0, text.len());
    for at in memchr::memchr3_iter(b'/', b':', b'%', text) {
        match text[at..] {
            [b'/', ..] => (slashes, first_slash) = (slashes + 1, first_slash.min(at)),
            [b':', b'/', b'/', ..] => slashes -= 2,
            [b':', b'W' | b'B' | b'?', ..] | [b'%', b'2' | b'3', ..] => {
                return text.len() > "W:W1".len();
            }
            _ => {}
        }
    }
    // Fewer slashes are a position only with fields after them.
    let is_a_gap = |byte: &u8| !byte.is_ascii_graphic() || matches!(byte, b'_' | b'+');
    text.len() > "W:W1".len()
        && (slashes >= 4 || slashes > 0 && text[first_slash..].iter().any(is_a_gap))
}

//! What the notations of several lines share: their lines, and where one record ends among many.

use alloc::borrow::Cow;
use core::ops::Range;

use crate::error::{Error, ErrorCode};
use crate::syntax::Token;

/// Each line without its line end, and where it is in its source. That may not be in UTF-8.
pub type Lines<'a, 'b> = &'a mut dyn Iterator<Item = (Range<usize>, Cow<'b, str>)>;

/// The first record of some lines, whether it is sound or not.
#[derive(Clone, Copy, Default)]
pub struct FirstRecord {
    /// Where the last line of its position ends; `None` if it has only blanks and comments.
    pub position_end: Option<usize>,
    /// Whether its position is over, and only moves can follow.
    pub is_in_its_moves: bool,
    /// Where the next one starts, if one does.
    pub next: Option<usize>,
}

/// Which part of a record to go through.
#[derive(Clone, Copy, PartialEq)]
pub enum Scan {
    /// The whole of it, to where the next one starts.
    Whole,
    /// Its position, and none of what may follow.
    UpToItsMoves,
    /// The rest of it, when earlier lines have already come to its moves.
    FromItsMoves,
}

/// The lines that are not empty.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = Token<'_>> + Clone {
    let start = text.len() - text.strip_prefix('\u{feff}').unwrap_or(text).len();
    Token::whole(text)
        .slice(start..text.len())
        .split(|c| c == '\n' || c == '\r')
        .filter(|line| !line.text.is_empty())
}

/// The refusal of a line that a record has had already, or that comes after its moves.
pub(crate) fn another_record(line: Token<'_>) -> Error {
    let message = "this is repeated, or is part of another position: a text holds only one";
    line.error(ErrorCode::BadFields, message)
}

//! What the notations of several lines share: their lines, and where one record ends among many.

use alloc::borrow::Cow;
use core::ops::Range;

use crate::error::{Error, ErrorCode};
use crate::syntax::{Ending, Token};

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

impl FirstRecord {
    /// As `Codec::extent` gives it. It is open if lines that are yet to come could be part of it.
    pub(crate) fn extent(self) -> Option<(usize, Ending)> {
        let is_over = self.is_in_its_moves || self.next.is_some();
        Some((self.position_end.unwrap_or(0), if is_over { Ending::Closed } else { Ending::Open }))
    }
}

/// The lines that are not empty.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = Token<'_>> + Clone {
    all_lines(text).filter(|line| !line.text.is_empty())
}

pub(crate) fn placed_lines(text: &str) -> impl Iterator<Item = (Range<usize>, Cow<'_, str>)> {
    // The two bytes of a CR LF have no line between them.
    let is_a_line = |line: &Token<'_>| {
        !text[..line.start].ends_with('\r') || !text[line.start..].starts_with('\n')
    };
    all_lines(text).filter(is_a_line).map(|line| (line.span(), line.text.into()))
}

fn all_lines(text: &str) -> impl Iterator<Item = Token<'_>> + Clone {
    let start = text.len() - text.strip_prefix('\u{feff}').unwrap_or(text).len();
    Token::whole(text).slice(start..text.len()).split(|c| c == '\n' || c == '\r')
}

/// The refusal of a line that a record has had already, or that comes after its moves.
pub(crate) fn another_record(line: Token<'_>) -> Error {
    let message = "this is repeated, or is part of another position: a text holds only one";
    line.error(ErrorCode::BadFields, message)
}

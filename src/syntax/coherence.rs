//! Finds the part of a board's text that skips a dimension, against §11.3 of FEEN.

use crate::error::{Error, ErrorCode, Result};
use crate::model::{Lacks, Nesting};
use crate::syntax::Token;

pub fn check<'a>(
    piece_placement: Token<'a>,
    groups: impl Iterator<Item = Token<'a>> + Clone,
) -> Result<()> {
    // The part at fault ends at `end`, and starts after the last group longer than it lacks.
    let incoherent = |end: usize, Lacks(slashes)| {
        let before =
            groups.clone().filter(|group| group.start < end && group.text.len() > slashes).last();
        let start = before.map_or(piece_placement.start, Token::end);
        lacks(piece_placement.slice(start..end), slashes)
    };

    let mut nesting = Nesting::default();
    for group in groups.clone() {
        nesting.separator(group.text.len()).map_err(|lacks| incoherent(group.start, lacks))?;
    }
    nesting.finish().map_err(|lacks| incoherent(piece_placement.end(), lacks))?;
    Ok(())
}

fn lacks(part: Token<'_>, slashes: usize) -> Error {
    let group = |slashes: usize| match slashes {
        ..=8 => format!("`{}`", "/".repeat(slashes)),
        _ => format!("group of {slashes} slashes"),
    };
    let (inner, outer) = (group(slashes), group(slashes + 1));
    let message =
        format!("the part {part} has no {inner}, but every part beside a {outer} needs one");
    part.error(ErrorCode::Incoherent, message)
}

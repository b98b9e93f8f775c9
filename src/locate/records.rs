//! Finds a record of several lines, such as KIF's, at the start of a text.

use alloc::borrow::Cow;
use core::ops::Range;

use super::cuts::Reader;
use super::extent::{Board, Extent};
use super::fields::is_in_a_board;
use super::signs;
use crate::model::MAX_TEXT_LENGTH;
use crate::notation::outline::Likeness;
use crate::notation::records::Scan;
use crate::notation::{Ending, Form, Notation};
use crate::prelude::*;

impl Reader<'_> {
    /// The position that `text` starts with, where one is expected. It may have one line or several.
    pub(super) fn expected(self, text: &[u8]) -> Extent {
        let text = &text[..text.len().min(MAX_TEXT_LENGTH + 1)];
        if let Some(from) = self.from.filter(|from| from.form() == Form::Lines) {
            return record(text, from);
        }
        let extent = self.extent(text, self.from, Board::Word);
        // A record's comment or header may quote a position, but never starts as a board does.
        let board = &text[..extent.board_end];
        let is_plain = !board.starts_with(b"'")
            && !board.starts_with(b"*")
            && board.iter().all(|&byte| is_in_a_board(byte.into()) || b"[]".contains(&byte));
        if self.from.is_some() || is_plain && signs::is_meant(text, extent) {
            return extent;
        }
        let starts_a_record = |notation: &&Notation| {
            let likenesses = lines(text).map(|(_, line)| notation.line_likeness(&line));
            likenesses.take_while(|&own| own != Likeness::No).any(|own| own == Likeness::Sure)
        };
        let mut asked = Notation::ALL.iter().filter(|notation| notation.form() == Form::Lines);
        asked.find(starts_a_record).map_or(extent, |&notation| record(text, notation))
    }
}

fn record(text: &[u8], notation: Notation) -> Extent {
    let end = notation.first_record(&mut lines(text), Scan::UpToItsMoves).position_end;
    // A line that is not UTF-8 is longer once it is decoded.
    Extent::new(0, end.unwrap_or(0).min(text.len()), Ending::Closed, Some(notation))
}

/// The lines of a text with their places, up to any NUL.
fn lines(text: &[u8]) -> impl Iterator<Item = (Range<usize>, Cow<'_, str>)> {
    let mut next = Some(0);
    core::iter::from_fn(move || {
        let start = next?;
        let end = start + text[start..].iter().take_while(|byte| !b"\n\r\0".contains(byte)).count();
        next = match text[end..] {
            [] | [0, ..] => None,
            [b'\r', b'\n', ..] => Some(end + 2),
            _ => Some(end + 1),
        };
        Some((start..end, String::from_utf8_lossy(&text[start..end])))
    })
}

//! A faster way to say yes.
//!
//! The accelerator builds the same `Position` as the definition does, or stands aside with `None`
//! and leaves the text to it. It first surveys the whole text, which changes nothing and cannot
//! allocate, and only then fills a position.

#[cfg(any(test, fuzzing))]
pub(crate) mod equality;
mod hands;
#[cfg(test)]
mod tests;

use crate::accelerator::{Task, Transpose, fill, placement, run};
use crate::model::{Hand, MAX_TEXT_LENGTH, Position, Style};

/// The parts of a text that is known to be valid.
struct Survey<'a> {
    piece_placement: &'a [u8],
    board: placement::Totals,
    /// The hands field, with the space and the styles after it.
    rest: &'a [u8],
    piece_count: usize,
    styles: [u8; 2],
}

impl Survey<'_> {
    #[inline(always)]
    fn fill(&self, position: &mut Position) {
        fill::board(self.piece_placement, &self.board, &mut position.squares, &mut position.shape);
        position.hands.iter_mut().for_each(Hand::clear);
        if self.piece_count > self.board.pieces {
            hands::read(self.rest, &mut position.hands).expect("the hands have been surveyed");
        }
        position.piece_count = self.piece_count;
        (position.turn, position.styles) = Style::pair(self.styles[0], self.styles[1]);
    }
}

#[inline(always)]
pub(super) fn accepts(text: &[u8]) -> bool {
    run(Accept(text))
}

/// Leaves `position` as it was when it stands aside.
#[inline(always)]
pub(crate) fn parse_into(position: &mut Position, text: &[u8]) -> Option<()> {
    run(ParseInto(position, text))
}

struct Accept<'a>(&'a [u8]);

impl Task for Accept<'_> {
    type Output = bool;

    #[inline(always)]
    fn run(self, transpose: impl Transpose) -> bool {
        survey(self.0, transpose).is_some()
    }
}

struct ParseInto<'a>(&'a mut Position, &'a [u8]);

impl Task for ParseInto<'_> {
    type Output = Option<()>;

    #[inline(always)]
    fn run(self, transpose: impl Transpose) -> Option<()> {
        survey(self.1, transpose)?.fill(self.0);
        Some(())
    }
}

#[inline(always)]
fn survey(text: &[u8], transpose: impl Transpose) -> Option<Survey<'_>> {
    let &[.., b' ', active, b'/', inactive] = text else { return None };
    let styles_fit = is_letter(active) & is_letter(inactive) & ((active ^ inactive) & 0x20 != 0);
    if !styles_fit || text.len() > MAX_TEXT_LENGTH {
        return None;
    }
    let board = placement::survey(text, placement::Marks::Feen, transpose)?;
    let (piece_placement, rest) = (&text[..board.length], &text[board.length + 1..]);
    let piece_count = board.pieces + hands::survey(rest)?;
    (piece_count <= board.squares && board.dimensions <= fill::MAX_DIMENSIONS).then_some(Survey {
        piece_placement,
        board,
        rest,
        piece_count,
        styles: [active, inactive],
    })
}

/// `is_ascii_alphabetic`, as one comparison.
#[inline(always)]
fn is_letter(byte: u8) -> bool {
    (byte | 0x20).wrapping_sub(b'a') < 26
}

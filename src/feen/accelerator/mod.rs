//! The fast path for FEEN. It takes every valid text, and returns `None` for any other.
//!
//! It makes two passes. The survey validates and counts, and changes nothing. Only then is the position
//! filled, so a refusal leaves it as it was.
//!
//! ```text
//! 4k^4/9/4P4 2GS/p J/j
//!                  └─┘   the styles are the last three bytes, and are checked first
//! └────────┘             placement::survey, and then fill::board
//!            └───┘       plain_hands if it can, and else hands
//! ```

#[cfg(any(test, fuzzing))]
pub(crate) mod equality;
mod hands;
mod plain_hands;
#[cfg(test)]
mod tests;

use crate::accelerator::{CASE_BIT, Task, Transpose, fill, placement, run};
use crate::model::{Hand, MAX_TEXT_LENGTH, Position, Style};

/// The parts of a text that is known to be valid.
struct Survey {
    board: placement::Totals,
    piece_count: usize,
    has_plain_hands: bool,
    styles: [u8; 2],
}

impl Survey {
    #[inline(always)]
    fn fill(&self, text: &[u8], position: &mut Position, transpose: impl Transpose) {
        fill::board(
            &text[..self.board.length],
            &self.board,
            &mut position.squares,
            &mut position.shape,
        );
        let start = self.board.length + 1;
        if self.has_plain_hands {
            plain_hands::read(&text[start..text.len() - " C/c".len()], &mut position.hands);
        } else {
            position.hands.iter_mut().for_each(Hand::clear);
            if self.piece_count > self.board.pieces {
                hands::read(text, start, &mut position.hands, transpose);
            }
        }
        position.piece_count = self.piece_count as u32;
        (position.turn, position.styles) = Style::pair(self.styles[0], self.styles[1]);
    }
}

#[inline(always)]
pub(super) fn accepts(text: &[u8]) -> bool {
    run(Accept(text))
}

/// Leaves `position` as it was when it returns `None`.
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
        survey(self.1, transpose)?.fill(self.1, self.0, transpose);
        Some(())
    }
}

#[inline(always)]
fn survey(text: &[u8], transpose: impl Transpose) -> Option<Survey> {
    let &[.., b' ', active, b'/', inactive] = text else { return None };
    let styles_fit =
        is_letter(active) & is_letter(inactive) & ((active ^ inactive) & CASE_BIT != 0);
    if !styles_fit || text.len() > MAX_TEXT_LENGTH {
        return None;
    }
    let board = placement::survey(text, placement::Marks::Feen, transpose)?;
    let start = board.length + 1;
    let (held, has_plain_hands) = match text[start..] {
        // The hands are only their slash, and the styles follow.
        [b'/', _, _, _, _] => (0, false),
        [_, _, _, _, _, _, ..] => {
            match plain_hands::survey(&text[start..text.len() - " C/c".len()]) {
                Some(held) => (held, true),
                None => (hands::survey(text, start, transpose)?, false),
            }
        }
        _ => return None,
    };
    let piece_count = board.pieces + held;
    let is_valid = piece_count <= board.squares && board.dimensions <= fill::MAX_DIMENSIONS;
    is_valid.then_some(Survey { board, piece_count, has_plain_hands, styles: [active, inactive] })
}

/// `is_ascii_alphabetic`, as one comparison.
#[inline(always)]
fn is_letter(byte: u8) -> bool {
    (byte | CASE_BIT).wrapping_sub(b'a') < 26
}

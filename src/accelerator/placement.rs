//! Validates a piece placement and counts its squares, 64 bytes at a time, without building anything.
//!
//! The grammar of a placement comes down to rules about neighbouring bytes, such as "`+` is followed by
//! a letter". With a mask for each class of byte (see `planes`), one shift and one AND find every byte
//! that breaks a rule. Population counts of the same masks give the totals.
//!
//! ```text
//! text                           + P 2 / + 3
//! state                          1 0 0 0 1 0
//! letter                         0 1 0 0 0 0
//! followed_by(letter)            1 0 0 0 0 0
//! state & !followed_by(letter)   0 0 0 0 1 0     a fault, so the grammar gets the text
//! ```

use super::planes::{Planes, STRIDE, Transpose, followed_by};
use crate::model::{MAX_SQUARES, Nesting};
use crate::ones::ones;

#[derive(Default)]
pub(crate) struct Totals {
    /// In bytes, up to the first space.
    pub length: usize,
    pub squares: usize,
    pub pieces: usize,
    pub segments: usize,
    pub dimensions: usize,
    /// Whether any count has several digits.
    pub has_tens: bool,
}

/// Whose marks a placement may have.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Marks {
    Feen,
    /// `+` and `~`. Pockets may follow the placement at once.
    Fen,
}

/// The totals of a valid placement, which ends at the first space. `None` if it has a fault, or if there
/// is no space.
#[inline(always)]
pub(crate) fn survey(text: &[u8], marks: Marks, transpose: impl Transpose) -> Option<Totals> {
    let mut totals = Totals { segments: 1, ..Totals::default() };
    let mut nesting = Nesting::default();
    let mut has_layers = false;
    // A mask of the text's first byte, which must start a token. It is empty in later blocks.
    let mut first = 1;
    loop {
        let start = totals.length;
        let block = Planes::load(text, start, transpose);
        let (letter, digit, zero) = (block.letters(), block.digits(), block.equal(b'0'));
        let (slash, space, plus) = (block.equal(b'/'), block.equal(b' '), block.equal(b'+'));
        let (space, state, terminal, derived) = match marks {
            Marks::Feen => (space, plus | block.equal(b'-'), block.equal(b'^'), block.equal(b'\'')),
            Marks::Fen => (space | block.equal(b'['), plus, 0, block.equal(b'~')),
        };

        let before_space = space.trailing_zeros() as usize;
        let length = before_space.min(STRIDE);
        let inside = (1 << length) - 1;

        // `segment`, `empty_count` and `epin_token`, as rules on neighbours.
        let faults = !(letter | digit | slash | state | terminal | derived)
            | state & !followed_by(letter)
            | followed_by(terminal) & !letter
            | followed_by(derived) & !(letter | terminal)
            | followed_by(zero) & !digit
            | followed_by(space) & slash;
        if faults & inside | first & !(letter | state | digit & !zero) != 0 {
            return None;
        }
        first = 0;

        // Every digit is first added as units. One that has a digit after it is worth nine times more.
        let pieces = (letter & inside).count_ones() as usize;
        totals.pieces += pieces;
        totals.squares += pieces + block.sum(digit & inside);
        let tens = digit & followed_by(digit) & inside;
        if tens != 0 {
            totals.has_tens = true;
            totals.squares += 9 * block.sum(tens);
            for at in ones(tens & followed_by(followed_by(digit))) {
                totals.squares += beyond_tens(&text[start + at..])?;
            }
        }
        if totals.squares > MAX_SQUARES {
            return None;
        }

        let group_ends = slash & !followed_by(slash) & inside;
        totals.segments += group_ends.count_ones() as usize;
        has_layers |= slash & followed_by(slash) & inside != 0;
        if has_layers {
            for at in ones(group_ends) {
                let group = text[..=start + at].iter().rev().take_while(|&&byte| byte == b'/');
                nesting.separator(group.count()).ok()?;
            }
        } else if group_ends != 0 {
            nesting.separator(1).ok()?;
        }

        totals.length += length;
        if before_space <= STRIDE {
            totals.dimensions = nesting.finish().ok()?;
            return Some(totals);
        }
    }
}

/// How many bytes at the start of the text are letters, digits, slashes, marks or pockets' brackets.
/// Nothing more is checked.
#[inline(always)]
pub(crate) fn length(text: &[u8], transpose: impl Transpose) -> usize {
    let mut length = 0;
    loop {
        let block = Planes::load(text, length, transpose);
        let marks = block.equal(b'+')
            | block.equal(b'-')
            | block.equal(b'^')
            | block.equal(b'\'')
            | block.equal(b'~');
        let others = block.equal(b'/') | block.equal(b'[') | block.equal(b']');
        let run = (block.letters() | block.digits() | marks | others).trailing_ones() as usize;
        length += run.min(STRIDE);
        if run <= STRIDE {
            return length;
        }
    }
}

/// What the first digit of three or more is worth, beyond the tens that it has been counted as.
#[cold]
fn beyond_tens(digits: &[u8]) -> Option<usize> {
    let following = digits[1..].iter().take(5).take_while(|byte| byte.is_ascii_digit()).count();
    let place = [1, 10, 100, 1000, 10_000].get(following)?;
    Some(usize::from(digits[0] - b'0') * (place - 10))
}

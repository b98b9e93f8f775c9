//! Checks and counts the piece placement, a block at a time and with no branch for a byte.

use super::planes::{Planes, Transpose};
use crate::model::{MAX_SQUARES, Nesting};
use crate::ones::ones;

/// Each rule looks up to two bytes ahead, so blocks overlap by that much and carry no state.
const STRIDE: usize = 62;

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

/// The placement ends at the first space. Past the end of a text with none, the bytes are faults.
#[inline(always)]
pub(crate) fn survey(text: &[u8], marks: Marks, transpose: impl Transpose) -> Option<Totals> {
    let mut totals = Totals { segments: 1, ..Totals::default() };
    let mut nesting = Nesting::default();
    let mut has_layers = false;
    // The first byte of the text must start a token.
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
        let followed_by = |class: u64| class >> 1;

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

        // Each digit counts once, nine times more if it is not a unit, and so on.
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

//! Copies a placement that `placement::survey` has validated to a board. Nothing here can fail.
//!
//! The loop is branchless: a lookup table gives each byte's effect. A byte advances the current square
//! by some number, perhaps 0, and updates a word that holds that square's piece. The word is stored
//! after every byte, so a mark such as `^` simply stores the same square again. A slash is counted in
//! the spare high bits of the square before it, and `collect_bounds` moves those counts to the shape.
//!
//! ```text
//! byte          k    ^     2    /         +         P
//! advance       1    0     2    0         0         1
//! square        0    0     2    2         2         3
//! stored        k    k^    -    1 slash   1 slash   +P
//! waiting       -    -     -    -         +         -
//! ```

use super::placement::Totals;
use crate::model::{Bound, Piece, Shape, Squares, empty};

/// The bits above a piece's own count the slashes after its square.
const SLASH: u16 = Piece::BITS_END as u16;

/// As many dimensions as those bits can count slashes for. That leaves out one shape: 65,536
/// squares in 17 dimensions.
pub(crate) const MAX_DIMENSIONS: usize = (u16::MAX / SLASH) as usize + 1;

/// The low half of the loop's word is the current square. Above it waits a `+` or `-` that has been
/// read before its letter. Shifting the word down by this much starts a new square with that state.
const WAITING: u8 = 16;

/// Each byte's effect.
struct Steps {
    /// How far it advances.
    squares: [usize; 256],
    /// `WAITING` if it starts a new square, and else 0.
    shift: [u8; 256],
    /// What it adds to the word.
    bits: [u32; 256],
    /// All ones for a digit.
    digit: [usize; 256],
}

static STEPS: Steps = {
    let mut steps = Steps { squares: [0; 256], shift: [0; 256], bits: [0; 256], digit: [0; 256] };
    let mut byte = 0;
    while byte < 128 {
        (steps.squares[byte], steps.shift[byte], steps.bits[byte]) = match byte as u8 {
            b'A'..=b'Z' | b'a'..=b'z' => (1, WAITING, byte as u32),
            b'0'..=b'9' => (byte - b'0' as usize, WAITING, 0),
            b'/' => (0, 0, SLASH as u32),
            b'+' => (0, 0, (Piece::ENHANCED as u32) << WAITING),
            b'-' => (0, 0, (Piece::DIMINISHED as u32) << WAITING),
            b'^' => (0, 0, Piece::TERMINAL as u32),
            b'\'' | b'~' => (0, 0, Piece::DERIVED as u32),
            _ => (0, 0, 0),
        };
        steps.digit[byte] = if (byte as u8).is_ascii_digit() { !0 } else { 0 };
        byte += 1;
    }
    steps
};

/// The bits that `byte` gives a piece if it is a state modifier, or else 0.
#[inline(always)]
pub(crate) fn state_bits(byte: u8) -> u16 {
    (STEPS.bits[usize::from(byte)] >> WAITING) as u16
}

#[inline(always)]
pub(crate) fn board(placement: &[u8], totals: &Totals, squares: &mut Squares, shape: &mut Shape) {
    empty(squares, totals.squares);
    let squares = &mut squares[..];
    if totals.has_tens {
        scatter::<true>(placement, squares);
    } else {
        scatter::<false>(placement, squares);
    }
    collect_bounds(squares, totals, shape);
}

/// `TENS` says whether a count may have several digits.
#[inline(always)]
fn scatter<const TENS: bool>(placement: &[u8], squares: &mut [Option<Piece>]) {
    // A state modifier at the very start has no square before it to store on.
    let mut word = u32::from(state_bits(placement[0])) << WAITING;
    let placement = &placement[usize::from(word != 0)..];
    let (mut reached, mut count) = (usize::MAX, 0);
    let mut step = |byte: u8| {
        let byte = usize::from(byte);
        let mut advance = STEPS.squares[byte];
        if TENS {
            // A further digit makes the count so far worth ten times as much.
            advance += (9 * count) & STEPS.digit[byte];
            count = (count + advance) & STEPS.digit[byte];
        }
        reached = reached.wrapping_add(advance);
        word = (word >> STEPS.shift[byte]) + STEPS.bits[byte];
        (reached, Piece::from_raw_bits(word as u16))
    };
    // Four steps are worked out before any is stored. Where speculative store bypass is off, as
    // on many shared hosts, a load waits until every store before it has its address.
    let (fours, rest) = placement.as_chunks();
    for &[a, b, c, d] in fours {
        for (index, square) in [step(a), step(b), step(c), step(d)] {
            squares[index] = square;
        }
    }
    for (index, square) in rest.iter().copied().map(step) {
        squares[index] = square;
    }
}

/// Moves the counts of slashes from the squares to the shape.
#[inline(always)]
fn collect_bounds(squares: &mut [Option<Piece>], totals: &Totals, shape: &mut Shape) {
    let slashes = |square: Option<Piece>| u32::from(Piece::raw_bits(square) / SLASH);
    let (segments, count) = (totals.segments, squares.len());
    let length = (count as u32 / segments as u32) as usize;
    let bound = |end: usize| Bound { end: end as u32, separator: slashes(squares[end - 1]) };
    // Most boards are even. If every segment of equal length ends in slashes, that is all of them.
    let is_even =
        segments * length == count && (1..segments).all(|done| bound(done * length).separator != 0);
    if is_even && totals.dimensions <= 2 {
        shape.set_rectangle(segments, length);
    } else {
        // Each end is stored as the next bound, which stays only if it has slashes.
        let (bounds, mut done, step) =
            (shape.set_other(totals.dimensions, segments), 0, if is_even { length } else { 1 });
        for found in (step..count + 1).step_by(step).map(bound) {
            bounds[done] = found;
            done += usize::from(found.separator != 0);
        }
    }
    for square in squares {
        *square = Piece::from_raw_bits(Piece::raw_bits(*square) % SLASH);
    }
}

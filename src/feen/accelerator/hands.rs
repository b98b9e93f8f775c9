//! Validates and reads any hands.
//!
//! The spelling is checked with masks, as a placement's is. Every item has exactly one letter, so the
//! mask of letters finds all the items at once. Each is then decoded from the six bytes round its
//! letter, without waiting for the item before it.
//!
//! ```text
//! text      1 2 + P ^ B / p
//! letters   0 0 0 1 0 1 0 1
//! item      1 2 + P ^ B         count 12, piece +P^
//! ```

use core::hint::select_unpredictable;

use crate::accelerator::fill::state_bits;
use crate::accelerator::{Planes, STRIDE, Transpose, followed_by};
use crate::model::{Hand, HandItem, MAX_SQUARES, Piece};
use crate::ones::ones;

/// `Piece::hand_order`, by a piece's bits. What is not a piece has `Piece::COUNT`.
static ORDER: [u16; Piece::BITS_END] = {
    let mut order = [Piece::COUNT as u16; Piece::BITS_END];
    let mut bits = 0;
    while bits < order.len() {
        if let Some(piece) = Piece::from_bits(bits as u16) {
            order[bits] = piece.hand_order() as u16;
        }
        bits += 1;
    }
    order
};

/// What a byte is worth as the last digit of a count, and as the one before; and all ones for a digit.
static DIGITS: [[u8; 4]; 256] = {
    let (mut digits, mut value) = ([[1, 0, 0, 0]; 256], 0);
    while value < 10 {
        digits[(b'0' + value) as usize] = [value, 10 * value, !0, 0];
        value += 1;
    }
    digits
};

/// A number that rises through canonical hands: by hand, then by falling count, then by piece.
#[inline(always)]
fn sort_key(hand: usize, count: u32, token: usize) -> i64 {
    const COUNT_SHIFT: u32 = 16;
    const HAND_SHIFT: u32 = 40;
    ((hand as i64) << HAND_SHIFT) - (i64::from(count) << COUNT_SHIFT) + token as i64
}

/// The words of a bit set that has a bit for each piece in each hand.
const SEEN_WORDS: usize = 2 * Piece::COUNT.div_ceil(64);

/// The number of pieces in both hands. The field is at `start`, after a space and before the styles.
#[inline(always)]
pub(super) fn survey(text: &[u8], start: usize, transpose: impl Transpose) -> Option<usize> {
    let mut seen = [0_u64; SEEN_WORDS];
    let (mut total, mut previous, mut is_wrong) = (0, i64::MIN, false);
    each_item(
        text,
        start,
        transpose,
        #[inline(always)]
        |hand, count, bits| {
            let token = usize::from(ORDER[usize::from(bits) % ORDER.len()]);
            let order = sort_key(hand, count, token);
            // Each `%` changes nothing, and spares a bounds check.
            let (word, bit) = (&mut seen[(token / 64 * 2 + hand) % SEEN_WORDS], 1 << (token % 64));
            is_wrong |= (order <= previous) | (*word & bit != 0);
            (previous, *word, total) = (order, *word | bit, total + count as usize);
        },
    )?;
    (!is_wrong).then_some(total)
}

/// Adds the items of hands that have been surveyed.
#[inline(always)]
pub(super) fn read(text: &[u8], start: usize, hands: &mut [Hand; 2], transpose: impl Transpose) {
    each_item(
        text,
        start,
        transpose,
        #[inline(always)]
        |hand, count, bits| {
            Piece::from_raw_bits(bits)
                .into_iter()
                .for_each(|piece| hands[hand].push_next(HandItem { piece, count }));
        },
    );
}

/// Gives each item's hand, count and piece, if the field is spelled as the grammar says.
#[inline(always)]
fn each_item(
    text: &[u8],
    start: usize,
    transpose: impl Transpose,
    mut each: impl FnMut(usize, u32, u16),
) -> Option<()> {
    let end = text.len() - " C/c".len();
    // `item` reads three bytes before a letter, which a very short board does not leave room for.
    let (mut slash, mut has_long_counts) = (usize::MAX, start < 3);
    // The first block starts at the space, so that the field's first byte has one before it too.
    for block_start in (start - 1..end).step_by(STRIDE) {
        let block = Planes::load(text, block_start, transpose);
        let inside = (1 << (end - block_start).min(STRIDE)) - 1;
        let (letter, digit, slashes) =
            (block.letters(), block.digits(), block.equal(b'/') & inside);
        let state = block.equal(b'+') | block.equal(b'-');
        let (terminal, derived) = (block.equal(b'^'), block.equal(b'\''));

        // `hand_item` and `epin_token`, as rules on neighbours.
        let faults = !(letter
            | digit
            | slashes
            | state
            | terminal
            | derived
            | u64::from(block_start < start))
            | digit & !followed_by(digit | state | letter)
            | state & !followed_by(letter)
            | followed_by(terminal) & !letter
            | followed_by(derived) & !(letter | terminal)
            | !digit & followed_by(block.equal(b'0') | block.equal(b'1') & !followed_by(digit));
        has_long_counts |= digit & followed_by(digit & followed_by(digit)) & inside != 0;
        if faults & inside != 0 || slashes.count_ones() + u32::from(slash != usize::MAX) > 1 {
            return None;
        }
        slash = if slashes != 0 { block_start + slashes.trailing_zeros() as usize } else { slash };
        for at in ones(letter & inside).map(|at| block_start + at) {
            let (count, bits) = if has_long_counts {
                any_item(text, at)?
            } else {
                item(text[at - 3..].first_chunk()?)
            };
            each(usize::from(at > slash), count, bits);
        }
    }
    (slash != usize::MAX).then_some(())
}

/// The count, of up to two digits, and the piece whose letter is the fourth byte.
#[inline(always)]
fn item(bytes: &[u8; 6]) -> (u32, u16) {
    let &[_, _, before, letter, first, second] = bytes;
    let (state, is_terminal) = (state_bits(before), first == b'^');
    let is_derived = select_unpredictable(is_terminal, second, first) == b'\'';
    let markers =
        (u16::from(is_terminal) * Piece::TERMINAL) | (u16::from(is_derived) * Piece::DERIVED);

    let last = 2 - usize::from(state != 0);
    let ([units, _, is_digit, _], [_, tens, ..]) =
        (DIGITS[usize::from(bytes[last])], DIGITS[usize::from(bytes[last - 1])]);
    ((units + (tens & is_digit)).into(), state | u16::from(letter) | markers)
}

#[cold]
fn any_item(text: &[u8], at: usize) -> Option<(u32, u16)> {
    let (_, bits) = item(&[0, 0, text[at - 1], text[at], text[at + 1], text[at + 2]]);
    let before = &text[..at - usize::from(bits & Piece::STATES != 0)];
    let count = match before.rsplit(|byte| !byte.is_ascii_digit()).next()? {
        [] => 1,
        digits => str::from_utf8(digits).ok()?.parse().ok()?,
    };
    (count as usize <= MAX_SQUARES).then_some((count, bits))
}

//! Checks and reads the hands, an item at a time.

use std::hint::select_unpredictable;

use crate::accelerator::fill::state_bits;
use crate::model::{Hand, HandItem, MAX_SQUARES, Piece};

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

/// The number of pieces in both hands. `rest` is the text after the first space.
#[inline(always)]
pub(super) fn survey(rest: &[u8]) -> Option<usize> {
    if let [b'/', b' ', _, _, _] = rest { Some(0) } else { survey_items(rest) }
}

/// Out of line, so that it has the registers to itself.
#[inline(never)]
fn survey_items(mut text: &[u8]) -> Option<usize> {
    let mut total = 0;
    for &end in b"/ " {
        let mut seen = [0_u64; Piece::COUNT.div_ceil(64)];
        let mut previous = i64::MIN;
        while *text.first()? != end {
            let (count, bits) = item(&mut text)?;
            let token = usize::from(ORDER[usize::from(bits) % ORDER.len()]);
            let order = token as i64 - (i64::from(count) << 16);
            let (word, bit) = (seen.get_mut(token / 64)?, 1 << (token % 64));
            if token == Piece::COUNT || order <= previous || *word & bit != 0 {
                return None;
            }
            (previous, *word) = (order, *word | bit);
            total += count as usize;
        }
        text = &text[1..];
    }
    (text.len() == 3).then_some(total)
}

/// Adds the items of hands that have been surveyed.
#[inline(never)]
pub(super) fn read(mut text: &[u8], hands: &mut [Hand; 2]) -> Option<()> {
    for (hand, &end) in hands.iter_mut().zip(b"/ ") {
        while text[0] != end {
            let (count, bits) = item(&mut text)?;
            hand.push_next(HandItem { piece: Piece::from_raw_bits(bits)?, count });
        }
        text = &text[1..];
    }
    Some(())
}

/// Takes a count and a piece's bits from the front of `text`. Any byte passes for the letter.
///
/// The styles follow the hands, so in a valid text there are always four more bytes to look at.
#[inline(always)]
fn item(text: &mut &[u8]) -> Option<(u32, u16)> {
    let &[first, second, ..] = *text else { return None };
    let count = if second.is_ascii_digit() & first.is_ascii_digit() {
        long_count(text)?
    } else {
        // A `0` or a `1` is left where it is, and fails as a letter.
        let counted = (b'2'..=b'9').contains(&first);
        *text = &text[usize::from(counted)..];
        select_unpredictable(counted, u32::from(first & 0xf), 1)
    };

    let ahead = u32::from_le_bytes(*text.first_chunk()?);
    let state = state_bits(ahead as u8);
    let [letter, first, second, _] =
        select_unpredictable(state != 0, ahead >> 8, ahead).to_le_bytes();
    let terminal = u16::from(first == b'^');
    let derived = u16::from(select_unpredictable(first == b'^', second, first) == b'\'');
    *text = &text[usize::from(u16::from(state != 0) + 1 + terminal + derived)..];
    let markers = (terminal * Piece::TERMINAL) | (derived * Piece::DERIVED);
    Some((count, state | u16::from(letter) | markers))
}

#[inline(always)]
fn long_count(text: &mut &[u8]) -> Option<u32> {
    let mut count = 0;
    while let [digit @ b'0'..=b'9', rest @ ..] = *text {
        (count, *text) = (10 * count + u32::from(digit - b'0'), rest);
        if count == 0 || count as usize > MAX_SQUARES {
            return None;
        }
    }
    Some(count)
}

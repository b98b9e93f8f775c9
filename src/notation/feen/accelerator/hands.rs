//! Checks and reads the hands, which are short enough to take an item at a time.

use std::hint::select_unpredictable;

use crate::model::{HandItem, MAX_SQUARES, Piece};

/// The number of pieces in both hands. `rest` is the text after the first space.
#[inline(always)]
pub(super) fn survey(rest: &[u8]) -> Option<usize> {
    if let [b'/', b' ', _, _, _] = rest {
        return Some(0);
    }
    let mut total = 0;
    let mut rest = rest;
    for end in [b'/', b' '] {
        let mut seen = [0_u64; Piece::COUNT.div_ceil(64)];
        let mut previous = 0;
        rest = hand(rest, end, |HandItem { piece, count }| {
            let token = piece.hand_order();
            let order = (MAX_SQUARES + 1 - count as usize) * Piece::COUNT + token;
            let (word, bit) = (&mut seen[token / 64], 1 << (token % 64));
            let canonical = (previous < order) & (*word & bit == 0);
            (previous, *word) = (order, *word | bit);
            total += count as usize;
            canonical
        })?;
    }
    (rest.len() == 3).then_some(total)
}

/// Gives each item up to `end` to `accept`, and returns the text after that.
#[inline(always)]
pub(super) fn hand(
    mut text: &[u8],
    end: u8,
    mut accept: impl FnMut(HandItem) -> bool,
) -> Option<&[u8]> {
    loop {
        let &[first, second, third, ..] = text else { return None };
        if first == end {
            return Some(&text[1..]);
        }
        // Most items are a bare letter, with at most one digit.
        let counted = (b'2'..=b'9').contains(&first);
        let (count, letter, next) = select_unpredictable(
            counted,
            (first.wrapping_sub(b'0'), second, third),
            (1, first, second),
        );
        let item;
        (item, text) = if letter.is_ascii_alphabetic() & (next != b'^') & (next != b'\'') {
            (
                HandItem { piece: Piece::of(letter), count: count.into() },
                &text[1 + usize::from(counted)..],
            )
        } else {
            any_item(text)?
        };
        if !accept(item) {
            return None;
        }
    }
}

fn any_item(mut text: &[u8]) -> Option<(HandItem, &[u8])> {
    let mut count = 0;
    while let [digit @ b'0'..=b'9', rest @ ..] = text {
        count = count * 10 + u32::from(digit - b'0');
        text = rest;
        if count == 0 || count as usize > MAX_SQUARES {
            return None;
        }
    }
    if count == 1 {
        return None;
    }
    let state = match mark(&mut text, b'+', Piece::ENHANCED) {
        0 => mark(&mut text, b'-', Piece::DIMINISHED),
        enhanced => enhanced,
    };
    let letter = u16::from(*text.split_off_first()?);
    let markers = mark(&mut text, b'^', Piece::TERMINAL) | mark(&mut text, b'\'', Piece::DERIVED);
    Some((
        HandItem { piece: Piece::from_bits(state | letter | markers)?, count: count.max(1) },
        text,
    ))
}

/// Takes `sign` from the front of `text` if it is there, and gives `bit` for it.
fn mark(text: &mut &[u8], sign: u8, bit: u16) -> u16 {
    let present = text.first() == Some(&sign);
    *text = &text[usize::from(present)..];
    bit * u16::from(present)
}

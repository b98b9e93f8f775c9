//! Hands as shogi and crazyhouse have them: a few unmarked letters, with counts of one digit.
//!
//! `hands` can read these too. This second reader is kept because it saves about a fifth of the time
//! on shogi, in both `validate` and `parse_into`.
//!
//! One branchless loop takes both hands, with a lookup table for each byte. A letter's sort key is its
//! rank in the alphabet, plus a weight from the byte before it that is lower for a larger count. The
//! hands are canonical if the keys rise within each, and no letter comes twice.
//!
//! ```text
//! byte   3   P         B        /   p
//! key        7·256+32  9·256+4  0   9·256+33
//! ```

use core::hint::select_unpredictable;

use crate::model::{Hand, HandItem, Piece};

const LONGEST: usize = 31;

/// Letters have the bits from 2 to 53. These two are for the slash, and for any other byte.
const SLASH: u64 = 1 << 58;
const FOREIGN: u64 = 1 << 57;

/// What a byte does.
#[derive(Clone, Copy)]
struct Step {
    /// A letter's or the slash's own bit.
    bit: u64,
    /// A letter's place in the order of a hand, from 1; else 0.
    rank: u16,
    /// What it adds to the next key: less for a larger count.
    weight: u16,
    /// The pieces that it adds: a count leaves one to its letter.
    held: u16,
    is_count: bool,
}

static STEPS: [Step; 256] = {
    // A piece in the count outweighs any rank.
    const PER_PIECE: u16 = 256;
    const ONE: u16 = 9 * PER_PIECE;
    let mut steps = [Step { bit: FOREIGN, rank: 0, weight: ONE, held: 0, is_count: false }; 256];
    let mut byte = 0_u8;
    while byte < 128 {
        let step = &mut steps[byte as usize];
        match byte {
            b'/' => step.bit = SLASH,
            b'2'..=b'9' => {
                let more = (byte - b'1') as u16;
                (step.bit, step.weight, step.held, step.is_count) =
                    (0, ONE - more * PER_PIECE, more, true);
            }
            b'A'..=b'Z' | b'a'..=b'z' => {
                let rank = (byte % 32) * 2 + byte.is_ascii_lowercase() as u8;
                (step.bit, step.rank, step.held) = (1 << rank, rank as u16, 1);
            }
            _ => {}
        }
        byte += 1;
    }
    steps
};

/// The number of pieces in both hands, if they are plain, canonical, and share no piece.
#[inline(always)]
pub(super) fn survey(field: &[u8]) -> Option<usize> {
    let (mut before, mut previous, mut held, mut is_wrong) = (&STEPS[0], 0, 0, false);
    // The sum of the bytes' bits equals their union unless a bit comes twice.
    let (mut sum, mut union) = (0_u64, 0);
    for &byte in Some(field).filter(|field| field.len() <= LONGEST)? {
        let step = &STEPS[usize::from(byte)];
        let (is_letter, key) = (step.rank != 0, before.weight + step.rank);
        is_wrong |= select_unpredictable(is_letter, key <= previous, before.is_count);
        previous = select_unpredictable(step.is_count, previous, key * u16::from(is_letter));
        (sum, union, held, before) = (sum + step.bit, union | step.bit, held + step.held, step);
    }
    let is_right =
        !is_wrong && !before.is_count && sum == union && union & (SLASH | FOREIGN) == SLASH;
    is_right.then_some(held.into())
}

/// Fills hands from a `field` that `survey` has taken.
#[inline(always)]
pub(super) fn read(field: &[u8], hands: &mut [Hand; 2]) {
    // Each byte is stored as the next item, which stays only if the byte is a letter.
    let mut items = [HandItem { piece: Piece::of(b'P'), count: 0 }; LONGEST + 1];
    let (mut length, mut in_first, mut count) = (0, 0, 1);
    for &byte in field {
        items[length % items.len()] = HandItem { piece: Piece::of(byte.max(b'A')), count };
        length += usize::from(byte >= b'A');
        in_first = select_unpredictable(byte == b'/', length, in_first);
        count = select_unpredictable(byte.is_ascii_digit(), byte.wrapping_sub(b'0').into(), 1);
    }
    hands[0].set_to(&items, in_first);
    hands[1].set_to(&items[in_first..], length - in_first);
}

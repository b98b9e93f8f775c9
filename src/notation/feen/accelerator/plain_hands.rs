//! Hands as shogi and crazyhouse have them: a few unmarked letters, with counts of one digit.
//!
//! One loop takes both hands, and no byte is asked what it is, so there is one branch to mispredict.

use std::hint::select_unpredictable;

use crate::model::{Hand, HandItem, Piece};

const LONGEST: usize = 31;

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
    const ONE: u16 = 9 << 8;
    let mut steps = [Step { bit: FOREIGN, rank: 0, weight: ONE, held: 0, is_count: false }; 256];
    let mut byte = 0_u8;
    while byte < 128 {
        let step = &mut steps[byte as usize];
        match byte {
            b'/' => step.bit = SLASH,
            b'2'..=b'9' => {
                let more = (byte - b'1') as u16;
                (step.bit, step.weight, step.held, step.is_count) =
                    (0, ONE - (more << 8), more, true);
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
    // A bit that comes twice makes these differ.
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
        items[length % items.len()] = HandItem { piece: Piece::of(byte | 0x40), count };
        length += usize::from(byte >= b'A');
        in_first = select_unpredictable(byte == b'/', length, in_first);
        count = select_unpredictable(byte.is_ascii_digit(), (byte & 0xf).into(), 1);
    }
    hands[0].set_to(&items, in_first);
    hands[1].set_to(&items[in_first..], length - in_first);
}

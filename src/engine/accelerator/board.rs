//! Validates a placement and copies it to an array of piece numbers, in one branchless pass.
//!
//! A lookup table gives each byte's step: a value to store in the current cell, and how many cells to
//! advance. The table has a row for each kind of byte that may come before, so `P` after `+` is a promoted
//! pawn, and a digit after a digit is a fault. A fault advances so far that the total cannot be right.
//!
//! Each slash takes a cell of its own. So the ranks have their length if the total is right, and each
//! cell that is meant for a slash has got one. A slash on a square is left for the checks to refuse.
//!
//! ```text
//! byte      2    k    ^    /    +    P
//! cell      0    2    3    3    4    4
//! stored    0    k    -    /    -    +P       the next byte overwrites what a mark has stored
//! advance   2    1    0    1    0    1
//! ```

use super::cursor::{BYTES, Cursor};
use crate::game::views::{Alphabet, Layout};
use crate::model::Side;

/// What a slash stores. No piece has this bit.
const SLASH: u8 = 0x80;

/// What `^`, `'` or `~` adds to the piece before it, in a scan that keeps those marks.
pub(super) const SUFFIX: u8 = 0x40;

/// What the byte before was.
#[derive(Clone, Copy)]
pub(super) enum After {
    Other,
    Count,
    Plus,
    Minus,
    King,
    /// A piece that may have the mark of promotion after it.
    Officer,
}

#[derive(Clone, Copy)]
struct Step {
    value: u8,
    advance: u8,
}

const FAULT: Step = Step { value: 0, advance: 128 };

/// How one notation spells the boards of one game.
#[derive(Clone, Copy)]
pub(super) struct Steps {
    steps: [[Step; 128]; 6],
    after: [After; 128],
}

impl Steps {
    /// Takes counts, slashes, the unmarked letters of `alphabet`, and the `^` of its king.
    pub const fn of(alphabet: &Alphabet) -> Self {
        let (mut all, mut byte) =
            (Self { steps: [[FAULT; 128]; 6], after: [After::Other; 128] }, 0);
        while byte < 128 {
            let step = match (byte, alphabet.of_letter(byte)) {
                // The bytes after the board's end are scanned as zeros.
                (0, _) => Step { value: 0, advance: 0 },
                (b'/', _) => Step { value: SLASH, advance: 1 },
                (b'1'..=b'9', _) => Step { value: 0, advance: byte - b'0' },
                (_, 0) => FAULT,
                (_, number) => Step { value: number, advance: 1 },
            };
            all.allow(byte, step);
            if byte.is_ascii_digit() {
                (all.after[byte as usize], all.steps[After::Count as usize][byte as usize]) =
                    (After::Count, FAULT);
            }
            byte += 1;
        }
        match alphabet.king {
            0 => all,
            king => all.with_suffix(b'^', After::King, &[king]),
        }
    }

    /// Lets `byte` stand wherever a token may start.
    const fn allow(&mut self, byte: u8, step: Step) {
        let mut rows: &[After] = &[After::Other, After::Count, After::King, After::Officer];
        while let [after, rest @ ..] = rows {
            (self.steps[*after as usize][byte as usize], rows) = (step, rest);
        }
    }

    /// Takes `sign` before each of `letters`, and adds `added` to that piece's number.
    pub const fn with_prefix(
        mut self,
        sign: u8,
        after: After,
        mut letters: &[u8],
        added: u8,
    ) -> Self {
        self.allow(sign, Step { value: 0, advance: 0 });
        self.after[sign as usize] = after;
        while let [letter, rest @ ..] = letters {
            let [first, second] = [*letter as usize, Side::Second.case(*letter) as usize];
            let plain = self.steps[After::Other as usize];
            self.steps[after as usize][first] =
                Step { value: plain[first].value + added, advance: 1 };
            self.steps[after as usize][second] =
                Step { value: plain[second].value + added, advance: 1 };
            letters = rest;
        }
        self
    }

    /// Takes `sign` after each of `letters`.
    pub const fn with_suffix(mut self, sign: u8, after: After, mut letters: &[u8]) -> Self {
        self.steps[after as usize][sign as usize] = Step { value: SUFFIX, advance: 0 };
        while let [letter, rest @ ..] = letters {
            self.after[*letter as usize] = after;
            self.after[Side::Second.case(*letter) as usize] = after;
            letters = rest;
        }
        self
    }
}

/// The scan's array has the view's squares, then the slashes, and last a byte for all that is off the board.
const ROOM: usize = 128;
const FIRST_SLASH: usize = 96;

/// Where each cell of a board of `N` squares goes in the scan's array.
pub(super) struct Cells<const N: usize> {
    places: [u8; 256],
    slashes: usize,
}

impl<const N: usize> Cells<N> {
    pub const fn of(layout: &Layout<N>) -> Self {
        let (files, slashes) = (layout.files, N / layout.files - 1);
        let (mut places, mut cell) = ([ROOM as u8 - 1; 256], 0);
        while cell < N + slashes {
            let (rank, file) = (cell / (files + 1), cell % (files + 1));
            places[cell] = if file < files {
                layout.places[rank * files + file]
            } else {
                (FIRST_SLASH + rank) as u8
            };
            cell += 1;
        }
        Self { places, slashes }
    }

    /// Takes the placement, which ends at a blank. Suffixes are dropped unless `KEEPS_SUFFIXES`.
    #[inline(always)]
    pub fn scan<const KEEPS_SUFFIXES: bool>(
        &self,
        text: &mut Cursor<'_>,
        steps: &Steps,
    ) -> Option<[u8; N]> {
        let (mut array, total) = ([0; ROOM], N + self.slashes);
        let (mut cell, mut after, mut last_place) = (0, After::Other, ROOM - 1);
        loop {
            let (bytes, length) = visible_bytes(text.peek_word());
            for byte in bytes.map(|byte| usize::from(byte % 128)) {
                let (step, place) = (
                    steps.steps[after as usize][byte],
                    usize::from(self.places[cell % 256]) % ROOM,
                );
                if KEEPS_SUFFIXES {
                    array[last_place] |= step.value & SUFFIX;
                }
                array[place] = step.value;
                (cell, after, last_place) =
                    (cell + usize::from(step.advance), steps.after[byte], place);
            }
            text.at += length;
            if length < 8 || cell > total {
                break;
            }
        }
        let slashes = array[FIRST_SLASH..][..self.slashes].iter().fold(SLASH, |all, own| all & own);
        array.first_chunk().copied().filter(|_| cell == total && slashes != 0)
    }
}

/// The visible ASCII bytes that a word starts with, padded with zeros, and how many they are.
#[inline(always)]
fn visible_bytes(word: u64) -> ([u8; 8], usize) {
    // Subtracting sets the top bit of a byte that is below `!`. A borrow changes only later bytes.
    let ends = (word.wrapping_sub(BYTES * u64::from(b'!')) | word) & (BYTES * 0x80);
    let before_the_end = ((ends & ends.wrapping_neg()) >> 7).wrapping_sub(1);
    ((word & before_the_end).to_le_bytes(), ends.trailing_zeros() as usize / 8)
}

//! Validates a placement and copies it to an array of piece numbers, in one branchless pass.
//!
//! A lookup table gives each byte's step: a value to store in the current cell, and how many cells to
//! advance. The step depends on the byte before too, so `P` after `+` is a promoted
//! pawn, and a digit after a digit is a fault. A fault advances so far that the total cannot be right.
//!
//! Each slash takes a cell of its own. So the ranks have their length if the total is right, and each
//! cell that is meant for a slash has got one. A slash on a square is left for the checks to refuse.
//!
//! ```text
//! byte      2    k    ^    /    +    P
//! cell      0    2    3    3    4    4
//! stored    0    k    ·    /    ·    +P       `·` is scratch, which the next byte overwrites
//! advance   2    1    0    1    0    1
//! ```

use super::cursor::{BYTES, Cursor};
use crate::engine::chess_numbers::SUFFIXED;
use crate::game::views::{Alphabet, Layout};
use crate::model::Side;

/// What a slash stores. No piece has this bit.
const SLASH: u8 = 0x80;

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

/// All that the scan needs to know of one byte. Its size is a power of two, so it is found by a shift.
#[derive(Clone, Copy)]
#[repr(align(16))]
struct Row {
    /// This byte's step, indexed by the class of the byte before it.
    steps: [Step; 6],
    /// This byte's class, which selects the next byte's step.
    after: After,
}

/// How one notation spells the boards of one game, as a row for each ASCII byte.
#[derive(Clone, Copy)]
pub(super) struct Steps([Row; 128]);

impl Steps {
    /// A table that accepts counts, slashes, the unmarked letters of `alphabet`, and the `^` of its king.
    pub const fn of(alphabet: &Alphabet) -> Self {
        let (mut all, mut byte) = (Self([Row { steps: [FAULT; 6], after: After::Other }; 128]), 0);
        while byte < 128 {
            let row = &mut all.0[byte as usize];
            row.start_a_token(match (byte, alphabet.of_letter(byte)) {
                // The bytes after the board's end are scanned as zeros.
                (0, _) => Step { value: 0, advance: 0 },
                (b'/', _) => Step { value: SLASH, advance: 1 },
                (b'1'..=b'9', _) => Step { value: 0, advance: byte - b'0' },
                (_, 0) => FAULT,
                (_, number) => Step { value: number, advance: 1 },
            });
            if byte.is_ascii_digit() {
                (row.after, row.steps[After::Count as usize]) = (After::Count, FAULT);
            }
            byte += 1;
        }
        match alphabet.king {
            0 => all,
            king => all.with_suffix(b'^', After::King, &[king]),
        }
    }

    /// Also accepts `sign` before each of `letters`, and adds `added` to that piece's number.
    pub const fn with_prefix(
        mut self,
        sign: u8,
        after: After,
        mut letters: &[u8],
        added: u8,
    ) -> Self {
        self.0[sign as usize].start_a_token(Step { value: 0, advance: 0 });
        self.0[sign as usize].after = after;
        while let [letter, rest @ ..] = letters {
            self.0[*letter as usize].follow(after, added);
            self.0[Side::Second.case(*letter) as usize].follow(after, added);
            letters = rest;
        }
        self
    }

    /// Also accepts `sign` after each of `letters`.
    pub const fn with_suffix(mut self, sign: u8, after: After, mut letters: &[u8]) -> Self {
        self.0[sign as usize].steps[after as usize] = Step { value: SUFFIXED, advance: 0 };
        while let [letter, rest @ ..] = letters {
            self.0[*letter as usize].after = after;
            self.0[Side::Second.case(*letter) as usize].after = after;
            letters = rest;
        }
        self
    }
}

impl Row {
    /// Lets the byte stand after anything but a prefix.
    const fn start_a_token(&mut self, step: Step) {
        self.steps = [step; 6];
        (self.steps[After::Plus as usize], self.steps[After::Minus as usize]) = (FAULT, FAULT);
    }

    /// Lets a letter stand after a prefix, which adds `added` to its number.
    const fn follow(&mut self, prefix: After, added: u8) {
        self.steps[prefix as usize] =
            Step { value: self.steps[After::Other as usize].value + added, advance: 1 };
    }
}

/// The scan's array has the view's squares, then the slashes, and last a byte for all that is off the board.
const ROOM: usize = 256;
const FIRST_SLASH: usize = 96;

/// Where each cell of a board of `N` squares goes in the scan's array.
pub(super) struct Cells<const N: usize> {
    places: [u8; 256],
    slashes: usize,
}

impl<const N: usize> Cells<N> {
    pub const fn of(layout: &Layout<N>) -> Self {
        let (files, slashes) = (layout.files, N / layout.files - 1);
        let (mut places, mut cell) = ([(ROOM - 1) as u8; 256], 0);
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

    /// Takes the placement, which ends at a blank. A piece with `^`, `'` or `~` gets the bit
    /// `SUFFIXED` only if `KEEPS_SUFFIXES`.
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
            for byte in bytes {
                let (row, place) =
                    (&steps.0[usize::from(byte)], usize::from(self.places[cell % 256]));
                let Step { value, advance } = row.steps[after as usize];
                if KEEPS_SUFFIXES {
                    array[last_place] |= value & SUFFIXED;
                }
                array[place] = value;
                (cell, after, last_place) = (cell + usize::from(advance), row.after, place);
            }
            if length < 8 || cell > total {
                text.at += length;
                break;
            }
            text.at += 8;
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
    ((word & before_the_end & (BYTES * 0x7f)).to_le_bytes(), ends.trailing_zeros() as usize / 8)
}

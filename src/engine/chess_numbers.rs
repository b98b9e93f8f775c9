//! A chess board as a byte for each square, in written order, which is how it is scanned and written.
//!
//! ```text
//! bit       0 to 2    3        4    5    6
//! meaning   kind      Black    +    -    ^ on a king, and else ' or ~
//! ```

use crate::game::chess::{Board, KING};
use crate::game::views::{Alphabet, Layout};
use crate::model::Piece;

pub(super) const LAYOUT: Layout<64> = Layout::new(8, 0, [1, 8]);
pub(super) static LETTERS: Alphabet = Alphabet::of("PNBRQK", 8);

pub(super) const ENHANCED: u8 = 0x10;
pub(super) const DIMINISHED: u8 = 0x20;
pub(super) const SUFFIXED: u8 = 0x40;

/// The piece of each number.
pub(super) const PIECES: [Option<Piece>; 128] = {
    let (mut pieces, mut number) = ([None; 128], 0);
    while number < 128 {
        if let Some(piece) = LETTERS.pieces[(number % ENHANCED) as usize] {
            let suffix = if piece.kind() == b'K' { Piece::TERMINAL } else { Piece::DERIVED };
            let marks = (number & ENHANCED != 0) as u16 * Piece::ENHANCED
                + (number & DIMINISHED != 0) as u16 * Piece::DIMINISHED
                + (number & SUFFIXED != 0) as u16 * suffix;
            pieces[number as usize] = Piece::from_bits(piece.bits() | marks);
        }
        number += 1;
    }
    pieces
};

/// The board whose squares' numbers have these bit planes.
#[inline(always)]
pub(super) fn board_of([one, two, four, black, enhanced, diminished, suffixed]: [u64; 7]) -> Board {
    let kinds = [
        one & !two & !four,
        two & !one & !four,
        one & two,
        four & !one & !two,
        four & one,
        four & two,
    ];
    let (terminal, derived) = (suffixed & kinds[KING], suffixed & !kinds[KING]);
    Board {
        sides: [(one | two | four) & !black, black],
        kinds,
        enhanced,
        diminished,
        terminal,
        derived,
    }
}

/// Each square's number.
#[inline(always)]
pub(super) fn numbers_of(board: &Board) -> [u8; 64] {
    let [pawns, knights, bishops, rooks, queens, kings] = board.kinds;
    let (one, two, four) =
        (pawns | bishops | queens, knights | bishops | kings, rooks | queens | kings);
    let marks = [board.enhanced, board.diminished, board.terminal | board.derived];
    let mut ranks = [0; 8];
    let mut add = |plane: u64, bit: usize| {
        for (rank, squares) in ranks.iter_mut().zip(plane.to_le_bytes()) {
            *rank |= SPREAD[usize::from(squares)] << bit;
        }
    };
    for (bit, plane) in [one, two, four, board.sides[1]].into_iter().enumerate() {
        add(plane, bit);
    }
    // A FEN seldom has any mark.
    if marks != [0; 3] {
        for (bit, plane) in (4..).zip(marks) {
            add(plane, bit);
        }
    }
    let ranks = ranks.map(u64::to_le_bytes);
    *ranks.as_flattened().first_chunk().expect("eight ranks have 64 squares")
}

/// Each bit of the index, as the lowest bit of its own byte.
static SPREAD: [u64; 256] = {
    let (mut all, mut bits) = ([0; 256], 1);
    while bits < 256 {
        all[bits] = all[bits / 2] << 8 | bits as u64 & 1;
        bits += 1;
    }
    all
};

//! Which squares the pieces attack. A set of squares is a `u64`: bit 0 is a8, and bit 63 is h1.

use crate::model::{Piece, Side};
use crate::ones::ones;

const FILE_A: u64 = 0x0101_0101_0101_0101;
const A8_TO_H1: u64 = 0x8040_2010_0804_0201;
const H8_TO_A1: u64 = 0x0102_0408_1020_4080;

/// The squares beside those of a set, on either hand.
fn left(squares: u64) -> u64 {
    (squares & !FILE_A) >> 1
}

fn right(squares: u64) -> u64 {
    squares << 1 & !FILE_A
}

/// The squares from `a` to `b` in written order, with both of those.
pub(super) fn span(a: usize, b: usize) -> u64 {
    u64::MAX >> (63 - a.abs_diff(b)) << a.min(b)
}

/// The rank and the file through a square, and then its two diagonals.
fn lines(square: usize) -> [[u64; 2]; 2] {
    let (row, file) = (square / 8, square % 8);
    // A long diagonal is moved by whole ranks, so that its square on this file is in this row.
    let through = |diagonal: u64, own_row: usize| {
        diagonal << (8 * row.saturating_sub(own_row)) >> (8 * own_row.saturating_sub(row))
    };
    [[0xff << (8 * row), FILE_A << file], [through(A8_TO_H1, file), through(H8_TO_A1, 7 - file)]]
}

/// Where the pieces stand. A letter that chess does not have only takes up its square.
pub(super) struct Board {
    /// A byte for each rank, by the low six bits of the letter, which tell both kind and side.
    letters: [[u8; 8]; 64],
}

impl Board {
    #[inline(always)]
    pub fn of(squares: &[Option<Piece>]) -> Self {
        let (mut board, squares) = (Self { letters: [[0; 8]; 64] }, &squares[..64]);
        // Down each file, so that no update has to wait for the one before it.
        for file in 0..8 {
            for row in 0..8 {
                let letter = usize::from(Piece::raw_bits(squares[8 * row + file])) % 64;
                board.letters[letter][row] |= 1 << file;
            }
        }
        board
    }

    pub fn empty(&self) -> u64 {
        u64::from_le_bytes(self.letters[0])
    }

    pub fn pieces(&self, side: Side, kind: u8) -> u64 {
        u64::from_le_bytes(self.letters[usize::from(side.case(kind)) % 64])
    }

    /// Whether `side` would attack `square` if the squares of `empty` were the empty ones, and
    /// its pieces on them were gone.
    pub fn attacks(&self, side: Side, square: usize, empty: u64) -> bool {
        let target = 1 << square;
        let pieces = |kind| self.pieces(side, kind) & !empty & !target;
        let (aside, two_aside) =
            (left(target) | right(target), left(left(target)) | right(right(target)));
        let vertically = |squares: u64, ranks: u32| squares << (8 * ranks) | squares >> (8 * ranks);
        let leapers = pieces(b'P') & pawn_attacks(!side, target)
            | pieces(b'K') & (aside | vertically(aside | target, 1))
            | pieces(b'N') & (vertically(aside, 2) | vertically(two_aside, 1));

        // A slider attacks if it is the only piece on the line from itself to the square.
        let slides = |line: u64, kind: u8| {
            ones(line & (pieces(kind) | pieces(b'Q')))
                .any(|slider| line & span(slider, square) & !empty & !target == 1 << slider)
        };
        let [[rank, file], [falling, rising]] = lines(square);
        leapers != 0
            || slides(rank, b'R')
            || slides(file, b'R')
            || slides(falling, b'B')
            || slides(rising, b'B')
    }

    /// The kings of `side` that would be attacked if the squares of `empty` were the empty ones.
    pub fn kings_in_check(&self, side: Side, empty: u64) -> u64 {
        let checked =
            ones(self.pieces(side, b'K')).filter(|&king| self.attacks(!side, king, empty));
        checked.fold(0, |kings, king| kings | 1 << king)
    }
}

pub(super) fn pawn_attacks(side: Side, pawns: u64) -> u64 {
    let aside = left(pawns) | right(pawns);
    if side == Side::First { aside >> 8 } else { aside << 8 }
}

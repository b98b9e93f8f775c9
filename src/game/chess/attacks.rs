//! Which squares the pieces attack. A set of squares is a `u64`: bit 0 is a8, and bit 63 is h1.

use crate::model::{Piece, Side};

const FILE_A: u64 = 0x0101_0101_0101_0101;
const FILE_H: u64 = FILE_A << 7;

/// A step, as a change of index, and the squares that it can arrive on without wrapping round.
type Direction = (i32, u64);

const STRAIGHT: [Direction; 4] = [(-8, !0), (8, !0), (1, !FILE_A), (-1, !FILE_H)];
const DIAGONAL: [Direction; 4] = [(-7, !FILE_A), (-9, !FILE_H), (9, !FILE_A), (7, !FILE_H)];

#[inline(always)]
fn step(squares: u64, (offset, arrivals): Direction) -> u64 {
    arrivals & if offset > 0 { squares << offset } else { squares >> -offset }
}

#[inline(always)]
fn steps(squares: u64, directions: &[Direction]) -> u64 {
    directions.iter().fold(0, |reached, &direction| reached | step(squares, direction))
}

/// Slides as far as the empty squares allow, doubling the reach three times, and one step more.
#[inline(always)]
fn slide(mut squares: u64, (offset, arrivals): Direction, empty: u64) -> u64 {
    let mut open = empty & arrivals;
    for distance in [1, 2, 4] {
        squares |= step(squares, (offset * distance, open));
        open = step(open, (offset * distance, open));
    }
    step(squares, (offset, arrivals))
}

/// Where the pieces stand. A letter that chess does not have only takes up its square.
pub(super) struct Board {
    /// By the low six bits of the letter, which tell both kind and side.
    letters: [u64; 64],
}

impl Board {
    pub fn of(squares: &[Option<Piece>]) -> Self {
        let mut letters = [0; 64];
        for (index, &square) in squares.iter().enumerate() {
            letters[usize::from(Piece::raw_bits(square)) % 64] |= 1 << index;
        }
        Self { letters }
    }

    pub fn empty(&self) -> u64 {
        self.letters[0]
    }

    pub fn pieces(&self, side: Side, kind: u8) -> u64 {
        self.letters[usize::from(side.case(kind)) % 64]
    }

    /// What `side` would attack if the squares of `empty` were the empty ones, and its pieces
    /// on them were gone.
    pub fn attacks(&self, side: Side, empty: u64) -> u64 {
        let pieces = |kind| self.pieces(side, kind) & !empty;
        let (knights, kings) = (pieces(b'N'), pieces(b'K'));
        let mut attacked = pawn_attacks(side, pieces(b'P'));
        attacked |= steps(kings, &STRAIGHT) | steps(kings, &DIAGONAL);

        let (vertical, horizontal) = STRAIGHT.split_at(2);
        let aside = steps(knights, horizontal);
        let two_aside = horizontal.iter().fold(0, |all, &way| all | step(step(knights, way), way));
        attacked |= steps(two_aside, vertical) | aside << 16 | aside >> 16;

        for (directions, kind) in [(STRAIGHT, b'R'), (DIAGONAL, b'B')] {
            for direction in directions {
                attacked |= slide(pieces(kind) | pieces(b'Q'), direction, empty);
            }
        }
        attacked
    }
}

pub(super) fn pawn_attacks(side: Side, pawns: u64) -> u64 {
    let (up, down) = DIAGONAL.split_at(2);
    steps(pawns, if side == Side::First { up } else { down })
}

/// The indexes of the squares in a set.
pub(super) fn each(mut squares: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let index = (squares != 0).then_some(squares.trailing_zeros() as usize);
        squares &= squares.wrapping_sub(1);
        index
    })
}

//! A board of 64 squares as bitboards, and what its pieces attack. A bitboard is a `u64`: bit 0
//! is a8, and bit 63 is h1.

use crate::model::{Piece, Side};
use crate::ones::ones;

const FILE_A: u64 = 0x0101_0101_0101_0101;
const A8_TO_H1: u64 = 0x8040_2010_0804_0201;
const H8_TO_A1: u64 = 0x0102_0408_1020_4080;
pub(crate) const LIGHT_SQUARES: u64 = 0xaa55_aa55_aa55_aa55;

/// Each side's back rank and the home rank of its pawns.
pub(crate) const BACK_RANKS: [u64; 2] = [0xff << 56, 0xff];
pub(crate) const HOME_RANKS: [u64; 2] = [0xff << 48, 0xff << 8];

/// The kinds of piece, in the order of [`Board::kinds`].
pub(crate) const KINDS: [u8; 6] = *b"PNBRQK";
pub(crate) const PAWN: usize = 0;
pub(crate) const KNIGHT: usize = 1;
pub(crate) const BISHOP: usize = 2;
pub(crate) const ROOK: usize = 3;
pub(crate) const KING: usize = 5;

/// The squares one file to the left of those of a set, and one to the right.
pub(super) const fn left(squares: u64) -> u64 {
    (squares & !FILE_A) >> 1
}

pub(super) const fn right(squares: u64) -> u64 {
    squares << 1 & !FILE_A
}

const fn vertically(squares: u64, ranks: u32) -> u64 {
    squares << (8 * ranks) | squares >> (8 * ranks)
}

/// The squares from `a` to `b` in written order, with both of those.
pub(super) fn span(a: usize, b: usize) -> u64 {
    u64::MAX >> (63 - a.abs_diff(b)) << a.min(b)
}

/// What reaches a square on an empty board.
#[derive(Clone, Copy)]
pub(crate) struct Reach {
    /// The rank and the file through it, and then its two diagonals.
    pub lines: [u64; 4],
    knight: u64,
    pub(super) king: u64,
}

pub(crate) static REACH: [Reach; 64] = {
    /// A long diagonal is moved by whole ranks, so that its square on a file is in `row`.
    const fn through(diagonal: u64, row: usize, own_row: usize) -> u64 {
        diagonal << (8 * row.saturating_sub(own_row)) >> (8 * own_row.saturating_sub(row))
    }

    let mut all = [Reach { lines: [0; 4], knight: 0, king: 0 }; 64];
    let mut square = 0;
    while square < 64 {
        let (row, file, own) = (square / 8, square % 8, 1 << square);
        let (aside, two_aside) = (left(own) | right(own), left(left(own)) | right(right(own)));
        all[square] = Reach {
            lines: [
                0xff << (8 * row),
                FILE_A << file,
                through(A8_TO_H1, row, file),
                through(H8_TO_A1, row, 7 - file),
            ],
            knight: vertically(aside, 2) | vertically(two_aside, 1),
            king: aside | vertically(aside | own, 1),
        };
        square += 1;
    }
    all
};

/// Where the pieces stand, and which have each mark. A letter that chess does not have only takes
/// up its square.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Board {
    pub sides: [u64; 2],
    pub kinds: [u64; 6],
    pub enhanced: u64,
    pub diminished: u64,
    pub terminal: u64,
    pub derived: u64,
}

impl Board {
    /// The accelerator has a faster way, in `bitboards`.
    #[cfg(not(feature = "accelerator"))]
    pub fn of(squares: &[Option<Piece>]) -> Self {
        Self::by_definition(squares)
    }

    #[cfg_attr(feature = "accelerator", allow(dead_code, reason = "the tests compare with it"))]
    pub fn by_definition(squares: &[Option<Piece>]) -> Self {
        let set = |test: &dyn Fn(Piece) -> bool| -> u64 {
            squares
                .iter()
                .zip(0..64)
                .map(|(square, index)| u64::from(square.is_some_and(test)) << index)
                .sum()
        };
        let marked = |mark: u16| set(&|piece| piece.bits() & mark != 0);
        Self {
            sides: Side::BOTH.map(|side| set(&|piece| piece.side() == side)),
            kinds: KINDS.map(|kind| set(&|piece| piece.kind() == kind)),
            enhanced: marked(Piece::ENHANCED),
            diminished: marked(Piece::DIMINISHED),
            terminal: marked(Piece::TERMINAL),
            derived: marked(Piece::DERIVED),
        }
    }

    pub fn occupied(&self) -> u64 {
        self.sides[0] | self.sides[1]
    }

    pub fn pieces(&self, side: Side, kind: usize) -> u64 {
        self.sides[side as usize] & self.kinds[kind]
    }

    /// The pawns, knights and kings that would attack `square` if they were those of `side`.
    #[inline(always)]
    pub fn steppers(&self, side: Side, square: usize) -> u64 {
        let ([pawns, knights, .., kings], reach) = (self.kinds, &REACH[square % 64]);
        pawn_attacks(!side, 1 << square) & pawns | reach.knight & knights | reach.king & kings
    }

    /// The pieces whose letters chess does not have.
    pub fn foreign(&self) -> u64 {
        self.kinds.iter().fold(self.occupied(), |others, kind| others & !kind)
    }
}

/// What a game's pieces attack, on which the marks of chess depend.
pub(crate) trait Attacks {
    /// The board on which its royals are kings, and its foot soldiers pawns.
    fn roles(&self) -> &Board;

    /// The pieces of `side` that would attack `square` if only the squares of `occupied` were.
    fn attackers(&self, side: Side, square: usize, occupied: u64) -> u64;

    /// The pieces of `side` that stand where they take en passant on `passed`.
    fn captors(&self, side: Side, passed: usize) -> u64;

    /// The kings of `side` that would be attacked if only the squares of `occupied` were.
    fn kings_in_check(&self, side: Side, occupied: u64) -> u64 {
        let mut checked = 0;
        for king in ones(self.roles().pieces(side, KING)) {
            checked |= u64::from(self.attackers(!side, king, occupied) != 0) << king;
        }
        checked
    }
}

impl Attacks for Board {
    fn roles(&self) -> &Board {
        self
    }

    fn attackers(&self, side: Side, square: usize, occupied: u64) -> u64 {
        let (reach, own) = (&REACH[square % 64], 1 << square);
        // The nearest piece on a line is the lowest bit above the square, and the highest below it.
        let nearest = |line: u64| {
            let (above, below) =
                (line & occupied & !(own | (own - 1)), line & occupied & (own - 1));
            above & above.wrapping_neg() | below & (1 << (below | 1).ilog2())
        };
        let [rank, file, falling, rising] = reach.lines;
        let [_, _, bishops, rooks, queens, _] = self.kinds;
        let all = self.steppers(side, square)
            | (nearest(rank) | nearest(file)) & (rooks | queens)
            | (nearest(falling) | nearest(rising)) & (bishops | queens);
        all & self.sides[side as usize] & occupied
    }

    fn captors(&self, side: Side, passed: usize) -> u64 {
        pawn_attacks(!side, 1 << passed) & self.pieces(side, PAWN)
    }
}

pub(super) fn pawn_attacks(side: Side, pawns: u64) -> u64 {
    let aside = left(pawns) | right(pawns);
    if side == Side::First { aside >> 8 } else { aside << 8 }
}

/// Where the waiting side's pawn on `file` stands after a double step, the square that it has
/// passed, and the one that it has left.
pub(crate) fn double_step(turn: Side, file: usize) -> [usize; 3] {
    if turn == Side::First {
        [24 + file, 16 + file, 8 + file]
    } else {
        [32 + file, 40 + file, 48 + file]
    }
}

//! A board of eight ranks, by ranks as each side counts them and by files from `a`.

use crate::model::{Piece, Side};

#[derive(Clone, Copy)]
pub(crate) struct Grid<'a> {
    /// From the left of Black's back rank.
    pub squares: &'a [Option<Piece>],
    pub files: usize,
}

impl<'a> Grid<'a> {
    pub fn of(squares: &'a [Option<Piece>]) -> Self {
        Self { squares, files: squares.len() / 8 }
    }

    /// The square on a side's `rank`th rank.
    pub fn index(self, side: Side, rank: usize, file: usize) -> usize {
        self.files * if side == Side::First { 8 - rank } else { rank - 1 } + file
    }

    /// Which of a side's ranks a square is on.
    pub fn rank(self, side: Side, index: usize) -> usize {
        if side == Side::First { 8 - index / self.files } else { 1 + index / self.files }
    }

    pub fn name(self, index: usize) -> String {
        format!(
            "{}{}",
            char::from(b'a' + (index % self.files) as u8),
            self.rank(Side::First, index)
        )
    }

    /// The files of a side's `rank`th rank that hold `letter`, as a bit each.
    pub fn holding(self, side: Side, rank: usize, letter: u8) -> u64 {
        let row = &self.squares[self.index(side, rank, 0)..][..self.files];
        let bit = |(&square, file)| u64::from(Piece::raw_bits(square) as u8 == letter) << file;
        row.iter().zip(0_u32..).map(bit).sum()
    }
}

pub(crate) fn colour(side: Side) -> &'static str {
    if side == Side::First { "White" } else { "Black" }
}

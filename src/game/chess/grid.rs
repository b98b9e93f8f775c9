//! A board of eight ranks, by ranks as each side counts them and by files from `a`.

use super::attacks::{Board, KINDS, PAWN};
use crate::game::squares::coordinate;
use crate::model::{Piece, Side};
use crate::ones::ones;
use crate::prelude::*;

#[derive(Clone, Copy)]
pub(crate) struct Grid<'a> {
    /// From the left of Black's back rank.
    pub squares: &'a [Option<Piece>],
    pub files: usize,
    /// The squares as bitboards, if the caller has them. They are faster to query.
    pub board: Option<&'a Board>,
}

impl<'a> Grid<'a> {
    pub fn of(squares: &'a [Option<Piece>]) -> Self {
        Self { squares, files: squares.len() / 8, board: None }
    }

    pub fn with_board(squares: &'a [Option<Piece>], board: &'a Board) -> Self {
        Self { squares, files: 8, board: Some(board) }
    }

    /// A grid that has no `squares`, so only its methods may be used.
    pub fn of_bitboards(board: &'a Board) -> Self {
        Self::with_board(&[], board)
    }

    pub fn file(self, index: usize) -> usize {
        index % self.files
    }

    /// The files of a side's `rank`th rank that hold its pieces of one of `KINDS`, as a bit each.
    #[inline(always)]
    pub fn on_rank(self, side: Side, rank: usize, kind: usize) -> u64 {
        let start = self.index(side, rank, 0);
        if let Some(board) = self.board {
            return board.pieces(side, kind) >> start & 0xff;
        }
        let letter = side.case(KINDS[kind]);
        let bit = |(&square, file)| u64::from(Piece::raw_bits(square) as u8 == letter) << file;
        self.squares[start..][..self.files].iter().zip(0_u32..).map(bit).sum()
    }

    pub fn is_empty(self, index: usize) -> bool {
        self.board
            .map_or_else(|| self.squares[index].is_none(), |own| own.occupied() >> index & 1 == 0)
    }

    /// Whether a pawn of the side to move stands beside the one that has made a double step on `file`.
    pub fn has_a_captor(self, turn: Side, file: usize) -> bool {
        self.on_rank(turn, 5, PAWN) & (0b101 << file >> 1) != 0
    }

    /// The squares whose marks may claim a right.
    pub fn claims(self) -> impl Iterator<Item = usize> {
        let (claimed, all) =
            self.board.map_or((0, self.squares.len()), |board| (board.claims(), 0));
        ones(claimed).chain(0..all)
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
        coordinate(0, self.file(index)) + &coordinate(1, self.rank(Side::First, index) - 1)
    }
}

pub(crate) fn colour(side: Side) -> &'static str {
    if side == Side::First { "White" } else { "Black" }
}

//! A board of eight ranks, by ranks as each side counts them and by files from `a`.

use super::attacks::{Board, KINDS};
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

    pub fn file(self, index: usize) -> usize {
        index % self.files
    }

    /// The files of a side's back rank that hold its pieces of one of `KINDS`, as a bit each.
    pub fn on_back_rank(self, side: Side, kind: usize) -> u64 {
        match self.board {
            Some(board) => board.pieces(side, kind) >> self.index(side, 1, 0) & 0xff,
            None => self.holding(side, 1, side.case(KINDS[kind])),
        }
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

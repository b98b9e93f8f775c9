//! Castling, en passant and check, and the marks that Sashité's own engine writes for them.
//!
//! Every board here has 64 squares, from a8 to h1.

mod attacks;

use std::ops::Range;

use attacks::{Board, pawn_attacks, span};

use crate::model::{Piece, Side, State};
use crate::ones::ones;

/// What a chess position has beyond its pieces and its turn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Rights {
    /// The rooks that keep a right to castle, as a bit for each square.
    rooks: u64,
    /// The pawn that has just made a double step.
    pub stepped: Option<usize>,
}

pub(crate) fn square_name(index: usize) -> String {
    format!("{}{}", char::from(b'a' + (index % 8) as u8), 8 - index / 8)
}

pub(crate) fn colour(side: Side) -> &'static str {
    if side == Side::First { "White" } else { "Black" }
}

/// The squares of a side's `number`th rank.
pub(crate) fn rank(side: Side, number: usize) -> Range<usize> {
    let row = if side == Side::First { 8 - number } else { number - 1 };
    row * 8..row * 8 + 8
}

/// The square that is `ranks` nearer to its side's own edge.
pub(crate) fn behind(side: Side, index: usize, ranks: usize) -> usize {
    if side == Side::First { index + 8 * ranks } else { index - 8 * ranks }
}

fn is_at(squares: &[Option<Piece>], index: usize, side: Side, kind: u8) -> bool {
    Piece::raw_bits(squares[index]) as u8 == side.case(kind)
}

/// A side's rooks and king on its back rank, from which it could castle.
#[derive(Clone, Copy)]
pub(crate) struct BackRank {
    rooks: u64,
    king: usize,
}

impl BackRank {
    /// Or why that side cannot castle at all.
    pub fn of(squares: &[Option<Piece>], side: Side) -> Result<Self, &'static str> {
        let (start, own) = (rank(side, 1).start, &squares[rank(side, 1)][..8]);
        let holding = |kind| {
            let bit = |file| u64::from(is_at(own, file, side, kind)) << file;
            (0..8).map(bit).sum::<u64>() << start
        };
        match holding(b'K') {
            0 => Err("there is no king on the back rank"),
            kings if kings.is_power_of_two() => {
                Ok(Self { rooks: holding(b'R'), king: kings.trailing_zeros() as usize })
            }
            _ => Err("there is more than one king on the back rank"),
        }
    }

    /// In X-FEN, `K` and `Q` are the outermost rook on that side of the king; `A` to `H` are files.
    pub fn rook(self, letter: u8) -> Result<usize, &'static str> {
        match letter.to_ascii_uppercase() {
            b'K' => (ones(self.rooks).last().filter(|&rook| rook > self.king))
                .ok_or("there is no rook on the kingside"),
            b'Q' => (ones(self.rooks).next().filter(|&rook| rook < self.king))
                .ok_or("there is no rook on the queenside"),
            file @ b'A'..=b'H' => Ok(self.king / 8 * 8 + usize::from(file - b'A')),
            _ => Err("a right is `K`, `Q` or a rook's file"),
        }
    }
}

impl Rights {
    pub fn rooks(&self) -> impl Iterator<Item = usize> {
        ones(self.rooks)
    }

    /// Gives the rook on `rook` its right to castle, or says why it cannot have one.
    pub fn add_castling(&mut self, back: BackRank, rook: usize) -> Result<(), &'static str> {
        if back.rooks & 1 << rook == 0 {
            return Err("there is no such rook on the back rank");
        }
        let edge = back.king / 8 * 8 + if rook > back.king { 7 } else { 0 };
        if self.rooks & span(back.king, edge) & !(1 << rook) != 0 {
            return Err("another rook has the right on that side of the king");
        }
        self.rooks |= 1 << rook;
        Ok(())
    }

    /// Records that the waiting side's pawn on `pawn` has made a double step, or says why not.
    pub fn add_double_step(
        &mut self,
        squares: &[Option<Piece>],
        turn: Side,
        pawn: usize,
    ) -> Result<(), &'static str> {
        if !rank(!turn, 4).contains(&pawn) || !is_at(squares, pawn, !turn, b'P') {
            return Err("no pawn of the waiting side has just made that double step");
        }
        if [1, 2].iter().any(|&ranks| squares[behind(!turn, pawn, ranks)].is_some()) {
            return Err("the squares that the pawn has left are not empty");
        }
        if self.stepped.is_some() {
            return Err("only one pawn can have just moved");
        }
        self.stepped = Some(pawn);
        Ok(())
    }

    /// The rights that a board's marks claim. Each claim that cannot hold goes to `refuse`.
    pub fn from_marks(
        squares: &[Option<Piece>],
        turn: Side,
        mut refuse: impl FnMut(usize, &str),
    ) -> Self {
        let mut rights = Self::default();
        for (index, square) in squares.iter().enumerate() {
            let outcome = match square.map(|piece| (piece.kind(), piece.state(), piece.side())) {
                Some((b'R', State::Enhanced | State::Diminished, side)) => {
                    BackRank::of(squares, side).and_then(|back| rights.add_castling(back, index))
                }
                Some((b'P', State::Diminished, _)) => rights.add_double_step(squares, turn, index),
                _ => Ok(()),
            };
            outcome.unwrap_or_else(|why| refuse(index, why));
        }
        rights
    }

    /// Sets the state of the pieces, which must have none. Returns whether `stepped` is marked.
    pub fn mark(&self, squares: &mut [Option<Piece>], turn: Side) -> bool {
        let board = Board::of(squares);
        let mut set = |which: u64, state: State| {
            ones(which).for_each(|index| {
                squares[index] = squares[index].map(|piece| piece.with_state(state))
            });
        };
        for side in Side::BOTH {
            let (kings, back_rank) = (board.pieces(side, b'K'), 0xff << rank(side, 1).start);
            set(board.kings_in_check(side, board.empty()), State::Diminished);
            set(board.pieces(side, b'P') & 0xff << rank(side, 2).start, State::Enhanced);
            for rook in ones(self.rooks & back_rank) {
                let king = (kings & back_rank).trailing_zeros() as usize;
                let free = can_castle(&board, side, king, rook);
                set(1 << rook, if free { State::Enhanced } else { State::Diminished });
            }
        }
        let victim = self.stepped.filter(|&pawn| can_take_en_passant(&board, turn, pawn));
        set(victim.map_or(0, |pawn| 1 << pawn), State::Diminished);
        victim.is_some()
    }
}

/// The kings of `side` that are attacked.
pub(crate) fn kings_in_check(squares: &[Option<Piece>], side: Side) -> impl Iterator<Item = usize> {
    let board = Board::of(squares);
    ones(board.kings_in_check(side, board.empty()))
}

/// By the rules of Chess960, of which standard castling is one case.
fn can_castle(board: &Board, side: Side, king: usize, rook: usize) -> bool {
    let file_a = rank(side, 1).start;
    let (king_to, rook_to) =
        if rook > king { (file_a + 6, file_a + 5) } else { (file_a + 2, file_a + 3) };
    let empty = board.empty() | 1 << king | 1 << rook;
    (span(king, king_to) | span(rook, rook_to)) & !empty == 0
        && !ones(span(king, king_to)).any(|square| board.attacks(!side, square, board.empty()))
        // The rook may have been shielding the square that the king goes to.
        && !board.attacks(!side, king_to, empty & !(1 << rook_to))
}

fn can_take_en_passant(board: &Board, turn: Side, pawn: usize) -> bool {
    let target = 1 << behind(!turn, pawn, 1);
    ones(pawn_attacks(!turn, target) & board.pieces(turn, b'P')).any(|captor| {
        let empty = (board.empty() | 1 << captor | 1 << pawn) & !target;
        board.kings_in_check(turn, empty) == 0
    })
}

//! Castling, en passant and check, and the marks that Sashité's own engine writes for them.
//!
//! Every board here has 64 squares, from a8 to h1.

mod attacks;

use std::ops::Range;

use attacks::{Board, each, pawn_attacks};

use crate::model::{Piece, Side, State};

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

/// The squares among `indexes` that hold this side's piece of this kind.
pub(crate) fn holding(
    squares: &[Option<Piece>],
    indexes: Range<usize>,
    side: Side,
    kind: u8,
) -> impl DoubleEndedIterator<Item = usize> {
    indexes.filter(move |&index| Piece::raw_bits(squares[index]) as u8 == side.case(kind))
}

/// The square of the king that could castle: the only one on its back rank.
pub(crate) fn castling_king(squares: &[Option<Piece>], side: Side) -> Result<usize, &'static str> {
    let mut kings = holding(squares, rank(side, 1), side, b'K');
    match (kings.next(), kings.next()) {
        (Some(king), None) => Ok(king),
        (None, _) => Err("there is no king on the back rank"),
        _ => Err("there is more than one king on the back rank"),
    }
}

impl Rights {
    pub fn rooks(&self) -> impl Iterator<Item = usize> {
        each(self.rooks)
    }

    /// Gives the rook on `rook` its right to castle, or says why it cannot have one.
    pub fn add_castling(
        &mut self,
        squares: &[Option<Piece>],
        side: Side,
        rook: usize,
    ) -> Result<(), &'static str> {
        let king = castling_king(squares, side)?;
        let mut rooks = holding(squares, rank(side, 1), side, b'R');
        if !rooks.any(|other| other == rook) {
            return Err("there is no such rook on the back rank");
        }
        let is_rival =
            |other| other != rook && other / 8 == rook / 8 && (other < king) == (rook < king);
        if self.rooks().any(is_rival) {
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
        if !holding(squares, rank(!turn, 4), !turn, b'P').any(|other| other == pawn) {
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
                    rights.add_castling(squares, side, index)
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
            each(which).for_each(|index| {
                squares[index] = squares[index].map(|piece| piece.with_state(state))
            });
        };
        for side in Side::BOTH {
            let (kings, back_rank) = (board.pieces(side, b'K'), 0xff << rank(side, 1).start);
            let attacked = board.attacks(!side, board.empty());
            set(kings & attacked, State::Diminished);
            set(board.pieces(side, b'P') & 0xff << rank(side, 2).start, State::Enhanced);
            for rook in each(self.rooks & back_rank) {
                let king = (kings & back_rank).trailing_zeros() as usize;
                let free = can_castle(&board, side, king, rook, attacked);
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
    each(board.pieces(side, b'K') & board.attacks(!side, board.empty()))
}

/// By the rules of Chess960, of which standard castling is one case.
fn can_castle(board: &Board, side: Side, king: usize, rook: usize, attacked: u64) -> bool {
    let file_a = rank(side, 1).start;
    let (king_to, rook_to) =
        if rook > king { (file_a + 6, file_a + 5) } else { (file_a + 2, file_a + 3) };
    let span = |a: usize, b: usize| u64::MAX >> (63 - a.abs_diff(b)) << a.min(b);
    let empty = board.empty() | 1 << king | 1 << rook;
    (span(king, king_to) | span(rook, rook_to)) & !empty == 0
        && span(king, king_to) & attacked == 0
        // The rook may have been shielding the square that the king goes to.
        && board.attacks(!side, empty & !(1 << rook_to)) & 1 << king_to == 0
}

fn can_take_en_passant(board: &Board, turn: Side, pawn: usize) -> bool {
    let target = 1 << behind(!turn, pawn, 1);
    each(pawn_attacks(!turn, target) & board.pieces(turn, b'P')).any(|captor| {
        let empty = (board.empty() | 1 << captor | 1 << pawn) & !target;
        board.attacks(!turn, empty) & board.pieces(turn, b'K') == 0
    })
}

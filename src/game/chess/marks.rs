//! From rights to marks. For chess, they are those that Sashité's own engine writes.

use super::attacks::{Board, pawn_attacks, span};
use super::{Grid, Rights};
use crate::game::Class;
use crate::model::{Piece, Side, State};
use crate::ones::ones;

impl Rights {
    /// Sets the state of the pieces, which must have none. Returns whether `stepped` is marked.
    pub fn mark(&self, squares: &mut [Option<Piece>], turn: Side, class: Class) -> bool {
        // Attacks are known only in chess's own class.
        let board = (class == Class::Chess).then(|| Board::of(squares));
        for side in Side::BOTH {
            let grid = Grid::of(squares);
            let [back, home] = [1, 2].map(|rank| grid.index(side, rank, 0));
            let pawns = grid.holding(side, 2, side.case(b'P'));
            ones(pawns).for_each(|file| set(&mut squares[home + file], State::Enhanced));
            for rook in self.rooks(side).map(|file| back + file) {
                let is_free = board.as_ref().is_some_and(|board| can_castle(board, side, rook));
                set(&mut squares[rook], if is_free { State::Enhanced } else { State::Diminished });
            }
            let checked =
                board.as_ref().map_or(0, |board| board.kings_in_check(side, board.empty()));
            ones(checked).for_each(|king| set(&mut squares[king], State::Diminished));
        }
        let Some(file) = self.stepped else { return false };
        let grid = Grid::of(squares);
        let pawn = grid.index(!turn, 4, file);
        let can_be_taken = match &board {
            Some(board) => can_take_en_passant(board, turn, pawn, grid.index(!turn, 3, file)),
            None => grid.holding(!turn, 4, turn.case(b'P')) & (0b101 << file >> 1) != 0,
        };
        if can_be_taken {
            set(&mut squares[pawn], State::Diminished);
        }
        can_be_taken
    }
}

fn set(square: &mut Option<Piece>, state: State) {
    *square = square.map(|piece| piece.with_state(state));
}

/// The kings of `side` that are attacked, on a board of 64 squares.
pub(crate) fn kings_in_check(squares: &[Option<Piece>], side: Side) -> impl Iterator<Item = usize> {
    let board = Board::of(squares);
    ones(board.kings_in_check(side, board.empty()))
}

/// By the rules of Chess960, of which standard castling is one case.
fn can_castle(board: &Board, side: Side, rook: usize) -> bool {
    let file_a = rook / 8 * 8;
    let king = (board.pieces(side, b'K') & 0xff << file_a).trailing_zeros() as usize;
    let (king_to, rook_to) =
        if rook > king { (file_a + 6, file_a + 5) } else { (file_a + 2, file_a + 3) };
    let empty = board.empty() | 1 << king | 1 << rook;
    (span(king, king_to) | span(rook, rook_to)) & !empty == 0
        && !ones(span(king, king_to)).any(|square| board.attacks(!side, square, board.empty()))
        // The rook may have been shielding the square that the king goes to.
        && !board.attacks(!side, king_to, empty & !(1 << rook_to))
}

fn can_take_en_passant(board: &Board, turn: Side, pawn: usize, passed: usize) -> bool {
    ones(pawn_attacks(!turn, 1 << passed) & board.pieces(turn, b'P')).any(|captor| {
        let empty = (board.empty() | 1 << captor | 1 << pawn) & !(1 << passed);
        board.kings_in_check(turn, empty) == 0
    })
}

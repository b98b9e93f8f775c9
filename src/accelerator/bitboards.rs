//! A chess board's squares as sets. They are a few bit planes of the squares' own bytes.

use super::{Planes, Task, Transpose, run};
use crate::game::chess::{Board, KINDS};
use crate::model::Piece;

/// Equal to `Board::of`, on 64 squares.
pub(crate) fn sets(squares: &[Option<Piece>]) -> Board {
    run(Sets(squares))
}

struct Sets<'a>(&'a [Option<Piece>]);

impl Task for Sets<'_> {
    type Output = Board;

    #[inline(always)]
    fn run(self, transpose: impl Transpose) -> Board {
        board(self.0, transpose)
    }
}

#[inline(always)]
pub(crate) fn board(squares: &[Option<Piece>], transpose: impl Transpose) -> Board {
    let (mut letters, mut marks) = ([0; 64], [0; 64]);
    for (index, &square) in squares[..64].iter().enumerate() {
        [letters[index], marks[index]] = Piece::raw_bits(square).to_le_bytes();
    }
    let letters = Planes::load(&letters, 0, transpose);
    let Planes([enhanced, diminished, terminal, derived, ..]) = Planes::load(&marks, 0, transpose);
    let [pawn, knight, bishop, rook, queen, king] = KINDS;
    Board {
        sides: [letters.matching(0x60, b'A'), letters.matching(0x60, b'a')],
        kinds: [
            letters.matching(0x1f, pawn),
            letters.matching(0x1f, knight),
            letters.matching(0x1f, bishop),
            letters.matching(0x1f, rook),
            letters.matching(0x1f, queen),
            letters.matching(0x1f, king),
        ],
        enhanced,
        diminished,
        terminal,
        derived,
    }
}

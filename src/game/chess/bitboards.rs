//! A chess board's 64 squares as bitboards.
//!
//! A square is 16 bits: its letter, and above that a bit for each mark. The 64 letters are transposed
//! like any text, and then matched against `P`, `N` and the rest. The 64 bytes of marks are transposed
//! too, and each of their planes is a bitboard as it stands.
//!
//! ```text
//! squares     k^  .  +P  R
//! letters     k   0   P  R
//! kings       1   0   0  0
//! first side  0   0   1  1
//! enhanced    0   0   1  0
//! ```

use super::attacks::{Board, KINDS};
use crate::accelerator::{ALPHABET_BITS, CASE_BIT, LETTER_BIT, Planes, Task, Transpose, run};
use crate::model::Piece;

impl Board {
    /// Equal to `Board::by_definition`.
    pub fn of(squares: &[Option<Piece>]) -> Self {
        run(ToBitboards(squares))
    }
}

pub(crate) struct ToBitboards<'a>(pub &'a [Option<Piece>]);

impl Task for ToBitboards<'_> {
    type Output = Board;

    #[inline(always)]
    fn run(self, transpose: impl Transpose) -> Board {
        let (mut letters, mut marks) = ([0; 64], [0; 64]);
        for (index, &square) in self.0[..64].iter().enumerate() {
            [letters[index], marks[index]] = Piece::raw_bits(square).to_le_bytes();
        }
        let letters = Planes::load(&letters, 0, transpose);
        let Planes([enhanced, diminished, terminal, derived, ..]) =
            Planes::load(&marks, 0, transpose);
        // Written out, so that each letter is a constant and `matching` folds to a few ANDs.
        let [pawn, knight, bishop, rook, queen, king] = KINDS;
        Board {
            sides: [
                letters.matching(LETTER_BIT | CASE_BIT, b'A'),
                letters.matching(LETTER_BIT | CASE_BIT, b'a'),
            ],
            kinds: [
                letters.matching(ALPHABET_BITS, pawn),
                letters.matching(ALPHABET_BITS, knight),
                letters.matching(ALPHABET_BITS, bishop),
                letters.matching(ALPHABET_BITS, rook),
                letters.matching(ALPHABET_BITS, queen),
                letters.matching(ALPHABET_BITS, king),
            ],
            enhanced,
            diminished,
            terminal,
            derived,
        }
    }
}

//! What the views' writers share: boards and hands of numbered pieces, written without branches.
//!
//! A board is first laid out in cells, one for each square and each slash. The last empty cell of each
//! run then gets the run's length. After that every cell is looked up in one table of tokens, in which
//! the other empty cells have a length of 0.
//!
//! ```text
//! cell      k^   .    .    +P   /
//! token     k^        2    +P   /
//! ```

use crate::game::views::{Alphabet, Layout};
use crate::model::{Clocks, Piece, Side, Style};
use crate::options::Options;
use crate::syntax::writer::Chunk;

/// The token for a run of empty squares has the run's length as its index. That for a piece or a slash
/// has its number plus this.
const AFTER_THE_COUNTS: u8 = 16;

/// The number of a slash, which is above any piece's.
const SLASH: u8 = 0x80;

/// Room for the cells of any view, with slashes on both sides so that each run has an end.
const CELLS: usize = 128;
const FIRST_CELL: usize = 16;

/// Each token's bytes, of which there are up to three, and then its length.
pub(super) struct Tokens([[u8; 4]; 256]);

impl Tokens {
    pub const fn of_alphabet(alphabet: &Alphabet) -> Self {
        Self::of(&alphabet.pieces, b'\'')
    }

    /// `pieces` go by their numbers. `derived` is the notation's sign for a promoted piece of crazyhouse.
    pub const fn of(pieces: &[Option<Piece>], derived: u8) -> Self {
        let (mut tokens, mut index) = ([[0; 4]; 256], 1);
        while index <= 9 {
            tokens[index] = [b'0' + index as u8, 0, 0, 1];
            index += 1;
        }
        tokens[(SLASH + AFTER_THE_COUNTS) as usize] = [b'/', 0, 0, 1];
        let mut number = 0;
        while number < pieces.len() {
            if let Some(piece) = pieces[number] {
                tokens[number + AFTER_THE_COUNTS as usize] = token(piece, derived);
            }
            number += 1;
        }
        Self(tokens)
    }

    /// Writes the placement into an empty chunk, which it always fits. Each number must be 0 or a piece's.
    #[inline(always)]
    pub fn board<const FILES: usize, const N: usize>(
        &self,
        out: &mut Chunk<'_>,
        numbers: &[u8; N],
        layout: &Layout<N>,
    ) {
        let (mut cells, count) = ([SLASH; CELLS], N + N / FILES - 1);
        for (rank, places) in layout.places.as_chunks::<FILES>().0.iter().enumerate() {
            for (file, &place) in places.iter().enumerate() {
                cells[FIRST_CELL + rank * (FILES + 1) + file] = numbers[usize::from(place)];
            }
        }
        // Each cell is worked out on its own, so the compiler does sixteen at once.
        let mut indexes = [0; CELLS];
        for at in FIRST_CELL..FIRST_CELL + count.next_multiple_of(16).min(CELLS - FIRST_CELL - 1) {
            let (mut run, mut is_in_the_run) = (0, cells[at + 1] != 0);
            for back in 0..FILES {
                is_in_the_run &= cells[at - back] == 0;
                run += u8::from(is_in_the_run);
            }
            indexes[at] =
                if cells[at] == 0 { run } else { cells[at].wrapping_add(AFTER_THE_COUNTS) };
        }
        for &index in &indexes[FIRST_CELL..][..count] {
            let token = &self.0[usize::from(index)];
            out.store(token, token[3]);
        }
    }

    /// Writes `count` of a piece, which is below 100: nothing for 0, and the token alone for 1.
    #[inline(always)]
    pub fn held(&self, out: &mut Chunk<'_>, count: u8, number: u8) {
        let (digits, token) = (
            &COUNTS[usize::from(count) % COUNTS.len()],
            &self.0[usize::from(number + AFTER_THE_COUNTS)],
        );
        out.store(digits, digits[3]);
        out.store(token, token[3] * u8::from(count > 0));
    }

    /// Writes FEEN's two hands. Each has its pieces' numbers, in the order of the alphabet, with their counts.
    #[inline(always)]
    pub fn feen_hands<const KINDS: usize>(
        &self,
        out: &mut Chunk<'_>,
        hands: [[(u8, u8); KINDS]; 2],
    ) {
        for (hand, before) in hands.into_iter().zip([b' ', b'/']) {
            out.byte(before);
            // A piece's place is the number of those with a larger count, or the same and an earlier letter.
            let mut sorted = hand;
            for (kind, &(number, count)) in hand.iter().enumerate() {
                let is_before = |other: usize| hand[other].1 + u8::from(other < kind) > count;
                sorted[(0..KINDS).map(|other| usize::from(is_before(other))).sum::<usize>()] =
                    (number, count);
            }
            for (number, count) in sorted {
                self.held(out, count, number);
            }
        }
    }
}

const fn token(piece: Piece, derived: u8) -> [u8; 4] {
    let (mut token, mut parts): (_, &[_]) = ([0; 4], &piece.parts());
    while let [(is_written, byte), rest @ ..] = parts {
        if *is_written {
            token[token[3] as usize] = if *byte == b'\'' { derived } else { *byte };
            token[3] += 1;
        }
        parts = rest;
    }
    token
}

/// The count before a piece in hand, as a token. No hand has more than a board has squares.
static COUNTS: [[u8; 4]; 128] = {
    let (mut all, mut count) = ([[0; 4]; 128], 2);
    while count < 100 {
        all[count as usize] = if count < 10 {
            [b'0' + count, 0, 0, 1]
        } else {
            [b'0' + count / 10, b'0' + count % 10, 0, 2]
        };
        count += 1;
    }
    all
};

/// Writes a space and FEEN's last field.
#[inline(always)]
pub(super) fn style_turn(out: &mut Chunk<'_>, styles: [Style; 2], turn: Side) {
    let letter = |side: Side| styles[side as usize].letter(side) as u8;
    out.store(&[b' ', letter(turn), b'/', letter(!turn)], 4);
}

/// Writes a space and each of FEN's two clocks.
#[inline(always)]
pub(super) fn fen_clocks(out: &mut Chunk<'_>, options: &Options) {
    let Clocks { halfmove, move_number } = options.clocks.unwrap_or_default();
    for clock in [halfmove, move_number] {
        out.byte(b' ');
        out.number(clock);
    }
}

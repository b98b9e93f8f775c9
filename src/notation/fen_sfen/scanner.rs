//! The board and the hands of FEN and SFEN, for their accelerators.

use crate::accelerator::placement::{self, Marks};
use crate::accelerator::{Task, Transpose, fill, run};
use crate::model::{HandItem, Piece, Position, Side};
use crate::ones::ones;
use crate::syntax::scanner::Scanner;

impl Scanner<'_> {
    /// Takes the characters of a board that the text starts with. They are not checked further.
    pub fn skip_board(&mut self) -> Option<()> {
        self.at = run(MeasureBoard(self.text.as_bytes()));
        (self.at > 0 && !self.text.starts_with(['\'', '['])).then_some(())
    }

    /// Reads the rectangle that the text starts with, and gives its ranks and files. The position's
    /// hands are emptied.
    pub fn board(&mut self, position: &mut Position) -> Option<(usize, usize)> {
        let (length, size) = run(ReadBoard(self.text.as_bytes(), position))?;
        self.at = length;
        Some(size)
    }

    /// Reads letters, each after its count if it has one, into the hands of their sides. It returns
    /// `None` for a king, which FEEN may mark.
    pub fn hands(&mut self, position: &mut Position) -> Option<()> {
        let (mut counts, mut letters) = ([0_u8; 64], 0_u64);
        while let Some(byte) = self.peek().filter(u8::is_ascii_alphanumeric) {
            let count =
                if byte.is_ascii_digit() { self.number().filter(|_| byte != b'0')? } else { 1 };
            let slot = slot(self.byte().filter(u8::is_ascii_alphabetic)?);
            counts[slot] = counts[slot].checked_add(count.try_into().ok()?)?;
            letters |= 1 << slot;
            position.piece_count += count;
        }
        let kings = 1 << slot(b'K') | 1 << slot(b'k');
        if letters & kings != 0 || position.piece_count() > position.squares.len() {
            return None;
        }
        for side in Side::BOTH {
            let own = letters & SLOTS_OF_A_SIDE[side as usize];
            // A key has the inverted count above the letter, so keys sort in a hand's canonical order.
            let mut keys = [u16::MAX; 8];
            for slot in ones(own) {
                insert_sorted(
                    &mut keys,
                    u16::from_le_bytes([slot as u8 + FIRST_SLOT, !counts[slot]]),
                );
            }
            for key in keys.get(..own.count_ones() as usize)? {
                let [letter, count] = key.to_le_bytes();
                position.hands[side as usize]
                    .push_next(HandItem { piece: Piece::of(letter), count: (!count).into() });
            }
        }
        Some(())
    }
}

/// All letters lie in the 64 bytes from `@`: the uppercase in the first half, the lowercase in the second.
const FIRST_SLOT: u8 = b'@';
const SLOTS_OF_A_SIDE: [u64; 2] = [u32::MAX as u64, !(u32::MAX as u64)];

fn slot(letter: u8) -> usize {
    usize::from(letter % FIRST_SLOT)
}

/// One step of a branchless insertion sort. The largest key falls off the end.
fn insert_sorted(keys: &mut [u16; 8], key: u16) {
    let [a, b, c, d, e, f, g, _] = *keys;
    for (own, before) in keys.iter_mut().zip([0, a, b, c, d, e, f, g]) {
        *own = key.max(before).min(*own);
    }
}

struct MeasureBoard<'a>(&'a [u8]);

impl Task for MeasureBoard<'_> {
    type Output = usize;

    #[inline(always)]
    fn run(self, transpose: impl Transpose) -> usize {
        placement::length(self.0, transpose)
    }
}

/// Gives the board's length in bytes, and its ranks and files.
pub(crate) struct ReadBoard<'a>(pub &'a [u8], pub &'a mut Position);

impl Task for ReadBoard<'_> {
    type Output = Option<(usize, (usize, usize))>;

    #[inline(always)]
    fn run(self, transpose: impl Transpose) -> Self::Output {
        let Self(text, position) = self;
        // One rank may be a word, such as `fen`.
        let totals = placement::survey(text, Marks::Fen, transpose)
            .filter(|totals| totals.dimensions == 2)?;
        fill::board(&text[..totals.length], &totals, &mut position.squares, &mut position.shape);
        position.hands.iter_mut().for_each(|hand| hand.clear());
        position.piece_count = totals.pieces as u32;
        Some((totals.length, position.shape.as_rectangle()?))
    }
}

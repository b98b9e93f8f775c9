//! Puts a surveyed text into a position. Nothing here can fail.

use super::{Survey, hands};
use crate::model::{Bound, Piece, Position, Style};

/// What one byte of the placement does.
///
/// The reader holds the current piece in the low half of a word, and a state modifier that waits
/// for its letter in the high half. A letter or a digit shifts the high half down, which drops
/// the piece before; any other byte only adds its bits.
#[derive(Clone, Copy)]
struct Step {
    bits: u32,
    shift: u8,
    squares: u8,
    segments: u8,
    /// Two bytes with a bit in common belong to one count, or to one separator group.
    joins: u8,
}

static STEPS: [Step; 256] = {
    let nothing = Step { bits: 0, shift: 0, squares: 0, segments: 0, joins: 0 };
    let mut steps = [nothing; 256];
    let mut byte = 0_u8;
    while byte < 128 {
        steps[byte as usize] = match byte {
            b'A'..=b'Z' | b'a'..=b'z' => {
                Step { bits: byte as u32, shift: 16, squares: 1, ..nothing }
            }
            b'0'..=b'9' => Step { shift: 16, squares: byte - b'0', joins: 1, ..nothing },
            b'/' => Step { segments: 1, joins: 2, ..nothing },
            b'+' => Step { bits: (Piece::ENHANCED as u32) << 16, ..nothing },
            b'-' => Step { bits: (Piece::DIMINISHED as u32) << 16, ..nothing },
            b'^' => Step { bits: Piece::TERMINAL as u32, ..nothing },
            b'\'' => Step { bits: Piece::DERIVED as u32, ..nothing },
            _ => nothing,
        };
        byte += 1;
    }
    steps
};

impl Survey<'_> {
    #[inline(always)]
    pub(super) fn fill(&self, position: &mut Position) {
        position.squares.clear();
        position.squares.resize(self.board.squares, None);
        position.shape.bounds.resize(self.board.segments, Bound::default());
        position.shape.dimensions = self.board.dimensions;
        board(self.piece_placement, &mut position.squares, &mut position.shape.bounds);

        let mut rest = self.rest;
        for (hand, end) in position.hands.iter_mut().zip([b'/', b' ']) {
            hand.clear();
            let keep = |item| {
                hand.push_next(item);
                true
            };
            rest = hands::hand(rest, end, keep).expect("the hands have been surveyed");
        }
        position.piece_count = self.piece_count;
        (position.turn, position.styles) = Style::pair(self.styles[0], self.styles[1]);
    }
}

/// Every byte stores the current square and segment, which costs less than asking what it is.
#[inline(always)]
fn board(placement: &[u8], squares: &mut [Option<Piece>], bounds: &mut [Bound]) {
    bounds.fill(Bound { end: 0, separator: 1 });
    let (mut word, mut joins, mut count) = (0_u32, 0, 0);
    let (mut end, mut segment) = (0_usize, 0);
    for &byte in placement {
        let step = &STEPS[usize::from(byte)];
        if joins & step.joins == 0 {
            count = usize::from(step.squares);
            end += count;
        } else if byte == b'/' {
            bounds[segment - 1].separator += 1;
            continue;
        } else {
            end += 9 * count + usize::from(step.squares);
            count = 10 * count + usize::from(step.squares);
        }
        joins = step.joins;
        word = word >> step.shift | step.bits;
        if let Some(square) = squares.get_mut(end.wrapping_sub(1)) {
            *square = Piece::from_valid_bits(word as u16);
        }
        bounds[segment].end = end as u32;
        segment += usize::from(step.segments);
    }
    bounds[segment].separator = 0;
}

//! A position as a row of each array.

use feen::{ErrorCode, Piece, Position, Shape, Side};
use pyo3::buffer::{Element, PyBuffer};
use pyo3::exceptions::PyBufferError;
use pyo3::prelude::*;

use crate::fault::{Fault, Raise};
use crate::values;

/// A board of one dimension is one rank.
pub fn sizes(shape: &Shape) -> Option<Vec<usize>> {
    shape.sizes().map(|sizes| if sizes.len() == 1 { vec![1, sizes[0]] } else { sizes })
}

/// What every row has.
pub struct Layout {
    /// `None` while no text has had a regular board.
    shape: Option<Shape>,
    pieces: Option<Vec<Piece>>,
}

pub struct Row<'a> {
    board: &'a mut [u8],
    hands: &'a mut [u32],
    turn: &'a mut u8,
    is_good: &'a mut u8,
}

/// A piece's letter and marks must all be there. Other marks may be.
#[inline(always)]
fn matches(wanted: Piece, bits: u16) -> bool {
    bits & (wanted.bits() | 0xff) == wanted.bits()
}

impl Layout {
    pub fn new(sizes: Option<Vec<usize>>, pieces: Option<Vec<String>>) -> PyResult<Self> {
        let shape = sizes
            .map(|sizes| Shape::new(if let [1, _] = sizes[..] { &sizes[1..] } else { &sizes }));
        let pieces = pieces.map(|tokens| tokens.iter().map(|token| values::piece(token)).collect());
        Ok(Self { shape: shape.transpose().or_raise()?, pieces: pieces.transpose()? })
    }

    /// A row that is refused stays as it was made, all zeros.
    pub fn write(
        &self,
        position: &Position,
        mover: Side,
        Row { board, hands, turn, is_good }: Row<'_>,
    ) -> Result<(), Box<Fault>> {
        if self.shape.as_ref() != Some(position.shape()) {
            let describe =
                |shape| sizes(shape).map_or("uneven".into(), |sizes| format!("{sizes:?}"));
            let wanted = self.shape.as_ref().map_or("regular".into(), describe);
            let message = format!(
                "this board is {}, and the array's are {wanted}",
                describe(position.shape())
            );
            return Err(Fault::new(ErrorCode::BoardSize, message).into());
        }
        (*turn, *is_good) = ((mover == Side::Second).into(), 1);
        let squares = position.squares().iter().map(|square| square.map_or(0, Piece::bits));
        let Some(pieces) = &self.pieces else {
            board
                .as_chunks_mut()
                .0
                .iter_mut()
                .zip(squares)
                .for_each(|(to, bits)| *to = bits.to_ne_bytes());
            return Ok(());
        };
        for (plane, &piece) in board.chunks_exact_mut(squares.len()).zip(pieces) {
            plane
                .iter_mut()
                .zip(squares.clone())
                .for_each(|(to, bits)| *to = matches(piece, bits).into());
        }
        for (counts, side) in hands.chunks_exact_mut(pieces.len().max(1)).zip(Side::BOTH) {
            for item in position.hand(side) {
                counts.iter_mut().zip(pieces).for_each(|(count, &piece)| {
                    *count += item.count * u32::from(matches(piece, item.piece.bits()))
                });
            }
        }
        Ok(())
    }
}

/// A chunk's part of the arrays: the boards as bytes, the hands, the turns and the mask.
#[derive(FromPyObject)]
pub struct Buffers(PyBuffer<u8>, PyBuffer<u32>, PyBuffer<u8>, PyBuffer<u8>);

/// The items of each row.
fn rows<T: Element>(
    buffer: &mut PyBuffer<T>,
    count: usize,
) -> PyResult<impl Iterator<Item = &mut [T]>> {
    if buffer.readonly() || !buffer.is_c_contiguous() || !buffer.item_count().is_multiple_of(count)
    {
        return Err(PyBufferError::new_err("the array has no room for these rows"));
    }
    let (length, mut rest) = (buffer.item_count() / count.max(1), [].as_mut_slice());
    if length > 0 {
        // SAFETY: the items are writable and in one piece. The package has made the array for this
        // call, and gives it to nobody else until the call ends.
        rest =
            unsafe { std::slice::from_raw_parts_mut(buffer.buf_ptr().cast(), buffer.item_count()) };
    }
    Ok(std::iter::from_fn(move || rest.split_off_mut(..length)))
}

impl Buffers {
    /// The `count` rows, in parts of `share`.
    pub fn shares(
        &mut self,
        count: usize,
        share: usize,
    ) -> PyResult<impl Iterator<Item = std::vec::IntoIter<Row<'_>>>> {
        let Self(boards, hands, turns, mask) = self;
        let flags = rows(turns, count)?.flatten().zip(rows(mask, count)?.flatten());
        let all = rows(boards, count)?.zip(rows(hands, count)?).zip(flags);
        let mut all = all
            .map(|((board, hands), (turn, is_good))| Row { board, hands, turn, is_good })
            .take(count);
        Ok(std::iter::repeat_with(move || Vec::from_iter(all.by_ref().take(share)).into_iter()))
    }
}

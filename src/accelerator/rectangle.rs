//! The board that FEN and SFEN start with.

use super::{Half, Task, fill, placement, run};
use crate::model::{Piece, Shape};

/// The length, the files and the squares of an even placement of one or two dimensions, which
/// `text` starts with and has a space after. FEN and SFEN start so too.
#[inline(always)]
pub(crate) fn rectangle(text: &[u8]) -> Option<(usize, usize, Vec<Option<Piece>>)> {
    run(Rectangle(text))
}

pub(crate) struct Rectangle<'a>(pub &'a [u8]);

impl Task for Rectangle<'_> {
    type Output = Option<(usize, usize, Vec<Option<Piece>>)>;

    #[inline(always)]
    fn run(self, transpose: impl Fn(&Half) -> [u32; 8]) -> Self::Output {
        let totals =
            placement::survey(self.0, transpose).filter(|totals| totals.dimensions <= 2)?;
        let (mut squares, mut shape) = (Vec::new(), Shape::unfilled());
        fill::board(&self.0[..totals.length], &totals, &mut squares, &mut shape);
        Some((totals.length, shape.as_rectangle()?.1, squares))
    }
}

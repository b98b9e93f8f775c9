//! A faster way to say yes.
//!
//! The accelerator builds the same `Position` as the definition does, or stands aside with `None`
//! and leaves the text to it. It first surveys the whole text, which changes nothing and cannot
//! allocate, and only then fills a position.

#[cfg(all(feature = "avx2", target_arch = "x86_64"))]
mod avx2;
#[cfg(any(test, fuzzing))]
pub(in crate::notation) mod equality;
mod fill;
mod hands;
mod placement;
mod planes;
#[cfg(test)]
mod tests;

use crate::model::{MAX_TEXT_LENGTH, Piece, Position, Shape};
use planes::Half;

/// The parts of a text that is known to be valid.
pub(super) struct Survey<'a> {
    piece_placement: &'a [u8],
    board: placement::Totals,
    /// The hands field, with the space and the styles after it.
    rest: &'a [u8],
    piece_count: usize,
    styles: [u8; 2],
}

#[inline(always)]
pub(super) fn accepts(text: &[u8]) -> bool {
    run(Accept(text))
}

/// Leaves `position` as it was when it stands aside.
#[inline(always)]
pub(super) fn parse_into(position: &mut Position, text: &[u8]) -> Option<()> {
    run(ParseInto(position, text))
}

/// The length, the files and the squares of an even placement of one or two dimensions, which
/// `text` starts with and has a space after. FEN and SFEN start so too.
#[inline(always)]
pub(in crate::notation) fn rectangle(text: &[u8]) -> Option<(usize, usize, Vec<Option<Piece>>)> {
    run(Rectangle(text))
}

/// Work that is compiled once for each instruction set.
trait Task {
    type Output;

    /// `transpose` is the one step that differs between them.
    fn run(self, transpose: impl Fn(&Half) -> [u32; 8]) -> Self::Output;
}

#[inline(always)]
fn run<T: Task>(task: T) -> T::Output {
    #[cfg(all(feature = "avx2", target_arch = "x86_64"))]
    if let Some(avx2) = avx2::Avx2::detect() {
        return avx2.run(task);
    }
    run_portably(task)
}

#[inline(never)]
fn run_portably<T: Task>(task: T) -> T::Output {
    task.run(planes::transpose)
}

struct Accept<'a>(&'a [u8]);

impl Task for Accept<'_> {
    type Output = bool;

    #[inline(always)]
    fn run(self, transpose: impl Fn(&Half) -> [u32; 8]) -> bool {
        survey(self.0, transpose).is_some()
    }
}

struct ParseInto<'a>(&'a mut Position, &'a [u8]);

impl Task for ParseInto<'_> {
    type Output = Option<()>;

    #[inline(always)]
    fn run(self, transpose: impl Fn(&Half) -> [u32; 8]) -> Option<()> {
        survey(self.1, transpose)?.fill(self.0);
        Some(())
    }
}

struct Rectangle<'a>(&'a [u8]);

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

#[inline(always)]
fn survey(text: &[u8], transpose: impl Fn(&Half) -> [u32; 8]) -> Option<Survey<'_>> {
    let &[.., b' ', active, b'/', inactive] = text else { return None };
    let styles_fit = is_letter(active) & is_letter(inactive) & ((active ^ inactive) & 0x20 != 0);
    if !styles_fit || text.len() > MAX_TEXT_LENGTH {
        return None;
    }
    let board = placement::survey(text, transpose)?;
    let (piece_placement, rest) = (&text[..board.length], &text[board.length + 1..]);
    let piece_count = board.pieces + hands::survey(rest)?;
    (piece_count <= board.squares && board.dimensions <= fill::MAX_DIMENSIONS).then_some(Survey {
        piece_placement,
        board,
        rest,
        piece_count,
        styles: [active, inactive],
    })
}

/// `is_ascii_alphabetic`, as one comparison.
#[inline(always)]
fn is_letter(byte: u8) -> bool {
    (byte | 0x20).wrapping_sub(b'a') < 26
}

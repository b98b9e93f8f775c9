//! A faster way to say yes.
//!
//! The accelerator builds the same `Position` as the definition does, or stands aside with `None`
//! and leaves the text to it. It first surveys the whole text, which changes nothing and cannot
//! allocate, and only then fills a position.

#[cfg(all(feature = "avx2", target_arch = "x86_64"))]
mod avx2;
mod fill;
mod hands;
mod placement;
mod planes;
#[cfg(test)]
mod tests;

use crate::model::{MAX_TEXT_LENGTH, Position, Shape, Side, Style};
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
    #[cfg(all(feature = "avx2", target_arch = "x86_64"))]
    if let Some(avx2) = avx2::Avx2::detect() {
        return avx2.accepts(text);
    }
    survey(text, planes::transpose).is_some()
}

#[inline(always)]
pub(super) fn parse(text: &[u8]) -> Option<Position> {
    // Not yet a valid position, but it holds no memory and is filled before anyone sees it.
    let shape = Shape { bounds: Default::default(), dimensions: 0 };
    let mut position = Position::new(shape, Style::of(b'G'), Style::of(b'G'));
    parse_into(&mut position, text).map(|()| position)
}

/// Leaves `position` as it was when it stands aside.
#[inline(always)]
pub(super) fn parse_into(position: &mut Position, text: &[u8]) -> Option<()> {
    #[cfg(all(feature = "avx2", target_arch = "x86_64"))]
    if let Some(avx2) = avx2::Avx2::detect() {
        return avx2.parse_into(position, text);
    }
    survey(text, planes::transpose).map(|survey| survey.fill(position))
}

/// `transpose` is the one step that depends on the instruction set.
#[inline(always)]
fn survey(text: &[u8], transpose: impl Fn(&Half) -> [u32; 8]) -> Option<Survey<'_>> {
    let &[.., b' ', active, b'/', inactive] = text else { return None };
    let styles_fit = active.is_ascii_alphabetic()
        & inactive.is_ascii_alphabetic()
        & (Side::of(active) != Side::of(inactive));
    if !styles_fit || text.len() > MAX_TEXT_LENGTH {
        return None;
    }
    let board = placement::survey(text, transpose)?;
    let (piece_placement, rest) = (&text[..board.length], &text[board.length + 1..]);
    let piece_count = board.pieces + hands::survey(rest)?;
    (piece_count <= board.squares).then_some(Survey {
        piece_placement,
        board,
        rest,
        piece_count,
        styles: [active, inactive],
    })
}

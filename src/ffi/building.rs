//! Making, copying, comparing and freeing positions

use core::ffi::c_char;
use core::hash::{BuildHasher, BuildHasherDefault};

use super::boundary::*;
use super::types::*;
use crate::error::{Error, ErrorCode, Result};
use crate::model::Hand;
use crate::prelude::*;
use crate::{HandItem, Position, Segment, Shape};

/// A whole position as an engine holds it. Zero the struct, set `size`, and fill in the shape and
/// the styles; the rest is optional.
#[repr(C)]
pub struct feen_setup {
    /// `sizeof(feen_setup)`.
    pub size: usize,
    /// A regular shape: each dimension's size, outermost first, such as {ranks, files}. Only the
    /// last may be 1.
    pub sizes: *const usize,
    /// The number of `sizes`.
    pub dimensions: usize,
    /// Any shape, in place of `sizes`.
    pub segments: *const feen_segment,
    /// The number of `segments`.
    pub segment_count: usize,
    /// Every square in written order, or none for an empty board.
    pub squares: *const feen_piece,
    /// The number of `squares`.
    pub square_count: usize,
    /// The first player's hand, in any order. Repeats are added up, and counts of 0 are skipped.
    pub first_hand: *const feen_hand_item,
    /// The number of items in `first_hand`.
    pub first_hand_count: usize,
    /// The second player's hand.
    pub second_hand: *const feen_hand_item,
    /// The number of items in `second_hand`.
    pub second_hand_count: usize,
    /// The active player; the first, if it is `FEEN_NO_SIDE`.
    pub turn: feen_side,
    /// The first player's style: an ASCII letter, in either case.
    pub first_style: c_char,
    /// The second player's style.
    pub second_style: c_char,
}

size_prefixed!(feen_setup { .., second_style });

/// Makes a position with no text, which you release with `feen_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_build(
    setup: *const feen_setup,
    out: Out<'_, *mut feen_position>,
    error: Out<'_, feen_error>,
) -> feen_status {
    // SAFETY: the header's conventions for structs with a size, and for arrays.
    create(out, error, || unsafe { build(&versioned(setup, "setup")?).map(boxed) })
}

/// Makes a copy, which you release with `feen_free`.
#[unsafe(no_mangle)]
pub extern "C" fn feen_clone(
    position: Option<&feen_position>,
    out: Out<'_, *mut feen_position>,
) -> feen_status {
    create(out, None, || borrow(position).cloned().map(boxed))
}

/// Whether two positions are the same, which is when their FEEN is. NULL equals nothing.
#[unsafe(no_mangle)]
pub extern "C" fn feen_equal(a: Option<&feen_position>, b: Option<&feen_position>) -> bool {
    value(None, || Ok(borrow(a)? == borrow(b)?))
}

/// A hash that is equal for equal positions. It may differ between builds: do not store it.
#[unsafe(no_mangle)]
pub extern "C" fn feen_hash(position: Option<&feen_position>) -> u64 {
    #[expect(deprecated, reason = "it is the one hasher that `core` has")]
    type Hasher = core::hash::SipHasher;
    value(None, || Ok(BuildHasherDefault::<Hasher>::new().hash_one(borrow(position)?)))
}

/// Releases a position. NULL is ignored.
#[unsafe(no_mangle)]
pub extern "C" fn feen_free(position: Option<Box<feen_position>>) {
    drop(position);
}

/// # Safety
///
/// Each array of `setup` has the length that it states.
unsafe fn build(setup: &feen_setup) -> Result<Position> {
    // SAFETY: the caller's promise.
    let (sizes, segments, squares, first_hand, second_hand) = unsafe {
        (
            array(setup.sizes, setup.dimensions, "sizes")?,
            array(setup.segments, setup.segment_count, "segments")?,
            array(setup.squares, setup.square_count, "squares")?,
            array(setup.first_hand, setup.first_hand_count, "first_hand")?,
            array(setup.second_hand, setup.second_hand_count, "second_hand")?,
        )
    };
    let shape = match (sizes, segments) {
        (_, []) => Shape::new(sizes)?,
        ([], _) => Shape::from_segments(
            segments
                .iter()
                .map(|&feen_segment { length, separator }| Segment { length, separator }),
        )?,
        _ => {
            return Err(Error::new(
                ErrorCode::InvalidArgument,
                "give `sizes` or `segments`, not both",
            ));
        }
    };
    let squares = match squares {
        [] => vec![None; shape.square_count()],
        _ => squares.iter().copied().map(to_square).collect::<Result<_>>()?,
    };
    let hands = [hand(first_hand)?, hand(second_hand)?];
    let [first, second] = [setup.first_style, setup.second_style].map(to_style);
    let turn = to_side(if setup.turn == FEEN_NO_SIDE { FEEN_FIRST } else { setup.turn })?;
    Position::from_parts(shape, squares, hands, [first?, second?], turn)
}

fn hand(items: &[feen_hand_item]) -> Result<Hand> {
    let held = items.iter().filter(|item| item.count > 0);
    held.map(|item| Ok(HandItem { piece: to_piece(item.piece)?, count: item.count })).collect()
}

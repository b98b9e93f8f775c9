//! Reading a position

use core::ffi::c_char;

use super::boundary::*;
use super::types::*;
use crate::Piece;

/// Lends every square, in written order. `count` may be NULL.
#[unsafe(no_mangle)]
pub extern "C" fn feen_squares(
    position: Option<&feen_position>,
    count: Out<'_, usize>,
) -> *const feen_piece {
    let squares = position.map(|position| position.0.squares());
    optional(count, squares.map_or(0, <[_]>::len));
    // An `Option<Piece>` is laid out as a `feen_piece`.
    squares.map_or(core::ptr::null(), |squares| squares.as_ptr().cast())
}

/// Gives what stands on the square at `index`. For coordinates, see `feen_index`.
#[unsafe(no_mangle)]
pub extern "C" fn feen_square(
    position: Option<&feen_position>,
    index: usize,
    out: Out<'_, feen_piece>,
    error: Out<'_, feen_error>,
) -> feen_status {
    status(error, || give(out, Piece::raw_bits(borrow(position)?.square(index)?)))
}

/// Lends the items in a player's hand, in canonical order. An empty hand is NULL and 0.
#[unsafe(no_mangle)]
pub extern "C" fn feen_hand(
    position: Option<&feen_position>,
    side: feen_side,
    items: Out<'_, *const feen_hand_item>,
    count: Out<'_, usize>,
) -> feen_status {
    status(None, || {
        let hand = borrow(position)?.hand(to_side(side)?);
        give(count, hand.len())?;
        give(items, if hand.is_empty() { core::ptr::null() } else { hand.as_ptr().cast() })
    })
}

/// Gives how many of `piece` a player holds.
#[unsafe(no_mangle)]
pub extern "C" fn feen_hand_count(
    position: Option<&feen_position>,
    side: feen_side,
    piece: feen_piece,
    out: Out<'_, u32>,
) -> feen_status {
    status(None, || give(out, borrow(position)?.hand_count(to_side(side)?, to_piece(piece)?)))
}

/// The number of pieces, on the board and in both hands.
#[unsafe(no_mangle)]
pub extern "C" fn feen_piece_count(position: Option<&feen_position>) -> usize {
    position.map_or(0, |position| position.0.piece_count())
}

/// Gives a player's style: a letter, uppercase for the first player.
#[unsafe(no_mangle)]
pub extern "C" fn feen_style(
    position: Option<&feen_position>,
    side: feen_side,
    out: Out<'_, c_char>,
) -> feen_status {
    status(None, || {
        let side = to_side(side)?;
        give(out, borrow(position)?.style(side).letter(side) as c_char)
    })
}

/// The active player.
#[unsafe(no_mangle)]
pub extern "C" fn feen_turn(position: Option<&feen_position>) -> feen_side {
    from_side(position.map(|position| position.0.turn()))
}

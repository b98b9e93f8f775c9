//! Editing a position
//!
//! An edit that would leave more pieces than squares fails. So to drop a piece on a full count,
//! take it from the hand first.

use core::ffi::c_char;

use super::boundary::*;
use super::games::to_game;
use super::types::*;
use crate::error::Result;
use crate::prelude::*;

/// Puts a piece on the square at `index`, or empties it with `FEEN_EMPTY`.
#[unsafe(no_mangle)]
pub extern "C" fn feen_set_square(
    position: Option<&mut feen_position>,
    index: usize,
    piece: feen_piece,
    error: Out<'_, feen_error>,
) -> feen_status {
    status(error, || borrow_mut(position)?.set_square(index, to_square(piece)?))
}

/// Replaces every square, in written order. `count` is the number that the board has. The array may
/// be the one that this position has lent.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_set_squares(
    position: *mut feen_position,
    squares: *const feen_piece,
    count: usize,
    error: Out<'_, feen_error>,
) -> feen_status {
    status(error, || {
        // SAFETY: the header's convention for arrays.
        let squares = unsafe { array(squares, count, "squares")? };
        let squares = squares.iter().copied().map(to_square).collect::<Result<Vec<_>>>()?;
        // SAFETY: the header's convention for positions. It is borrowed only now that the array,
        // which may lie inside it, has been copied.
        borrow_mut(unsafe { position.as_mut() })?.set_squares(&squares)
    })
}

/// Sets how many of `piece` a player holds. A count of 0 removes it.
#[unsafe(no_mangle)]
pub extern "C" fn feen_set_hand_count(
    position: Option<&mut feen_position>,
    side: feen_side,
    piece: feen_piece,
    count: u32,
    error: Out<'_, feen_error>,
) -> feen_status {
    status(error, || borrow_mut(position)?.set_hand_count(to_side(side)?, to_piece(piece)?, count))
}

/// Sets a player's style to an ASCII letter, given in either case.
#[unsafe(no_mangle)]
pub extern "C" fn feen_set_style(
    position: Option<&mut feen_position>,
    side: feen_side,
    style: c_char,
    error: Out<'_, feen_error>,
) -> feen_status {
    status(error, || {
        borrow_mut(position)?.set_style(to_side(side)?, to_style(style)?);
        Ok(())
    })
}

/// Sets the active player.
#[unsafe(no_mangle)]
pub extern "C" fn feen_set_turn(
    position: Option<&mut feen_position>,
    side: feen_side,
    error: Out<'_, feen_error>,
) -> feen_status {
    status(error, || {
        borrow_mut(position)?.set_turn(to_side(side)?);
        Ok(())
    })
}

/// Sets the marks of a game, which is named as in `feen_options`, to what is true of the board now,
/// and keeps the rights that still can be.
///
/// A position does not know its moves. So a marked rook keeps its right while it and its king are
/// anywhere on the back rank, as in Chess960: take the marks off the rooks when the king or the rook
/// moves. A pawn can be taken en passant only if it is put down as `-P`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_update_marks(
    position: Option<&mut feen_position>,
    game: *const c_char,
    error: Out<'_, feen_error>,
) -> feen_status {
    status(error, || {
        // SAFETY: the header's convention for names.
        let game = unsafe { to_game(game)? };
        borrow_mut(position)?.update_marks(required(game, "game")?)
    })
}

//! The chess view
//!
//! A position of chess, Chess960 or crazyhouse as an engine holds it. Set `size` before any call,
//! even one that fills the struct in.

use super::boundary::*;
use super::types::*;
use crate::error::Result;
use crate::{Chess, Position};

/// Bit 0 of a bitboard is a1, and bit 63 is h8. Arrays go by colour, White first, and then by kind:
/// pawn, knight, bishop, rook, queen, king.
#[repr(C)]
pub struct feen_chess {
    /// `sizeof(feen_chess)`.
    pub size: usize,
    /// Where the pieces stand.
    pub pieces: [[u64; 6]; 2],
    /// The rooks that keep a right to castle.
    pub castling_rooks: u64,
    /// The square that a pawn has just passed over, or 0.
    pub en_passant: u64,
    /// In crazyhouse, the pieces that were pawns.
    pub promoted: u64,
    /// In crazyhouse, how many of each kind can be dropped.
    pub pockets: [[u8; 6]; 2],
    /// `FEEN_FIRST` for White, or `FEEN_SECOND`.
    pub turn: feen_side,
}

size_prefixed!(feen_chess { .., turn });

/// Fills in `out`, unless the position is not one of chess. The rights are those that the marks
/// claim, but `en_passant` is 0 unless a capture is legal. Pieces of the other colour in a hand have
/// been captured, and are in no pocket.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_get_chess(
    position: Option<&feen_position>,
    out: *mut feen_chess,
    error: Out<'_, feen_error>,
) -> feen_status {
    // SAFETY: the header's convention for structs with a size.
    status(error, || unsafe { give_chess(out, &borrow(position)?.get_chess()?) })
}

/// # Safety
///
/// As for [`overwrite`].
#[inline(always)]
pub(super) unsafe fn give_chess(out: *mut feen_chess, chess: &Chess) -> Result<()> {
    let Chess { pieces, castling_rooks, en_passant, promoted, pockets, turn } = *chess;
    let turn = from_side(Some(turn));
    let view =
        |size| feen_chess { size, pieces, castling_rooks, en_passant, promoted, pockets, turn };
    // SAFETY: the caller's promise.
    unsafe { overwrite(out, "out", view) }
}

/// Makes the position that the same FEN would give, with every mark. You release it with `feen_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_build_chess(
    chess: *const feen_chess,
    out: Out<'_, *mut feen_position>,
    error: Out<'_, feen_error>,
) -> feen_status {
    // SAFETY: the header's convention for structs with a size.
    create(out, error, || Position::build_chess(&unsafe { to_chess(chess)? }).map(boxed))
}

/// As `feen_build_chess`, into a position that you have. It does not allocate. On failure it is left
/// as it was.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_build_chess_into(
    position: Option<&mut feen_position>,
    chess: *const feen_chess,
    error: Out<'_, feen_error>,
) -> feen_status {
    // SAFETY: the header's convention for structs with a size.
    status(error, || borrow_mut(position)?.build_chess_into(&unsafe { to_chess(chess)? }))
}

/// # Safety
///
/// As for [`versioned`].
#[inline(always)]
pub(super) unsafe fn to_chess(given: *const feen_chess) -> Result<Chess> {
    // SAFETY: the caller's promise.
    let feen_chess { pieces, castling_rooks, en_passant, promoted, pockets, turn, .. } =
        unsafe { versioned(given, "chess")? };
    Ok(Chess { pieces, castling_rooks, en_passant, promoted, pockets, turn: to_side(turn)? })
}

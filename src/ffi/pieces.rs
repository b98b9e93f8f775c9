//! Pieces

use core::ffi::c_char;

use super::boundary::*;
use super::types::*;
use crate::Piece;
use crate::prelude::*;

/// The side that a piece belongs to; `FEEN_NO_SIDE` for any value that is not a piece.
#[unsafe(no_mangle)]
pub extern "C" fn feen_piece_side(piece: feen_piece) -> feen_side {
    from_side(Piece::from_bits(piece).map(Piece::side))
}

/// Reads one EPIN token, such as "+P" or "k^".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_piece_parse(
    text: *const c_char,
    length: usize,
    out: Out<'_, feen_piece>,
    error: Out<'_, feen_error>,
) -> feen_status {
    status(error, || {
        // SAFETY: the header's convention for text.
        let text = unsafe { bytes(text, length)? };
        give(out, Piece::parse(text)?.bits())
    })
}

/// Writes a piece's EPIN token, of at most 4 bytes, and returns its length; 0 if it is no piece.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_piece_serialize(
    piece: feen_piece,
    buffer: *mut c_char,
    capacity: usize,
) -> usize {
    value(None, || {
        // SAFETY: the header's convention for writers.
        let mut buffer = unsafe { Buffer::new(buffer, capacity)? };
        Ok(buffer.push(to_piece(piece)?.to_string().as_bytes()))
    })
}

//! Packed positions
//!
//! The text of `FEEN_NOTATION_BINARY_FEN`, `_PSFEN` and `_HCP` is their bytes in hexadecimal, which
//! every call above takes. These two take the bytes themselves. Since 1.3.

use super::boundary::*;
use super::notations::feen_reading;
use super::options::{feen_notation, feen_options, to_notation, to_options};
use super::types::*;

/// No packed position has more bytes.
pub const FEEN_MAX_PACKED_LENGTH: usize = 64;

const _: () = assert!(FEEN_MAX_PACKED_LENGTH == crate::notation::packed::LONGEST);

/// Reads packed bytes as `feen_read` reads a text. An error's offset counts bytes. It allocates only
/// the new position.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_unpack(
    bytes: *const u8,
    length: usize,
    from: feen_notation,
    options: *const feen_options,
    out: Out<'_, *mut feen_position>,
    reading: Out<'_, feen_reading>,
    error: Out<'_, feen_error>,
) -> feen_status {
    create(out, error, || {
        // SAFETY: the header's conventions for arrays and options.
        let (bytes, options) = unsafe { (array(bytes, length, "bytes")?, to_options(options)?) };
        let read = crate::unpack(bytes, to_notation(from)?, &options)?;
        optional(reading, feen_reading::of(read.notation, read.clocks, read.notes));
        Ok(boxed(read.position))
    })
}

/// Writes as many of the position's packed bytes as fit, with no terminator, and returns the number of
/// them all. It returns 0 on failure, and `error` has the status. `notes` may be NULL. Binary FEN takes
/// its clocks and its variant from `options`. It does not allocate.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_pack(
    position: Option<&feen_position>,
    to: feen_notation,
    options: *const feen_options,
    buffer: *mut u8,
    capacity: usize,
    notes: Out<'_, feen_notes>,
    error: Out<'_, feen_error>,
) -> usize {
    // SAFETY: the header's conventions for arrays and options.
    value(error, || unsafe {
        let packed = crate::pack(borrow(position)?, to_notation(to)?, &to_options(options)?)?;
        let length = fill(room(buffer, capacity, "buffer")?, packed.value.iter().copied());
        optional(notes, packed.notes.bits());
        Ok(length)
    })
}

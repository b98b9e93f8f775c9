//! Parsing and writing FEEN
//!
//! Parsing is strict. When a text breaks several rules, the lowest section is reported.

use core::ffi::c_char;

use super::boundary::*;
use super::types::*;
use crate::Position;
use crate::feen;

/// Checks that the text is FEEN, without building a position.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_validate(
    text: *const c_char,
    length: usize,
    error: Out<'_, feen_error>,
) -> feen_status {
    // SAFETY: the header's convention for text.
    status(error, || crate::validate(unsafe { bytes(text, length)? }))
}

/// Reads FEEN into a new position, which you release with `feen_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_parse(
    text: *const c_char,
    length: usize,
    out: Out<'_, *mut feen_position>,
    error: Out<'_, feen_error>,
) -> feen_status {
    create(out, error, || {
        // Parsing in place spares the copy of a large value.
        let mut position = boxed(Position::unfilled());
        // SAFETY: the header's convention for text.
        position.0.parse_into(unsafe { bytes(text, length)? })?;
        Ok(position)
    })
}

/// Reads FEEN into a position that you have, reusing its memory. On failure it is left as it was.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_parse_into(
    position: Option<&mut feen_position>,
    text: *const c_char,
    length: usize,
    error: Out<'_, feen_error>,
) -> feen_status {
    // SAFETY: the header's convention for text.
    status(error, || borrow_mut(position)?.parse_into(unsafe { bytes(text, length)? }))
}

/// Writes the position as canonical FEEN, and returns the full length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_serialize(
    position: Option<&feen_position>,
    buffer: *mut c_char,
    capacity: usize,
) -> usize {
    value(None, || {
        // SAFETY: the header's convention for writers.
        let mut buffer = unsafe { Buffer::new(buffer, capacity)? };
        let mut length = 0;
        let position = borrow(position)?;
        feen::writer::write(position, position.styles, &mut |part| length = buffer.push(part));
        Ok(length)
    })
}

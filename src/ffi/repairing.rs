//! Repairing near-FEEN

use core::ffi::c_char;

use super::boundary::*;
use super::types::*;

/// Writes near-FEEN as canonical FEEN, and returns as `feen_write` does. Each repair is a note.
/// Only the spelling is repaired: a fault of the position itself is a failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_repair(
    text: *const c_char,
    length: usize,
    buffer: *mut c_char,
    capacity: usize,
    notes: Out<'_, feen_notes>,
    error: Out<'_, feen_error>,
) -> usize {
    // SAFETY: the header's conventions for text and writers.
    value(error, || unsafe {
        deliver(bytes(text, length).and_then(crate::repair), buffer, capacity, notes)
    })
}

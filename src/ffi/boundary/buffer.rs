//! Text on its way to C.

use core::ffi::c_char;
use core::mem::MaybeUninit;

use super::pointers::{Out, optional, room};
use crate::Noted;
use crate::error::Result;
use crate::ffi::types::*;

/// A caller's buffer, which is written as `snprintf` would.
pub struct Buffer<'a> {
    room: &'a mut [MaybeUninit<u8>],
    length: usize,
}

impl Buffer<'_> {
    /// Starts with the empty string, which is what a failure leaves.
    ///
    /// # Safety
    ///
    /// As for [`room`].
    pub unsafe fn new(buffer: *mut c_char, capacity: usize) -> Result<Self> {
        // SAFETY: the caller's promise.
        let room = unsafe { room(buffer.cast::<u8>(), capacity, "buffer")? };
        if let Some(first) = room.first_mut() {
            first.write(0);
        }
        Ok(Self { room, length: 0 })
    }

    /// Appends what fits, and gives the full length so far.
    pub fn push(&mut self, text: &[u8]) -> usize {
        if let Some(free) = self.room.get_mut(self.length..).filter(|free| !free.is_empty()) {
            let fits = text.len().min(free.len() - 1);
            // SAFETY: `fits` bytes are in both, and a mutable slice overlaps no other.
            unsafe { free.as_mut_ptr().cast::<u8>().copy_from_nonoverlapping(text.as_ptr(), fits) };
            free[fits].write(0);
        }
        self.length += text.len();
        self.length
    }
}

/// Hands a result to C. The input is no longer borrowed, so the buffer may be the text's own.
///
/// # Safety
///
/// As for [`Buffer::new`].
pub unsafe fn deliver(
    outcome: Result<Noted<impl AsRef<[u8]>>>,
    buffer: *mut c_char,
    capacity: usize,
    notes: Out<'_, feen_notes>,
) -> Result<usize> {
    // SAFETY: the caller's promise.
    let mut buffer = unsafe { Buffer::new(buffer, capacity)? };
    let text = outcome?;
    optional(notes, text.notes.bits());
    Ok(buffer.push(text.value.as_ref()))
}

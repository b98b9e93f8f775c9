//! Notes

use core::ffi::c_char;

use super::types::*;
use crate::Note;

/// The stable name of one note, such as "clocks-dropped"; "" for any other set.
#[unsafe(no_mangle)]
pub extern "C" fn feen_note_name(note: feen_notes) -> *const c_char {
    Note::from_number(note).map_or(c"".as_ptr(), Note::c_name)
}

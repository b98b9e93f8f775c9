//! A pointer to one value arrives as an `Option<&T>` or an [`Out`], which have its ABI. Only
//! arrays and strings need `unsafe`, and each function here states what it
//! takes on trust.

use core::cell::Cell;
use core::ffi::c_char;
use core::mem::MaybeUninit;

use crate::Position;
use crate::error::{Error, ErrorCode, Result};
use crate::ffi::types::*;

/// A pointer to a value that C has not initialised, or NULL. It is a `Cell` because `&mut` would
/// promise that no other argument points to the same memory.
pub type Out<'a, T> = Option<&'a Cell<MaybeUninit<T>>>;

pub fn required<T>(pointer: Option<T>, name: &str) -> Result<T> {
    pointer.ok_or_else(|| null(name))
}

#[cold]
fn null(name: &str) -> Error {
    Error::new(ErrorCode::NullPointer, format!("`{name}` is NULL"))
}

pub fn borrow(position: Option<&feen_position>) -> Result<&Position> {
    Ok(&required(position, "position")?.0)
}

pub fn borrow_mut(position: Option<&mut feen_position>) -> Result<&mut Position> {
    Ok(&mut required(position, "position")?.0)
}

/// Stores a result that the caller must take.
pub fn give<T>(out: Out<'_, T>, value: T) -> Result<()> {
    required(out, "out")?.set(MaybeUninit::new(value));
    Ok(())
}

/// Stores a result that the caller may decline.
pub fn optional<T>(out: Out<'_, T>, value: T) {
    if let Some(out) = out {
        out.set(MaybeUninit::new(value));
    }
}

/// # Safety
///
/// `items` is NULL, or points to `count` values that do not change while the slice is in use.
pub unsafe fn array<'a, T>(items: *const T, count: usize, name: &str) -> Result<&'a [T]> {
    if !is_array::<T>(items.is_null(), count, name)? {
        return Ok(&[]);
    }
    // SAFETY: not NULL and of a possible size; the caller vouches for the rest.
    Ok(unsafe { core::slice::from_raw_parts(items, count) })
}

/// # Safety
///
/// `items` is NULL, or points to room for `capacity` values that nothing else uses from now on.
/// So a function reads its other arguments first.
pub unsafe fn room<'a, T>(
    items: *mut T,
    capacity: usize,
    name: &str,
) -> Result<&'a mut [MaybeUninit<T>]> {
    if !is_array::<T>(items.is_null(), capacity, name)? {
        return Ok(&mut []);
    }
    // SAFETY: not NULL and of a possible size; the caller vouches for the rest.
    Ok(unsafe { core::slice::from_raw_parts_mut(items.cast(), capacity) })
}

/// Whether there is anything to look at.
fn is_array<T>(is_null: bool, count: usize, name: &str) -> Result<bool> {
    match count {
        0 => Ok(false),
        _ if is_null => Err(null(name)),
        _ if count > isize::MAX as usize / size_of::<T>() => {
            let message = format!("no array is as long as `{name}` is said to be");
            Err(Error::new(ErrorCode::InvalidArgument, message))
        }
        _ => Ok(true),
    }
}

/// # Safety
///
/// As for [`array()`].
pub unsafe fn bytes<'a>(text: *const c_char, length: usize) -> Result<&'a [u8]> {
    // SAFETY: the caller's promise.
    unsafe { array(text.cast(), length, "text") }
}

/// # Safety
///
/// `text` is NULL, or a terminated string that does not change while the result is in use.
pub unsafe fn string<'a>(text: *const c_char) -> Result<Option<&'a str>> {
    // SAFETY: not NULL; the caller vouches for the rest.
    let text = (!text.is_null()).then(|| unsafe { core::ffi::CStr::from_ptr(text) }.to_str());
    text.transpose().map_err(|_| Error::new(ErrorCode::NotUtf8, "an option is not UTF-8"))
}

/// The statuses of a list, without the `FEEN_OK` that ends it.
///
/// # Safety
///
/// `list` is NULL, or such a list that does not change while the result is in use.
pub unsafe fn statuses<'a>(list: *const feen_status) -> &'a [feen_status] {
    if list.is_null() {
        return &[];
    }
    // SAFETY: the caller's promise. Nothing past the end is read.
    unsafe {
        core::slice::from_raw_parts(list, (0..).take_while(|&at| *list.add(at) != FEEN_OK).count())
    }
}

/// Copies as many items as there is room for, and gives the number of them all.
pub fn fill<T>(room: &mut [MaybeUninit<T>], items: impl ExactSizeIterator<Item = T>) -> usize {
    let count = items.len();
    for (slot, item) in room.iter_mut().zip(items) {
        slot.write(item);
    }
    count
}

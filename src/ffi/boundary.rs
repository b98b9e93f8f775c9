//! Where C's pointers and numbers become Rust's values, and where panics stop.
//!
//! A pointer to one value arrives as an `Option<&T>` or an [`Out`], which have its ABI. Only
//! arrays and strings need `unsafe`, and each function here states what it takes on trust.

use std::mem::MaybeUninit;
use std::panic::{AssertUnwindSafe, catch_unwind};

use libc::c_char;

use super::types::*;
use crate::error::{Error, ErrorCode, Result};
use crate::{Piece, Position, Side, Style};

/// A pointer to a value that C has not initialised, or NULL.
pub type Out<'a, T> = Option<&'a mut MaybeUninit<T>>;

/// Runs the body of a function that returns a status.
#[inline(always)]
pub fn status(error: Out<'_, feen_error>, body: impl FnOnce() -> Result<()>) -> feen_status {
    guard(body).map_or_else(|fault| fail(fault, error), |()| FEEN_OK)
}

/// Runs the body of a function that returns a value, which is zero or NULL on failure.
#[inline(always)]
pub fn value<T: Default>(error: Out<'_, feen_error>, body: impl FnOnce() -> Result<T>) -> T {
    guard(body).map_err(|fault| fail(fault, error)).unwrap_or_default()
}

/// Runs the body of a function that hands a new position to C.
#[inline(always)]
pub fn create(
    out: Out<'_, *mut feen_position>,
    error: Out<'_, feen_error>,
    body: impl FnOnce() -> Result<Box<feen_position>>,
) -> feen_status {
    let out = out.map(|out| out.write(std::ptr::null_mut()));
    status(error, || {
        let out = required(out, "out")?;
        *out = Box::into_raw(body()?);
        Ok(())
    })
}

#[inline(always)]
pub fn boxed(position: Position) -> Box<feen_position> {
    Box::new(feen_position(position))
}

#[inline(always)]
fn guard<T>(body: impl FnOnce() -> Result<T>) -> Result<T> {
    catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|_| {
        Err(Error::new(ErrorCode::Internal, "feen has a bug: this call panicked"))
    })
}

#[cold]
fn fail(fault: Error, error: Out<'_, feen_error>) -> feen_status {
    optional(error, feen_error::from(&fault));
    fault.code().number()
}

impl From<&Error> for feen_error {
    fn from(error: &Error) -> Self {
        let clamp = |number: usize| u32::try_from(number).unwrap_or(u32::MAX);
        let mut message = [0; 244];
        let characters = error.message().char_indices();
        let ends = characters.map(|(start, c)| start + c.len_utf8());
        let length = ends.take_while(|&end| end < message.len()).last().unwrap_or(0);
        for (to, from) in message[..length].iter_mut().zip(error.message().bytes()) {
            *to = from as c_char;
        }
        let (code, span) = (error.code().number(), error.span());
        Self { code, offset: clamp(span.start), length: clamp(span.len()), message }
    }
}

#[inline(always)]
pub fn required<T>(pointer: Option<T>, name: &str) -> Result<T> {
    pointer.ok_or_else(|| null(name))
}

#[cold]
fn null(name: &str) -> Error {
    Error::new(ErrorCode::NullPointer, format!("`{name}` is NULL"))
}

#[inline(always)]
pub fn borrow(position: Option<&feen_position>) -> Result<&Position> {
    Ok(&required(position, "position")?.0)
}

#[inline(always)]
pub fn borrow_mut(position: Option<&mut feen_position>) -> Result<&mut Position> {
    Ok(&mut required(position, "position")?.0)
}

/// Stores a result that the caller must take.
pub fn give<T>(out: Out<'_, T>, value: T) -> Result<()> {
    required(out, "out")?.write(value);
    Ok(())
}

/// Stores a result that the caller may decline.
pub fn optional<T>(out: Out<'_, T>, value: T) {
    if let Some(out) = out {
        out.write(value);
    }
}

/// # Safety
///
/// `items` is NULL, or points to `count` values that nothing changes during the call.
#[inline(always)]
pub unsafe fn array<'a, T>(items: *const T, count: usize, name: &str) -> Result<&'a [T]> {
    if !is_array::<T>(items.is_null(), count, name)? {
        return Ok(&[]);
    }
    // SAFETY: not NULL and of a possible size; the caller vouches for the rest.
    Ok(unsafe { std::slice::from_raw_parts(items, count) })
}

/// # Safety
///
/// `items` is NULL, or points to room for `capacity` values that nothing else uses in the call.
#[inline(always)]
pub unsafe fn room<'a, T>(
    items: *mut T,
    capacity: usize,
    name: &str,
) -> Result<&'a mut [MaybeUninit<T>]> {
    if !is_array::<T>(items.is_null(), capacity, name)? {
        return Ok(&mut []);
    }
    // SAFETY: not NULL and of a possible size; the caller vouches for the rest.
    Ok(unsafe { std::slice::from_raw_parts_mut(items.cast(), capacity) })
}

/// Whether there is anything to look at.
#[inline(always)]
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
/// As for [`array`].
#[inline(always)]
pub unsafe fn bytes<'a>(text: *const c_char, length: usize) -> Result<&'a [u8]> {
    // SAFETY: the caller's promise.
    unsafe { array(text.cast(), length, "text") }
}

/// # Safety
///
/// `text` is NULL, or a terminated string that nothing changes during the call.
pub unsafe fn string<'a>(text: *const c_char) -> Result<Option<&'a str>> {
    // SAFETY: not NULL; the caller vouches for the rest.
    let text = (!text.is_null()).then(|| unsafe { std::ffi::CStr::from_ptr(text) }.to_str());
    text.transpose().map_err(|_| Error::new(ErrorCode::NotUtf8, "an option is not UTF-8"))
}

/// Copies as many items as there is room for, and gives the number of them all.
pub fn fill<T>(room: &mut [MaybeUninit<T>], items: impl ExactSizeIterator<Item = T>) -> usize {
    let count = items.len();
    for (slot, item) in room.iter_mut().zip(items) {
        slot.write(item);
    }
    count
}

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
    #[inline(always)]
    pub unsafe fn new(buffer: *mut c_char, capacity: usize) -> Result<Self> {
        // SAFETY: the caller's promise.
        let room = unsafe { room(buffer.cast::<u8>(), capacity, "buffer")? };
        optional(room.first_mut(), 0);
        Ok(Self { room, length: 0 })
    }

    /// Appends what fits, and gives the full length so far.
    #[inline(always)]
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

/// Copies a struct that starts with its own size. Fields that the caller's release did not have
/// are zero; fields that this release does not know must be zero.
///
/// # Safety
///
/// `pointer` is NULL, or points to as many bytes as its first `size_t` says. All zeros is a
/// valid `T`, as is whatever C may put in one.
pub unsafe fn versioned<T>(pointer: *const T, first_size: usize, name: &str) -> Result<T> {
    // SAFETY: the struct starts with its size.
    let size = *required(unsafe { pointer.cast::<usize>().as_ref() }, name)?;
    let invalid = |why: &str| Error::new(ErrorCode::InvalidArgument, format!("`{name}` {why}"));
    if !(first_size..=4096).contains(&size) {
        return Err(invalid("must start with its own size: set `size` to `sizeof` the struct"));
    }
    let known = size.min(size_of::<T>());
    let mut copy = MaybeUninit::<T>::zeroed();
    // SAFETY: `size` bytes are readable, and `known` fit in a `T`. Padding is copied, not read.
    let unknown = unsafe {
        copy.as_mut_ptr().cast::<u8>().copy_from_nonoverlapping(pointer.cast(), known);
        std::slice::from_raw_parts(pointer.cast::<u8>().add(known), size - known)
    };
    if unknown.iter().any(|&byte| byte != 0) {
        return Err(invalid("sets a field that this release of feen does not have"));
    }
    // SAFETY: every field is the caller's or zero.
    Ok(unsafe { copy.assume_init() })
}

pub fn unknown(number: impl std::fmt::Display, what: &str) -> Error {
    Error::new(ErrorCode::UnknownConstant, format!("{number} is not a {what}"))
}

pub fn to_side(side: feen_side) -> Result<Side> {
    match side {
        FEEN_FIRST => Ok(Side::First),
        FEEN_SECOND => Ok(Side::Second),
        _ => Err(unknown(side, "side: use FEEN_FIRST or FEEN_SECOND")),
    }
}

pub fn from_side(side: Option<Side>) -> feen_side {
    match side {
        None => FEEN_NO_SIDE,
        Some(Side::First) => FEEN_FIRST,
        Some(Side::Second) => FEEN_SECOND,
    }
}

pub fn to_piece(bits: feen_piece) -> Result<Piece> {
    Piece::from_bits(bits).ok_or_else(|| {
        let message = format!("{bits:#06x} is not a piece: an ASCII letter, with any marks added");
        Error::new(ErrorCode::PieceToken, message)
    })
}

pub fn to_square(bits: feen_piece) -> Result<Option<Piece>> {
    (bits != FEEN_EMPTY).then(|| to_piece(bits)).transpose()
}

pub fn to_style(letter: c_char) -> Result<Style> {
    Style::new(char::from(letter.to_ne_bytes()[0]))
}

//! Structs that start with their own size, and may gain fields.
//!
//! C leaves padding undefined, even under designated initialisers, so none is ever looked at. That
//! takes two rules: the padding after the first release's fields is never given to a field, and
//! each later field is a whole number of words, so that it brings no padding of its own.

use core::mem::MaybeUninit;

use super::pointers::required;
use crate::error::{Error, ErrorCode, Result};

pub const WORD: usize = size_of::<usize>();

/// # Safety
///
/// The struct starts with a `usize`, and any bytes are valid for each of its fields.
pub unsafe trait SizePrefixed {
    /// Where the first release's fields end.
    const FIRST_END: usize;
}

/// Takes a struct, the last of its first fields, and those added since. It does not compile unless
/// they keep to the rules.
macro_rules! size_prefixed {
    ($name:ident { .., $last:ident } $(+ $added:ident)*) => {
        // SAFETY: the header's structs hold only numbers and pointers, and these start with a size.
        unsafe impl SizePrefixed for $name {
            const FIRST_END: usize =
                core::mem::offset_of!($name, $last) + width(|given: &$name| &given.$last);
        }

        const _: () = {
            let added: &[usize] = &[$(width(|given: &$name| &given.$added)),*];
            let (mut end, mut field) = ($name::FIRST_END.next_multiple_of(WORD), 0);
            while field < added.len() {
                assert!(added[field] % WORD == 0, "an added field would bring padding");
                (end, field) = (end + added[field], field + 1);
            }
            assert!(end == size_of::<$name>(), "a field is not listed, or stands in padding");
        };
    };
}

pub(crate) use size_prefixed;

pub const fn width<T, Field>(_: fn(&T) -> &Field) -> usize {
    size_of::<Field>()
}

/// Copies a caller's struct. Fields that its release did not have are zero; fields that this
/// release does not know must be zero.
///
/// # Safety
///
/// `pointer` is NULL, or points to as many bytes as its first `size_t` says.
#[inline]
pub unsafe fn versioned<T: SizePrefixed>(pointer: *const T, name: &str) -> Result<T> {
    // SAFETY: the caller's promise.
    let size = unsafe { stated_size(pointer, name)? };
    if size == size_of::<T>() {
        // SAFETY: the caller has every field, and any bytes are valid for each.
        return Ok(unsafe { pointer.read_unaligned() });
    }
    let (given, known) = (pointer.cast::<u8>(), size.min(size_of::<T>()));
    // SAFETY: `size` bytes are readable, and those past a `T` are fields, never padding.
    let unknown = unsafe { core::slice::from_raw_parts(given.add(known), size - known) };
    if unknown.iter().any(|&byte| byte != 0) {
        return Err(invalid(name, "sets a field that this release of feen does not have"));
    }
    let mut copy = MaybeUninit::<T>::zeroed();
    for fields in [0..T::FIRST_END, T::FIRST_END.next_multiple_of(WORD).min(known)..known] {
        // SAFETY: both structs have these bytes.
        unsafe {
            let to = copy.as_mut_ptr().cast::<u8>().add(fields.start);
            to.copy_from_nonoverlapping(given.add(fields.start), fields.len());
        }
    }
    // SAFETY: every field is the caller's or zero.
    Ok(unsafe { copy.assume_init() })
}

/// Fills in a caller's struct, given its size. Fields that this release does not know become zero.
///
/// # Safety
///
/// As for [`versioned`], and nothing else uses those bytes.
#[inline(always)]
pub unsafe fn overwrite<T: SizePrefixed>(
    pointer: *mut T,
    name: &str,
    value: impl FnOnce(usize) -> T,
) -> Result<()> {
    // SAFETY: the caller's promise. Only the `size` bytes that it has are written.
    unsafe {
        let size = stated_size(pointer, name)?;
        let (to, known) = (pointer.cast::<u8>(), size.min(size_of::<T>()));
        if size == size_of::<T>() {
            // The usual case has a fixed length, so the fields go straight to their places.
            pointer.write_unaligned(value(size));
            return Ok(());
        }
        to.copy_from_nonoverlapping(core::ptr::from_ref(&value(size)).cast(), known);
        to.add(known).write_bytes(0, size - known);
    }
    Ok(())
}

/// # Safety
///
/// `pointer` is NULL, or points to a `size_t`.
unsafe fn stated_size<T: SizePrefixed>(pointer: *const T, name: &str) -> Result<usize> {
    // SAFETY: the caller's promise.
    match *required(unsafe { pointer.cast::<usize>().as_ref() }, name)? {
        size if (T::FIRST_END..=4096).contains(&size) => Ok(size),
        _ => Err(invalid(name, "must start with its own size: set `size` to `sizeof` the struct")),
    }
}

#[cold]
fn invalid(name: &str, why: &str) -> Error {
    Error::new(ErrorCode::InvalidArgument, format!("`{name}` {why}"))
}

//! Runs a function's body, and turns its error or its panic into what C expects.

use core::ffi::c_char;

use super::pointers::{Out, optional, required};
use crate::Position;
use crate::error::{Error, Result};
use crate::ffi::types::*;
use crate::prelude::*;

/// Runs the body of a function that returns a status.
pub fn status(error: Out<'_, feen_error>, body: impl FnOnce() -> Result<()>) -> feen_status {
    guard(body).map_or_else(|fault| fail(fault, error), |()| FEEN_OK)
}

/// Runs the body of a function that returns a value, which is zero or NULL on failure.
pub fn value<T: Default>(error: Out<'_, feen_error>, body: impl FnOnce() -> Result<T>) -> T {
    guard(body).map_err(|fault| fail(fault, error)).unwrap_or_default()
}

/// Runs the body of a function that hands a new position to C.
pub fn create(
    out: Out<'_, *mut feen_position>,
    error: Out<'_, feen_error>,
    body: impl FnOnce() -> Result<Box<feen_position>>,
) -> feen_status {
    let mut created = core::ptr::null_mut();
    let status = status(error, || {
        required(out, "out")?;
        created = Box::into_raw(body()?);
        Ok(())
    });
    optional(out, created);
    status
}

pub fn boxed(position: Position) -> Box<feen_position> {
    Box::new(feen_position(position))
}

/// Without `std` there is no unwinding: a panic goes to the program's handler.
#[cfg(not(feature = "std"))]
fn guard<T>(body: impl FnOnce() -> Result<T>) -> Result<T> {
    body()
}

#[cfg(feature = "std")]
fn guard<T>(body: impl FnOnce() -> Result<T>) -> Result<T> {
    std::panic::catch_unwind(core::panic::AssertUnwindSafe(body)).unwrap_or_else(|_| {
        Err(Error::new(crate::ErrorCode::Internal, "feen has a bug: this call panicked"))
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
        let mut length = error.message().len().min(message.len() - 1);
        while !error.message().is_char_boundary(length) {
            length -= 1;
        }
        for (to, from) in message[..length].iter_mut().zip(error.message().bytes()) {
            *to = from as c_char;
        }
        let (code, span) = (error.code().number(), error.span());
        Self { code, offset: clamp(span.start), length: clamp(span.len()), message }
    }
}

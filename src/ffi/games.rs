//! Game checks
//!
//! These are section 11.5 of the specification. They are optional: nothing else needs them to pass.

use core::ffi::c_char;

use super::boundary::*;
use super::notations::to_source;
use super::options::{feen_notation, feen_options, to_options};
use super::types::*;
use crate::error::{Error, Result};
use crate::prelude::*;

/// Checks a position against a game, which is a terminated name as in `feen_options`. Returns
/// `FEEN_OK`, the first finding's code, or the reason that it could not check.
///
/// It copies up to `capacity` findings, and gives the number of them all in `count`, which may be
/// NULL. Their offsets are in the position's own FEEN. If it could not check, that is the one
/// finding.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_check_game(
    position: Option<&feen_position>,
    game: *const c_char,
    findings: *mut feen_error,
    capacity: usize,
    count: Out<'_, usize>,
) -> feen_status {
    // SAFETY: the header's conventions for arrays and names.
    unsafe {
        report(findings, capacity, count, || {
            Ok(crate::check_game(borrow(position)?, required(to_game(game)?, "game")?))
        })
    }
}

/// Checks a text in any notation against the game of `options`, and reports as `feen_check_game` does.
/// The offsets are in the text, and the findings of `options->allow` are left out.
/// It also sees a FEN's en passant square where no capture is legal, which a position does not hold.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_check_text(
    text: *const c_char,
    length: usize,
    from: feen_notation,
    options: *const feen_options,
    findings: *mut feen_error,
    capacity: usize,
    count: Out<'_, usize>,
) -> feen_status {
    // SAFETY: the header's conventions for text, options and arrays.
    unsafe {
        report(findings, capacity, count, || {
            crate::check_text(bytes(text, length)?, to_source(from)?, &to_options(options)?)
        })
    }
}

/// # Safety
///
/// As for [`room`].
unsafe fn report(
    findings: *mut feen_error,
    capacity: usize,
    count: Out<'_, usize>,
    check: impl FnOnce() -> Result<Vec<Error>>,
) -> feen_status {
    let mut total = 0;
    let status = status(None, || {
        let found = check().unwrap_or_else(|error| vec![error]);
        // SAFETY: the caller's promise.
        let room = unsafe { room(findings, capacity, "findings")? };
        total = fill(room, found.iter().map(feen_error::from));
        found.into_iter().next().map_or(Ok(()), Err)
    });
    optional(count, total);
    status
}

/// # Safety
///
/// As for [`string`].
pub(super) unsafe fn to_game(name: *const c_char) -> Result<Option<crate::Game>> {
    // SAFETY: the caller's promise.
    unsafe { string(name)? }.map(str::parse).transpose()
}

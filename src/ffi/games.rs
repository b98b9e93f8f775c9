//! Game checks
//!
//! These are section 11.5 of the specification. They are optional: nothing else needs them to pass.

use std::mem::MaybeUninit;

use libc::c_char;

use super::boundary::*;
use super::types::*;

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
    count: Option<&mut MaybeUninit<usize>>,
) -> feen_status {
    let count = count.map(|count| count.write(0));
    status(None, || {
        // SAFETY: the header's conventions for arrays and names.
        let (room, game) = unsafe { (room(findings, capacity, "findings")?, string(game)) };
        let check = || Ok(crate::check_game(borrow(position)?, required(game?, "game")?.parse()?));
        let found = check().unwrap_or_else(|error| vec![error]);
        fill(room, found.iter().map(feen_error::from));
        count.into_iter().for_each(|count| *count = found.len());
        found.into_iter().next().map_or(Ok(()), Err)
    })
}

//! No input can cause a panic, so one is forced with a position that has been broken from inside.

use core::cell::Cell;
use core::mem::MaybeUninit;
use core::ptr::{null, null_mut};

use super::notations::feen_write;
use super::shapes::feen_sizes;
use super::text::feen_serialize;
use super::types::*;
use crate::{ErrorCode, Notation, Position};

#[test]
fn a_panic_comes_back_as_a_status() {
    let mut broken: Position = "k7/8/8/8/8/8/8/K7 / W/w".parse().unwrap();
    broken.squares.clear();
    let (broken, error) = (feen_position(broken), Cell::new(MaybeUninit::zeroed()));
    let (position, to) = (Some(&broken), Notation::Feen.number());
    // SAFETY: a writer takes NULL with a capacity of 0, and a zeroed `feen_error` is a valid one.
    unsafe {
        assert_eq!(feen_serialize(position, null_mut(), 0), 0);
        assert_eq!(feen_write(position, to, null(), null_mut(), 0, None, Some(&error)), 0);
        assert_eq!(error.into_inner().assume_init().code, ErrorCode::Internal.number());
        assert_eq!(feen_sizes(position, null_mut(), 0), 2, "the library is still usable");
        let status =
            super::games::feen_check_game(position, c"chess".as_ptr(), null_mut(), 0, None);
        assert_eq!(status, ErrorCode::Internal.number());
    }
}

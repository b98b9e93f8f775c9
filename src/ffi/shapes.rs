//! The shape of the board
//!
//! Squares are numbered from 0 in written order. Sizes and coordinates go from the outermost
//! dimension to the innermost, such as {layer, rank, file}, and count in written order too.
//!
//! A square's name depends on the game, which is named as in `feen_options`: `7g` in shogi and its
//! variants, and PDN's in draughts. In any other, or with NULL, it is as Sashite's CELL spells it:
//! `e4` from the bottom left, with `aa` after `z`, and `a1A` in the first layer of three dimensions.

use core::ffi::c_char;

use super::boundary::*;
use super::games::to_game;
use super::types::*;
use crate::Segment;
use crate::error::{Error, ErrorCode};
use crate::prelude::*;

/// The number of dimensions.
#[unsafe(no_mangle)]
pub extern "C" fn feen_dimensions(position: Option<&feen_position>) -> usize {
    position.map_or(0, |position| position.0.shape().dimensions())
}

/// Copies up to `capacity` sizes, and returns the number of dimensions; 0 if the board is uneven.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_sizes(
    position: Option<&feen_position>,
    sizes: *mut usize,
    capacity: usize,
) -> usize {
    value(None, || {
        // SAFETY: the header's convention for arrays.
        let room = unsafe { room(sizes, capacity, "sizes")? };
        Ok(fill(room, borrow(position)?.shape().sizes().unwrap_or_default().into_iter()))
    })
}

/// Copies up to `capacity` segments, and returns how many the board has.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_segments(
    position: Option<&feen_position>,
    segments: *mut feen_segment,
    capacity: usize,
) -> usize {
    value(None, || {
        // SAFETY: the header's convention for arrays.
        let room = unsafe { room(segments, capacity, "segments")? };
        let all = borrow(position)?.shape().segments();
        Ok(fill(room, all.map(|Segment { length, separator }| feen_segment { length, separator })))
    })
}

/// Gives the index of the square at `coordinates`, which has one number for each dimension.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_index(
    position: Option<&feen_position>,
    coordinates: *const usize,
    dimensions: usize,
    out: Out<'_, usize>,
    error: Out<'_, feen_error>,
) -> feen_status {
    status(error, || {
        // SAFETY: the header's convention for arrays.
        let coordinates = unsafe { array(coordinates, dimensions, "coordinates")? };
        give(out, borrow(position)?.index(coordinates)?)
    })
}

/// Gives the coordinates of the square at `index`. `capacity` is at least `feen_dimensions`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_coordinates(
    position: Option<&feen_position>,
    index: usize,
    coordinates: *mut usize,
    capacity: usize,
    error: Out<'_, feen_error>,
) -> feen_status {
    status(error, || {
        // SAFETY: the header's convention for arrays.
        let room = unsafe { room(coordinates, capacity, "coordinates")? };
        let found = borrow(position)?.coordinates(index)?;
        if fill(room, found.into_iter()) > capacity {
            return Err(Error::new(
                ErrorCode::InvalidArgument,
                "there is no room for the coordinates",
            ));
        }
        Ok(())
    })
}

/// Writes the name of the square at `index`, and returns the full length; 0 on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_square_name(
    position: Option<&feen_position>,
    index: usize,
    game: *const c_char,
    buffer: *mut c_char,
    capacity: usize,
    error: Out<'_, feen_error>,
) -> usize {
    // SAFETY: the header's conventions for names and writers.
    value(error, || unsafe {
        let game = to_game(game);
        let mut buffer = Buffer::new(buffer, capacity)?;
        Ok(buffer.push(borrow(position)?.square_name(index, game?)?.as_bytes()))
    })
}

/// Gives the index of the square whose name is the text. In shogi, CELL's names are read too.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_square_index(
    position: Option<&feen_position>,
    text: *const c_char,
    length: usize,
    game: *const c_char,
    out: Out<'_, usize>,
    error: Out<'_, feen_error>,
) -> feen_status {
    status(error, || {
        // SAFETY: the header's conventions for text and names.
        let (name, game) = unsafe { (bytes(text, length)?, to_game(game)?) };
        let index = borrow(position)?.square_index(&String::from_utf8_lossy(name), game);
        give(out, index.map_err(|error| error.at(0..length))?)
    })
}

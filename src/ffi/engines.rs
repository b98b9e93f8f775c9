//! The engine calls
//!
//! Each game has a view, which is a plain struct, and two calls that go between it and FEEN or the game's
//! own notation. Both run the game's checks, and neither allocates for an ordinary position that has no
//! finding. Set a view's `size` before any call. Since 1.4.
//!
//! The text is strict: it has the notation's fields, with no prefix, quotes or URL. Blanks at either end
//! are ignored. Outside FEEN, any run of spaces or tabs separates fields.
//!
//! The options that apply are `game`, `allow`, `en_passant` and `styles`, and in writing `clocks` and
//! `castling`. A view has no styles, so a FEEN must have those of the options, or else the game's. `allow`
//! does not excuse what the view cannot hold, such as a foreign piece.

use core::ffi::c_char;

use super::boundary::*;
use super::chess::{feen_chess, give_chess, to_chess};
use super::options::{feen_clocks, feen_notation, feen_options, set_engine_options, to_notation};
use super::types::*;
use crate::engine::calls::{self, Callable};
use crate::error::Result;
use crate::{Clocks, Options, Shogi, Xiangqi};

/// A position of shogi, numbered as in YaneuraOu and cshogi. P, L, N, S, B, R, G and K are 1 to 8.
/// Promotion adds 8, and the second player 16.
#[repr(C)]
pub struct feen_shogi {
    /// `sizeof(feen_shogi)`.
    pub size: usize,
    /// Each square's piece, or 0. 1a is square 0, 1i is 8, and 9i is 80.
    pub squares: [u8; 81],
    /// How many of each kind the first player holds, and the second, by the piece's number less 1.
    pub hands: [[u8; 7]; 2],
    /// `FEEN_FIRST` for SFEN's `b`, or `FEEN_SECOND`.
    pub turn: feen_side,
}

size_prefixed!(feen_shogi { .., turn });

/// A position of xiangqi or janggi, numbered as in Pikafish. Chariot, advisor, cannon, soldier, horse,
/// elephant and general are 1 to 7, and Black adds 8.
#[repr(C)]
pub struct feen_xiangqi {
    /// `sizeof(feen_xiangqi)`.
    pub size: usize,
    /// Each square's piece, or 0. Red's left corner is square 0, and its right one 8.
    pub squares: [u8; 90],
    /// `FEEN_FIRST` for Red, or `FEEN_SECOND`.
    pub turn: feen_side,
}

size_prefixed!(feen_xiangqi { .., turn });

/// Reads FEEN, or a FEN of six fields or four. The game is chess, unless `options` names another with its
/// board and pieces, such as "standard", or "crazyhouse", whose FEN must have pockets.
///
/// `clocks` gets the move counters as they are written, up to 65,535; missing ones are 0 and 1. It may be
/// NULL. Neither it nor `out` is written on failure.
///
/// If `used` is NULL, the text must be the position alone. Otherwise more may follow, and `*used` gets the
/// end of the last field, or 0 on failure. Punctuation such as `;` may touch that field. After four
/// fields, a word that starts with a digit is taken for the first of the two clocks.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_parse_chess(
    text: *const c_char,
    length: usize,
    options: *const feen_options,
    out: *mut feen_chess,
    clocks: Out<'_, feen_clocks>,
    used: Out<'_, usize>,
    error: Out<'_, feen_error>,
) -> feen_status {
    // SAFETY: the header's conventions for text, options and structs with a size.
    unsafe { parse(text, length, options, |view| give_chess(out, view), clocks, used, error) }
}

/// Checks the view, writes it as `FEEN_NOTATION_FEN` or `FEEN_NOTATION_FEEN`, and returns the full length.
/// It returns 0 on failure, and `error` has the status. The view may hold any bytes.
///
/// A FEN gets the clocks of `options`, or else 0 and 1. FEEN holds no clocks, and no en passant square that
/// cannot be used.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_serialize_chess(
    chess: *const feen_chess,
    to: feen_notation,
    options: *const feen_options,
    buffer: *mut c_char,
    capacity: usize,
    error: Out<'_, feen_error>,
) -> usize {
    // SAFETY: the header's conventions for writers, options and structs with a size.
    value(error, || unsafe { serialize(to_chess(chess), to, options, buffer, capacity) })
}

/// As `feen_parse_chess`, for FEEN or an SFEN of four fields or three. After three, only the word `moves`
/// may follow. For a mating problem, name the game "tsume".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_parse_shogi(
    text: *const c_char,
    length: usize,
    options: *const feen_options,
    out: *mut feen_shogi,
    clocks: Out<'_, feen_clocks>,
    used: Out<'_, usize>,
    error: Out<'_, feen_error>,
) -> feen_status {
    // SAFETY: the header's conventions for text, options and structs with a size.
    unsafe { parse(text, length, options, |view| give_shogi(out, view), clocks, used, error) }
}

/// As `feen_serialize_chess`, to `FEEN_NOTATION_SFEN` or `FEEN_NOTATION_FEEN`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_serialize_shogi(
    shogi: *const feen_shogi,
    to: feen_notation,
    options: *const feen_options,
    buffer: *mut c_char,
    capacity: usize,
    error: Out<'_, feen_error>,
) -> usize {
    // SAFETY: the header's conventions for writers, options and structs with a size.
    value(error, || unsafe { serialize(to_shogi(shogi), to, options, buffer, capacity) })
}

/// As `feen_parse_chess`. Red is `w` or `r`. A FEN may also be the board and the turn alone, and then only
/// the word `moves` may follow.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_parse_xiangqi(
    text: *const c_char,
    length: usize,
    options: *const feen_options,
    out: *mut feen_xiangqi,
    clocks: Out<'_, feen_clocks>,
    used: Out<'_, usize>,
    error: Out<'_, feen_error>,
) -> feen_status {
    // SAFETY: the header's conventions for text, options and structs with a size.
    unsafe { parse(text, length, options, |view| give_xiangqi(out, view), clocks, used, error) }
}

/// As `feen_serialize_chess`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_serialize_xiangqi(
    xiangqi: *const feen_xiangqi,
    to: feen_notation,
    options: *const feen_options,
    buffer: *mut c_char,
    capacity: usize,
    error: Out<'_, feen_error>,
) -> usize {
    // SAFETY: the header's conventions for writers, options and structs with a size.
    value(error, || unsafe { serialize(to_xiangqi(xiangqi), to, options, buffer, capacity) })
}

/// # Safety
///
/// As for [`bytes`] and [`set_engine_options`].
#[inline(always)]
unsafe fn parse<V: Callable>(
    text: *const c_char,
    length: usize,
    given: *const feen_options,
    give: impl FnOnce(&V) -> Result<()>,
    clocks: Out<'_, feen_clocks>,
    used: Out<'_, usize>,
    error: Out<'_, feen_error>,
) -> feen_status {
    let mut end = 0;
    let status = status(error, || {
        let mut options = Options::new();
        // SAFETY: the caller's promise.
        let text = unsafe {
            set_engine_options(&mut options, given)?;
            bytes(text, length)?
        };
        calls::parse_for(text, &options, used.is_some(), |parsed| {
            give(&parsed.view)?;
            let Clocks { halfmove, move_number } = parsed.clocks;
            optional(clocks, feen_clocks { halfmove, move_number });
            end = parsed.used;
            Ok(())
        })
    });
    optional(used, end);
    status
}

/// `view` is a copy, so the caller's buffer may overlap the caller's struct.
///
/// # Safety
///
/// As for [`set_engine_options`] and [`Buffer::new`].
#[inline(always)]
unsafe fn serialize(
    view: Result<impl Callable>,
    to: feen_notation,
    given: *const feen_options,
    buffer: *mut c_char,
    capacity: usize,
) -> Result<usize> {
    let (mut options, mut length) = (Options::new(), 0);
    // SAFETY: the caller's promise.
    let (outcome, mut buffer) =
        unsafe { (set_engine_options(&mut options, given), Buffer::new(buffer, capacity)?) };
    outcome?;
    let view = view.as_ref().map_err(Clone::clone)?;
    calls::serialize(view, to_notation(to)?, &options, &mut |part| length = buffer.push(part))?;
    Ok(length)
}

/// # Safety
///
/// As for [`overwrite`].
unsafe fn give_shogi(out: *mut feen_shogi, &Shogi { squares, hands, turn }: &Shogi) -> Result<()> {
    // SAFETY: the caller's promise.
    unsafe {
        overwrite(out, "out", |size| feen_shogi {
            size,
            squares,
            hands,
            turn: from_side(Some(turn)),
        })
    }
}

/// # Safety
///
/// As for [`versioned`].
unsafe fn to_shogi(given: *const feen_shogi) -> Result<Shogi> {
    // SAFETY: the caller's promise.
    let feen_shogi { squares, hands, turn, .. } = unsafe { versioned(given, "shogi")? };
    Ok(Shogi { squares, hands, turn: to_side(turn)? })
}

/// # Safety
///
/// As for [`overwrite`].
unsafe fn give_xiangqi(out: *mut feen_xiangqi, &Xiangqi { squares, turn }: &Xiangqi) -> Result<()> {
    // SAFETY: the caller's promise.
    unsafe {
        overwrite(out, "out", |size| feen_xiangqi { size, squares, turn: from_side(Some(turn)) })
    }
}

/// # Safety
///
/// As for [`versioned`].
unsafe fn to_xiangqi(given: *const feen_xiangqi) -> Result<Xiangqi> {
    // SAFETY: the caller's promise.
    let feen_xiangqi { squares, turn, .. } = unsafe { versioned(given, "xiangqi")? };
    Ok(Xiangqi { squares, turn: to_side(turn)? })
}

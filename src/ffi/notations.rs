//! Other notations
//!
//! Nothing is lost or assumed in silence: each call reports a set of notes. Where a guess could
//! change the position, it fails, and the message names the option that settles it.

use core::ffi::c_char;

use smallvec::SmallVec;

use super::boundary::*;
use super::chess::{feen_chess, give_chess};
use super::options::{feen_clocks, feen_notation, feen_options, to_notation, to_options};
use super::types::*;
use crate::convert::Conversion;
use crate::convert::reading::read_into;
use crate::convert::writing::write_to;
use crate::error::Result;
use crate::{Clocks, Notation, Noted, Notes, Options, Position};

/// As the notation to read: detect it. As a result: none was found.
pub const FEEN_DETECT: feen_notation = 0;

/// What else a text had to say. The library fills it in.
#[repr(C)]
pub struct feen_reading {
    /// What was lost or assumed.
    pub notes: feen_notes,
    /// The notation that the text was read in.
    pub notation: feen_notation,
    /// 1 if the text had a clock, and else 0.
    pub has_clocks: i32,
    /// The clocks; a missing one is 0 or 1, as at the start of a game.
    pub clocks: feen_clocks,
}

impl feen_reading {
    pub(super) fn of(notation: Notation, found: Option<Clocks>, notes: Notes) -> Self {
        let Clocks { halfmove, move_number } = found.unwrap_or_default();
        let (has_clocks, clocks) = (found.is_some().into(), feen_clocks { halfmove, move_number });
        Self { notes: notes.bits(), notation: notation.number(), has_clocks, clocks }
    }
}

/// The notation that the text seems to be in, at a glance; `FEEN_DETECT` if none or several.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_detect(
    text: *const c_char,
    length: usize,
    options: *const feen_options,
    error: Out<'_, feen_error>,
) -> feen_notation {
    // SAFETY: the header's conventions for text and options.
    value(error, || unsafe {
        Ok(crate::detect(bytes(text, length)?, &to_options(options)?)?.number())
    })
}

/// Reads a new position, which you release with `feen_free`. `reading` may be NULL, and is
/// written only on success.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_read(
    text: *const c_char,
    length: usize,
    from: feen_notation,
    options: *const feen_options,
    out: Out<'_, *mut feen_position>,
    reading: Out<'_, feen_reading>,
    error: Out<'_, feen_error>,
) -> feen_status {
    create(out, error, || {
        // SAFETY: the header's conventions for text and options.
        let (text, options) = unsafe { (bytes(text, length)?, to_options(options)?) };
        let mut position = boxed(Position::unfilled());
        let read = read_into(&mut position.0, text, to_source(from)?, &options)?;
        optional(reading, feen_reading::of(read.notation, read.clocks, read.notes));
        Ok(position)
    })
}

/// Reads the position at the start of the text, and sets `*used` to the end of its last field, as
/// `strtol` does; to 0 on failure. What follows is yours: `moves ...`, EPD operations or a label.
///
/// A position never ends inside a word, and `moves` is never a field. If a FEN or an SFEN lacks a
/// field other than a move counter, any other word after it is taken for that field, and refused.
/// Blanks may come first, and words such as `position fen`. `used` may be NULL, and the rest is as in
/// `feen_read`. Since 1.2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_read_prefix(
    text: *const c_char,
    length: usize,
    from: feen_notation,
    options: *const feen_options,
    out: Out<'_, *mut feen_position>,
    reading: Out<'_, feen_reading>,
    used: Out<'_, usize>,
    error: Out<'_, feen_error>,
) -> feen_status {
    let mut end = 0;
    let status = create(out, error, || {
        // SAFETY: the header's conventions for text and options.
        let (text, options) = unsafe { (bytes(text, length)?, to_options(options)?) };
        let read;
        (read, end) = crate::read_prefix(text, to_source(from)?, &options)?;
        optional(reading, feen_reading::of(read.notation, read.clocks, read.notes));
        Ok(boxed(read.position))
    });
    optional(used, end);
    status
}

/// Reads as `feen_read` does, into a position that you have. On failure it is left as it was.
///
/// Once the position has its size, it does not allocate for FEEN. Nor does it for common FEN, EPD,
/// SFEN and PDN, on a board of up to 1,024 squares.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_read_into(
    position: Option<&mut feen_position>,
    text: *const c_char,
    length: usize,
    from: feen_notation,
    options: *const feen_options,
    reading: Out<'_, feen_reading>,
    error: Out<'_, feen_error>,
) -> feen_status {
    status(error, || {
        // SAFETY: the header's conventions for text and options.
        let (text, options) = unsafe { (bytes(text, length)?, to_options(options)?) };
        let Noted { value: (notation, clocks), notes } =
            borrow_mut(position)?.read_into(text, to_source(from)?, &options)?;
        optional(reading, feen_reading::of(notation, clocks, notes));
        Ok(())
    })
}

/// Reads a text in any notation, as it was pasted, straight to checked bitboards. An engine wants
/// `feen_parse_chess`, which is strict. Set `out->size` first; `out` is written only on success.
///
/// The result is that of `feen_read`, `feen_check_game` and `feen_get_chess`, and it is faster.
/// The first finding is its error, with its offset in the text. The game is that of `options`, or else
/// chess or crazyhouse as detected. It also finds `FEEN_ERROR_IMPOSSIBLE_FIELD`. It does not allocate
/// for FEEN, or for common FEN and EPD. Since 1.2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_read_chess(
    text: *const c_char,
    length: usize,
    from: feen_notation,
    options: *const feen_options,
    out: *mut feen_chess,
    reading: Out<'_, feen_reading>,
    error: Out<'_, feen_error>,
) -> feen_status {
    // SAFETY: the header's conventions for text, options and structs with a size.
    status(error, || unsafe {
        let read =
            crate::read_chess(bytes(text, length)?, to_source(from)?, &to_options(options)?)?;
        give_chess(out, &read.chess)?;
        optional(reading, feen_reading::of(read.notation, read.clocks, read.notes));
        Ok(())
    })
}

/// Writes the position in a notation, and returns the full length. It returns 0 on failure, and
/// `error` has the status. `notes` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_write(
    position: Option<&feen_position>,
    to: feen_notation,
    options: *const feen_options,
    buffer: *mut c_char,
    capacity: usize,
    notes: Out<'_, feen_notes>,
    error: Out<'_, feen_error>,
) -> usize {
    // SAFETY: the header's conventions for writers and options.
    value(error, || unsafe {
        let options = to_options(options);
        let (mut buffer, mut length) = (Buffer::new(buffer, capacity)?, 0);
        let (position, to, options) = (borrow(position)?, to_notation(to)?, options?);
        optional(
            notes,
            write_to(position, to, &options, &mut |part| length = buffer.push(part))?.bits(),
        );
        Ok(length)
    })
}

/// Converts text from one notation to another, and returns as `feen_write` does. A notation
/// converted to itself keeps everything, and comes out in its standard spelling.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_convert(
    text: *const c_char,
    length: usize,
    from: feen_notation,
    to: feen_notation,
    options: *const feen_options,
    buffer: *mut c_char,
    capacity: usize,
    notes: Out<'_, feen_notes>,
    error: Out<'_, feen_error>,
) -> usize {
    // SAFETY: the header's conventions for text, writers and options.
    value(error, || unsafe {
        let mut result = SmallVec::<[u8; 256]>::new();
        let mut converted = || {
            let (text, options) = (bytes(text, length)?, to_options(options)?);
            Conversion::new(to_source(from)?, to_notation(to)?)
                .run(text, &options, &mut |part| result.extend_from_slice(part))
        };
        let outcome = converted().map(|done| Noted { value: &result, notes: done.notes });
        deliver(outcome, buffer, capacity, notes)
    })
}

/// Left and right change places. `notes` gets what was lost, and may be NULL.
///
/// The game is that of `options`, or else the one that the board's size and letters give. Castling
/// rights are dropped. A game that tells left from right is refused, and the position is left as it
/// was. Since 1.2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_mirror(
    position: Option<&mut feen_position>,
    options: *const feen_options,
    notes: Out<'_, feen_notes>,
    error: Out<'_, feen_error>,
) -> feen_status {
    // SAFETY: the header's convention for options.
    status(error, || unsafe { change(position, options, notes, Position::mirror) })
}

/// Exchanges the players: their pieces, hands, styles and rights, and the turn. The rest is as in
/// `feen_mirror`.
///
/// In shogi, xiangqi, makruk and draughts the board is turned half round. In chess, and with no known
/// game, its ranks are reversed. A game whose sides are not alike is refused. Since 1.2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn feen_swap_sides(
    position: Option<&mut feen_position>,
    options: *const feen_options,
    notes: Out<'_, feen_notes>,
    error: Out<'_, feen_error>,
) -> feen_status {
    // SAFETY: the header's convention for options.
    status(error, || unsafe { change(position, options, notes, Position::swap_sides) })
}

/// # Safety
///
/// As for [`to_options`].
unsafe fn change(
    position: Option<&mut feen_position>,
    options: *const feen_options,
    notes: Out<'_, feen_notes>,
    symmetry: fn(&mut Position, &Options) -> Result<Notes>,
) -> Result<()> {
    // SAFETY: the caller's promise.
    let options = unsafe { to_options(options)? };
    optional(notes, symmetry(borrow_mut(position)?, &options)?.bits());
    Ok(())
}

/// The stable name of a notation, such as "pdn"; "" if it is unknown.
#[unsafe(no_mangle)]
pub extern "C" fn feen_notation_name(notation: feen_notation) -> *const c_char {
    Notation::from_number(notation).map_or(c"".as_ptr(), Notation::c_name)
}

pub(super) fn to_source(number: feen_notation) -> Result<Option<Notation>> {
    (number != FEEN_DETECT).then(|| to_notation(number)).transpose()
}

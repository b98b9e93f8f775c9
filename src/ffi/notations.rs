//! Other notations
//!
//! Nothing is lost or assumed in silence: each call reports a set of notes. Where a guess could
//! change the position, it fails, and the message names the option that settles it.

use core::ffi::c_char;

use smallvec::SmallVec;

use super::boundary::*;
use super::chess::{feen_chess, give_chess};
use super::types::*;
use crate::convert::Conversion;
use crate::convert::reading::read_into;
use crate::convert::writing::write_to;
use crate::error::Result;
use crate::{Castling, Clocks, Notation, Noted, Notes, Options, Position};

/// One of the `FEEN_NOTATION_` constants.
pub type feen_notation = i32;

/// As the notation to read: detect it. As a result: none was found.
pub const FEEN_DETECT: feen_notation = 0;

/// X-FEN: `KQkq`, and a rook's file only if that is not the outermost rook.
pub const FEEN_CASTLING_XFEN: usize = 0;
/// Shredder-FEN: always the rooks' files, as in `HAha`. Chess960 engines expect it.
pub const FEEN_CASTLING_SHREDDER: usize = 1;

/// The move counters of FEN, SFEN and lidraughts' PDN, which a position does not hold.
#[repr(C)]
pub struct feen_clocks {
    /// Plies since the last capture or pawn move. SFEN has no such clock.
    pub halfmove: u32,
    /// The move number as its notation counts: full moves in FEN, plies in SFEN.
    pub move_number: u32,
}

/// What a text or a position leaves open. Zero the struct, set `size`, and fill in what you need;
/// or pass NULL for no options. Its strings are terminated.
#[repr(C)]
pub struct feen_options {
    /// `sizeof(feen_options)`.
    pub size: usize,
    /// The game, by any name that `feen games` lists, such as "shogi"; or a kind of draughts by
    /// its number or full GameType.
    pub game: *const c_char,
    /// Styles that override the position's, the first player's first: "W/w".
    pub styles: *const c_char,
    /// Names for pieces in Expanded FEEN, each with its EPIN token: "foobar=K^,C:P=p". The name
    /// "*" is also FEN's wall or duck.
    pub pieces: *const c_char,
    /// The clocks to write, where the source has none that carry over.
    pub clocks: *const feen_clocks,
    /// The active player, for a text that does not say.
    pub turn: feen_side,
    /// If it is not 0, any note is a failure.
    pub exact: i32,
    /// If it is not 0, a castling right or an en passant square that cannot be true is dropped,
    /// with a note. Since 1.1.
    pub lenient: usize,
    /// How FEN spells castling rights: one of the `FEEN_CASTLING_` constants. Since 1.2.
    pub castling: usize,
}

size_prefixed!(feen_options { .., exact } + lenient + castling);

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

/// Reads a text straight to checked bitboards. Set `out->size` first; `out` is written only on success.
///
/// The result is that of `feen_read`, `feen_check_game` and `feen_get_chess`, and it is faster.
/// The first finding is its error, with its offset in the text. The game is that of `options`, or else
/// chess or crazyhouse as detected. It does not allocate for FEEN, or for common FEN and EPD. Since 1.2.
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

pub(super) fn to_notation(number: feen_notation) -> Result<Notation> {
    Notation::from_number(number).ok_or_else(|| unknown(number, "notation"))
}

pub(super) fn to_source(number: feen_notation) -> Result<Option<Notation>> {
    (number != FEEN_DETECT).then(|| to_notation(number)).transpose()
}

/// # Safety
///
/// `given` is NULL or a `feen_options`, each of whose pointers is NULL or valid.
pub(super) unsafe fn to_options(given: *const feen_options) -> Result<Options> {
    // SAFETY: the caller's promise.
    if given.is_null() { Ok(Options::new()) } else { unsafe { given_options(given) } }
}

/// # Safety
///
/// As for [`to_options`].
unsafe fn given_options(given: *const feen_options) -> Result<Options> {
    let mut options = Options::new();
    // SAFETY: the caller's promise.
    let (given, game, styles, pieces, clocks) = unsafe {
        let given = versioned(given, "options")?;
        let [game, styles, pieces] =
            [given.game, given.styles, given.pieces].map(|text| string(text));
        let clocks = given.clocks.as_ref();
        (given, game?, styles?, pieces?, clocks)
    };
    if let Some(game) = game {
        options = options.with_game_named(game)?;
    }
    if let Some(styles) = styles {
        options = options.with_styles(styles)?;
    }
    if let Some(pieces) = pieces {
        options = options.with_pieces(pieces)?;
    }
    if let Some(&feen_clocks { halfmove, move_number }) = clocks {
        options = options.with_clocks(Clocks { halfmove, move_number });
    }
    if given.turn != FEEN_NO_SIDE {
        options = options.with_turn(to_side(given.turn)?);
    }
    let castling = match given.castling {
        FEEN_CASTLING_XFEN => Castling::Xfen,
        FEEN_CASTLING_SHREDDER => Castling::Shredder,
        other => return Err(unknown(other, "spelling of castling")),
    };
    Ok(options
        .with_castling(castling)
        .with_exact(given.exact != 0)
        .with_lenient(given.lenient != 0))
}

//! Options

use core::ffi::c_char;

use super::boundary::*;
use super::types::*;
use crate::error::Result;
use crate::{Castling, Clocks, EnPassant, ErrorCode, Notation, Options};

/// One of the `FEEN_NOTATION_` constants.
pub type feen_notation = i32;

/// X-FEN: `KQkq`, and a rook's file only if that is not the outermost rook.
pub const FEEN_CASTLING_XFEN: usize = 0;
/// Shredder-FEN: always the rooks' files, as in `HAha`. Chess960 engines expect it.
pub const FEEN_CASTLING_SHREDDER: usize = 1;

/// Keeps an en passant square whenever it is given.
pub const FEEN_EN_PASSANT_KEEP: usize = 1;
/// Keeps it if an enemy pawn could take but for a pin, as in X-FEN.
pub const FEEN_EN_PASSANT_XFEN: usize = 2;
/// Keeps it only if the capture is legal.
pub const FEEN_EN_PASSANT_LEGAL: usize = 3;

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
    /// Chooses when a FEN or a `feen_chess` keeps its en passant square: one of the
    /// `FEEN_EN_PASSANT_` constants. With 0, the engine calls keep it, and so does a notation that is
    /// converted to itself; the other calls keep it if the capture is legal. Since 1.4.
    pub en_passant: usize,
    /// Findings that are no reason to refuse a position, such as `FEEN_ERROR_TOO_MUCH_MATERIAL`. The
    /// list ends with `FEEN_OK`. Since 1.4.
    pub allow: *const feen_status,
}

size_prefixed!(feen_options { .., exact } + lenient + castling + en_passant + allow);

pub(super) fn to_notation(number: feen_notation) -> Result<Notation> {
    Notation::from_number(number).ok_or_else(|| unknown(number, "notation"))
}

/// # Safety
///
/// `given` is NULL or a `feen_options`, each of whose pointers is NULL or valid.
pub(super) unsafe fn to_options(given: *const feen_options) -> Result<Options> {
    // SAFETY: the caller's promise.
    if given.is_null() {
        Ok(Options::new())
    } else {
        // SAFETY: the caller vouches for the struct, and so for its strings and its list.
        unsafe { all_options(&versioned(given, "options")?) }
    }
}

/// Leaves out what only the tolerant calls use, so that an engine does not link the code for it.
///
/// # Safety
///
/// As for [`to_options`].
#[inline(always)]
pub(super) unsafe fn set_engine_options(
    options: &mut Options,
    given: *const feen_options,
) -> Result<()> {
    // SAFETY: the caller's promise.
    if given.is_null() {
        Ok(())
    } else {
        // SAFETY: the caller vouches for the struct, and so for its strings and its list.
        unsafe { set_shared_options(options, &versioned(given, "options")?) }
    }
}

/// # Safety
///
/// Each pointer of `given` is NULL or valid.
unsafe fn all_options(given: &feen_options) -> Result<Options> {
    let mut options = Options::new();
    // SAFETY: the caller's promise.
    let pieces = unsafe {
        set_shared_options(&mut options, given)?;
        string(given.pieces)?
    };
    if let Some(pieces) = pieces {
        options = options.with_pieces(pieces)?;
    }
    if given.turn != FEEN_NO_SIDE {
        options = options.with_turn(to_side(given.turn)?);
    }
    Ok(options.with_exact(given.exact != 0).with_lenient(given.lenient != 0))
}

/// Sets the options that both the engine calls and the tolerant ones take.
///
/// # Safety
///
/// As for [`all_options`].
unsafe fn set_shared_options(options: &mut Options, given: &feen_options) -> Result<()> {
    // SAFETY: the caller's promise.
    let (game, styles, clocks, allow) = unsafe {
        (string(given.game)?, string(given.styles)?, given.clocks.as_ref(), statuses(given.allow))
    };
    options.game = game.map(str::parse).transpose()?;
    if let Some(styles) = styles {
        options.styles = Options::new().with_styles(styles)?.styles;
    }
    options.clocks =
        clocks.map(|&feen_clocks { halfmove, move_number }| Clocks { halfmove, move_number });
    options.castling = match given.castling {
        FEEN_CASTLING_XFEN => Castling::Xfen,
        FEEN_CASTLING_SHREDDER => Castling::Shredder,
        other => return Err(unknown(other, "spelling of castling")),
    };
    options.en_passant = match given.en_passant {
        0 => None,
        FEEN_EN_PASSANT_KEEP => Some(EnPassant::Keep),
        FEEN_EN_PASSANT_XFEN => Some(EnPassant::Xfen),
        FEEN_EN_PASSANT_LEGAL => Some(EnPassant::Legal),
        other => return Err(unknown(other, "convention for en passant")),
    };
    for &status in allow {
        options.allow(ErrorCode::from_number(status).ok_or_else(|| unknown(status, "status"))?)?;
    }
    Ok(())
}

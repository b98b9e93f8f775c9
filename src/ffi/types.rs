//! Types

use core::ffi::c_char;

use crate::{HandItem, Position};

/// `FEEN_OK`, or one of the `FEEN_ERROR_` constants. Later releases may add constants.
pub type feen_status = i32;

/// What stands on a square: `FEEN_EMPTY`, or an ASCII letter with any marks added, such as
/// `'K' | FEEN_PIECE_TERMINAL`. Uppercase is the first player's.
pub type feen_piece = u16;

/// `FEEN_FIRST` or `FEEN_SECOND`.
pub type feen_side = i32;

/// A set of `FEEN_NOTE_` bits: what was lost, assumed or repaired. Later releases may add bits.
pub type feen_notes = u64;

/// Success.
pub const FEEN_OK: feen_status = 0;

/// The longest text that is read, in bytes. The FEEN of every position fits.
pub const FEEN_MAX_TEXT_LENGTH: usize = 524288;
/// The most squares that a board may have.
pub const FEEN_MAX_SQUARES: usize = 65536;

/// An empty square.
pub const FEEN_EMPTY: feen_piece = 0;
/// The mask of a piece's letter.
pub const FEEN_PIECE_LETTER: feen_piece = 0xff;
/// The state modifier `+`.
pub const FEEN_PIECE_ENHANCED: feen_piece = 0x100;
/// The state modifier `-`. A piece cannot have both.
pub const FEEN_PIECE_DIMINISHED: feen_piece = 0x200;
/// The terminal marker `^`.
pub const FEEN_PIECE_TERMINAL: feen_piece = 0x400;
/// The derivation marker `'`.
pub const FEEN_PIECE_DERIVED: feen_piece = 0x800;

/// Neither player: the side of an empty square, or a turn that is not given.
pub const FEEN_NO_SIDE: feen_side = 0;
/// The player who starts the game, written in uppercase.
pub const FEEN_FIRST: feen_side = 1;
/// The other player, written in lowercase.
pub const FEEN_SECOND: feen_side = 2;

/// A board, two hands, two styles and the turn. It is always valid FEEN.
pub struct feen_position(pub Position);

/// What went wrong, and where. You own it, and it needs no clean-up.
#[repr(C)]
pub struct feen_error {
    /// The kind of fault.
    pub code: feen_status,
    /// The first byte of the offending token; 0 when the fault is not in a text.
    pub offset: u32,
    /// The token's length in bytes; 0 where something is missing.
    pub length: u32,
    /// A terminated UTF-8 sentence, with the fix where there is one. Its wording may change.
    pub message: [c_char; 244],
}

/// A piece in a hand, and how many of it there are.
#[repr(C)]
pub struct feen_hand_item {
    /// The piece. It may be of either side.
    pub piece: feen_piece,
    /// How many.
    pub count: u32,
}

/// One row of squares, and what parts it from the next.
#[repr(C)]
pub struct feen_segment {
    /// The number of squares.
    pub length: usize,
    /// The number of slashes after it: 1 ends a rank, 2 a layer, and 0 the board.
    pub separator: usize,
}

// cbindgen needs literals above; the library's own values are these.
const _: () = {
    use core::mem::offset_of;

    use crate::Piece;

    let king = Piece::of(b'K').with_terminal(true).bits();
    assert!(king & FEEN_PIECE_LETTER == b'K' as u16 && Piece::from_bits(FEEN_EMPTY).is_none());
    assert!(FEEN_PIECE_ENHANCED == Piece::ENHANCED && FEEN_PIECE_DIMINISHED == Piece::DIMINISHED);
    assert!(FEEN_PIECE_TERMINAL == Piece::TERMINAL && FEEN_PIECE_DERIVED == Piece::DERIVED);
    assert!(FEEN_MAX_TEXT_LENGTH == crate::MAX_TEXT_LENGTH);
    assert!(FEEN_MAX_SQUARES == crate::MAX_SQUARES);
    assert!(size_of::<feen_hand_item>() == size_of::<HandItem>());
    assert!(offset_of!(feen_hand_item, count) == offset_of!(HandItem, count));
};

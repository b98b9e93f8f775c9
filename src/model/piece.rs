use core::fmt;
use core::num::NonZeroU16;

use super::Side;
use crate::error::{Error, ErrorCode, Quote, Result};

/// A piece's state modifier.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum State {
    /// No prefix.
    Normal,
    /// `+`, as on a promoted shogi piece.
    Enhanced,
    /// `-`, as on a chess king in check.
    Diminished,
}

/// One of the 624 EPIN tokens. An `Option<Piece>` is two bytes.
///
/// ```
/// use feen::{Piece, Side, State};
///
/// let king: Piece = "-k^".parse()?;
/// assert_eq!((king.letter(), king.side(), king.state()), ('k', Side::Second, State::Diminished));
/// assert_eq!(king, Piece::new('k')?.with_state(State::Diminished).with_terminal(true));
/// # Ok::<(), feen::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Piece(NonZeroU16);

impl Piece {
    /// The letter, and the letter without its case.
    pub(crate) const LETTER: u16 = 0xff;
    pub(crate) const KIND: u16 = 0xdf;
    pub(crate) const ENHANCED: u16 = 0x100;
    pub(crate) const DIMINISHED: u16 = 0x200;
    pub(crate) const TERMINAL: u16 = 0x400;
    pub(crate) const DERIVED: u16 = 0x800;
    /// Every piece's bits are below this.
    pub(crate) const BITS_END: usize = 0x1000;
    pub(crate) const STATES: u16 = Self::ENHANCED | Self::DIMINISHED;

    /// The unmarked piece with this ASCII letter. Uppercase is the first player's.
    pub fn new(letter: char) -> Result<Self> {
        if letter.is_ascii_alphabetic() {
            return Ok(Self::of(letter as u8));
        }
        let message = format!("a piece's letter is an ASCII letter, not {}", Quote(letter));
        Err(Error::new(ErrorCode::PieceToken, message))
    }

    /// The piece with this `feen_piece` value of the C ABI, if there is one.
    pub const fn from_bits(bits: u16) -> Option<Self> {
        let valid = (bits as u8).is_ascii_alphabetic()
            && bits & Self::STATES != Self::STATES
            && bits < Self::BITS_END as u16;
        if valid { Self::from_raw_bits(bits) } else { None }
    }

    /// A square with any bits, unchecked. 0 is an empty one.
    pub(crate) const fn from_raw_bits(bits: u16) -> Option<Self> {
        match NonZeroU16::new(bits) {
            Some(bits) => Some(Self(bits)),
            None => None,
        }
    }

    pub(crate) const fn raw_bits(square: Option<Self>) -> u16 {
        match square {
            Some(piece) => piece.bits(),
            None => 0,
        }
    }

    /// `letter` must be an ASCII letter.
    pub(crate) const fn of(letter: u8) -> Self {
        Self::from_raw_bits(letter as u16).expect("a letter is not zero")
    }

    /// The `feen_piece` value: the letter in the low byte, and a bit for each mark.
    pub const fn bits(self) -> u16 {
        self.0.get()
    }

    /// The letter as it is written, in its side's case.
    pub const fn letter(self) -> char {
        self.bits() as u8 as char
    }

    /// The side that the piece belongs to, whichever hand holds it.
    pub const fn side(self) -> Side {
        Side::of(self.bits() as u8)
    }

    /// The state modifier.
    pub const fn state(self) -> State {
        match self.bits() & Self::STATES {
            0 => State::Normal,
            Self::ENHANCED => State::Enhanced,
            _ => State::Diminished,
        }
    }

    /// Whether it has the terminal marker, `^`.
    pub const fn is_terminal(self) -> bool {
        self.bits() & Self::TERMINAL != 0
    }

    /// Whether it has the derivation marker, `'`: it takes the other side's style.
    pub const fn is_derived(self) -> bool {
        self.bits() & Self::DERIVED != 0
    }

    /// The same piece, belonging to `side`.
    #[must_use]
    pub const fn with_side(self, side: Side) -> Self {
        self.replace(Self::LETTER, side.case(self.bits() as u8) as u16)
    }

    /// The same piece in `state`.
    #[must_use]
    pub const fn with_state(self, state: State) -> Self {
        let bits = match state {
            State::Normal => 0,
            State::Enhanced => Self::ENHANCED,
            State::Diminished => Self::DIMINISHED,
        };
        self.replace(Self::STATES, bits)
    }

    /// The same piece, with or without `^`.
    #[must_use]
    pub const fn with_terminal(self, terminal: bool) -> Self {
        self.replace(Self::TERMINAL, terminal as u16 * Self::TERMINAL)
    }

    /// The same piece, with or without `'`.
    #[must_use]
    pub const fn with_derived(self, derived: bool) -> Self {
        self.replace(Self::DERIVED, derived as u16 * Self::DERIVED)
    }

    const fn replace(self, mask: u16, bits: u16) -> Self {
        Self::from_raw_bits(self.bits() & !mask | bits).expect("a letter remains")
    }

    /// `kind` must be an ASCII letter.
    pub(crate) const fn with_kind(self, kind: u8) -> Self {
        self.replace(Self::LETTER, self.side().case(kind) as u16)
    }

    /// The same letter, with only those of its marks that are in `marks`.
    pub(crate) const fn keeping(self, marks: u16) -> Self {
        self.replace(!(Self::LETTER | marks), 0)
    }

    /// The four places of its token, each with whether it is written.
    pub(crate) const fn parts(self) -> [(bool, u8); 4] {
        let state = if self.bits() & Self::ENHANCED != 0 { b'+' } else { b'-' };
        [
            (self.bits() & Self::STATES != 0, state),
            (true, self.bits() as u8),
            (self.is_terminal(), b'^'),
            (self.is_derived(), b'\''),
        ]
    }

    /// The letter in uppercase: the kind of piece, whoever owns it.
    pub(crate) const fn kind(self) -> u8 {
        Side::First.case(self.bits() as u8)
    }
}

/// The EPIN token.
impl fmt::Display for Piece {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mut token, mut length) = ([0; 4], 0);
        for (is_written, byte) in self.parts() {
            token[length] = byte;
            length += usize::from(is_written);
        }
        f.pad(str::from_utf8(&token[..length]).expect("a piece is ASCII"))
    }
}

impl fmt::Debug for Piece {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Piece({self})")
    }
}

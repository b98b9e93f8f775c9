use core::fmt;
use core::ops::Not;

/// One of the two players. `!side` is the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// The player who starts the game, written in uppercase.
    First,
    /// The other player, written in lowercase.
    Second,
}

impl Side {
    /// Both sides, in the order that FEEN writes their hands.
    pub const BOTH: [Self; 2] = [Self::First, Self::Second];

    /// The side that an ASCII letter's case stands for.
    pub(crate) const fn of(letter: u8) -> Self {
        if letter < b'a' { Self::First } else { Self::Second }
    }

    /// An ASCII letter in this side's case.
    pub(crate) const fn case(self, letter: u8) -> u8 {
        letter & !0x20 | (self as u8 * 0x20)
    }
}

impl Not for Side {
    type Output = Self;

    fn not(self) -> Self {
        match self {
            Self::First => Self::Second,
            Self::Second => Self::First,
        }
    }
}

/// `first` or `second`.
impl fmt::Display for Side {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::First => "first",
            Self::Second => "second",
        })
    }
}

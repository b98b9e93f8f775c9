use super::Side;
use crate::error::{Error, ErrorCode, Quote, Result};

/// A player's native piece style: one letter, whatever its case. It does not identify a game.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Style(u8);

impl Style {
    /// The style with this ASCII letter, in either case.
    pub fn new(letter: char) -> Result<Self> {
        if letter.is_ascii_alphabetic() {
            return Ok(Self::of(letter as u8));
        }
        let message = format!("a style is one ASCII letter, not {}", Quote(letter));
        Err(Error::new(ErrorCode::StyleToken, message))
    }

    /// `letter` must be an ASCII letter.
    pub(crate) const fn of(letter: u8) -> Self {
        Self(Side::First.case(letter))
    }

    /// The turn and each side's style, from two letters of opposite case (§9.1, §9.2).
    pub(crate) const fn pair(active: u8, inactive: u8) -> (Side, [Self; 2]) {
        match Side::of(active) {
            Side::First => (Side::First, [Self::of(active), Self::of(inactive)]),
            Side::Second => (Side::Second, [Self::of(inactive), Self::of(active)]),
        }
    }

    /// The SIN token of this style for `side`: uppercase for the first player.
    pub const fn letter(self, side: Side) -> char {
        side.case(self.0) as char
    }
}

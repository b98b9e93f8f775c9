//! Writes canonical FEEN.

use std::fmt;

use crate::model::Position;
use crate::notation::board::write_board;

/// Canonical FEEN.
impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_board(f, self.shape.segments(), self.squares.iter().copied())?;
        let [first, second] = &self.hands;
        let [active, inactive] = [self.turn, !self.turn].map(|side| self.style(side).letter(side));
        write!(f, " {first}/{second} {active}/{inactive}")
    }
}

impl fmt::Debug for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Position({self})")
    }
}

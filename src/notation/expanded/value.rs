//! The typed value, and its standard spelling.

use core::fmt;

use crate::model::Segment;
use crate::prelude::*;
use crate::syntax::board::{Board, write_board};

/// A position in Expanded FEEN, whose pieces are any strings and whose players may be many.
///
/// ```
/// let expanded: feen::Expanded = "1yK/rKbK y".parse()?;
/// assert!(expanded.squares().eq([None, Some("yK"), Some("rK"), Some("bK")]));
/// assert_eq!(expanded.side_to_move(), "y");
/// # Ok::<(), feen::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Expanded {
    pub(super) board: Board<Box<str>>,
    pub(super) side_to_move: String,
}

impl Expanded {
    /// The ranks, each with the slashes after it.
    pub fn segments(&self) -> &[Segment] {
        &self.board.segments
    }

    /// Every square in written order, with its piece as it is written.
    pub fn squares(&self) -> impl ExactSizeIterator<Item = Option<&str>> + Clone {
        self.board.squares.iter().map(Option::as_deref)
    }

    /// The number or the letter of the player to move.
    pub fn side_to_move(&self) -> &str {
        &self.side_to_move
    }
}

impl fmt::Display for Expanded {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_board(f, self.segments().iter().copied(), self.squares())?;
        write!(f, " {}", self.side_to_move)
    }
}

//! The typed value, and its standard spelling.

use core::fmt;

use crate::model::{Hand, HandItem, Piece, Segment, Side};
use crate::prelude::*;
use crate::syntax::board::{Board, write_board};
use crate::syntax::hands;

/// A position in Enhanced FEEN. Unlike FEEN, it may skip dimensions and have too many pieces.
///
/// ```
/// let enhanced: feen::Enhanced = "9/9 2AB2p shogi/SHOGI".parse()?;
/// assert_eq!(enhanced.game_name(feen::Side::First), "SHOGI");
/// let position = enhanced.to_position(&feen::Options::new())?;
/// assert_eq!(position.value.to_string(), "9/9 2AB/2p s/S");
/// assert!(position.notes.contains(feen::Note::GameNamesShortened));
/// # Ok::<(), feen::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Enhanced {
    pub(super) board: Board,
    pub(super) hands: [Hand; 2],
    pub(super) game_names: [String; 2],
    pub(super) turn: Side,
}

impl Enhanced {
    /// The ranks, each with the slashes after it.
    pub fn segments(&self) -> &[Segment] {
        &self.board.segments
    }

    /// Every square, in written order. A PNN piece's `'` is held as the derivation marker.
    pub fn squares(&self) -> &[Option<Piece>] {
        &self.board.squares
    }

    /// The pieces in hand that have this side's case, in FEEN's order.
    pub fn hand(&self, side: Side) -> &[HandItem] {
        self.hands[side as usize].items()
    }

    /// The name of this side's game, in that side's case.
    pub fn game_name(&self, side: Side) -> &str {
        &self.game_names[side as usize]
    }

    /// The player to move.
    pub fn turn(&self) -> Side {
        self.turn
    }
}

impl fmt::Display for Enhanced {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_board(f, self.segments().iter().copied(), self.squares().iter().copied())?;
        let hands = hands::spell(&self.hands, "");
        write!(f, " {hands} {}/{}", self.game_name(self.turn), self.game_name(!self.turn))
    }
}

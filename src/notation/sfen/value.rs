//! The typed value, and its standard spelling.

use core::fmt;

use crate::game::Game;
use crate::model::{HandItem, Piece, Side};
use crate::notation::fen_sfen::Ranks;
use crate::syntax::hands;

/// A shogi position in SFEN.
///
/// ```
/// let sfen: feen::Sfen = "position sfen 4k4/9/9/9/9/9/9/9/4K4 b PGPp 7".parse()?;
/// assert_eq!(sfen.move_number(), Some(7));
/// assert_eq!(sfen.to_string(), "4k4/9/9/9/9/9/9/9/4K4 b G2Pp 7");
/// # Ok::<(), feen::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Sfen {
    pub(super) game: Game,
    pub(super) ranks: Ranks,
    pub(super) turn: Side,
    pub(super) move_number: Option<u32>,
}

impl Sfen {
    /// The number of squares in a rank.
    pub fn files(&self) -> usize {
        self.ranks.files
    }

    /// Every square, in written order.
    pub fn squares(&self) -> &[Option<Piece>] {
        &self.ranks.squares
    }

    /// A player's hand, in FEEN's order.
    pub fn hand(&self, side: Side) -> &[HandItem] {
        self.ranks.hands[side as usize].items()
    }

    /// The player to move: the first is `b`.
    pub fn turn(&self) -> Side {
        self.turn
    }

    /// The number of the next ply, if it is given.
    pub fn move_number(&self) -> Option<u32> {
        self.move_number
    }
}

impl fmt::Display for Sfen {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let turn = if self.turn == Side::First { 'b' } else { 'w' };
        let hands = hands::spell(&self.ranks.hands, Game::Shogi.rules().letters);
        write!(f, "{} {turn} {hands}", self.ranks)?;
        self.move_number.iter().try_for_each(|number| write!(f, " {number}"))
    }
}

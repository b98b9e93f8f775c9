//! The value, and the numbers that the format gives to pieces and variants.

use crate::game::Game;
use crate::game::chess::Rights;
use crate::model::{Clocks, Piece, Side};

/// The pieces of the codes from 0. The last four say more than which piece it is.
pub(super) const PIECES: &[u8; 16] = b"PpNnBbRrQqKkPRrk";
pub(super) const DOUBLE_STEP: u8 = 12;
/// White's. Black's is the next.
pub(super) const CASTLING_ROOK: u8 = 13;
pub(super) const BLACK_KING_TO_MOVE: u8 = 15;

pub(super) const POCKET: [u8; 5] = *b"PNBRQ";

/// The game of each variant byte. Lichess has 2 for Chess960 and 3 for a game from a position.
pub(super) const VARIANTS: [&str; 10] = [
    "chess",
    "crazyhouse",
    "chess",
    "chess",
    "kingofthehill",
    "3check",
    "antichess",
    "atomic",
    "horde",
    "racingkings",
];
pub(super) const CRAZYHOUSE: u8 = 1;
pub(super) const THREE_CHECK: u8 = 5;

#[derive(Clone)]
pub(crate) struct BinaryFen {
    /// In written order. The only mark is `'`, on a promoted piece of crazyhouse.
    pub(super) squares: [Option<Piece>; 64],
    pub(super) turn: Side,
    pub(super) rights: Rights,
    pub(super) clocks: Clocks,
    pub(super) variant: u8,
    pub(super) game: Game,
    /// Each player's count of each of `POCKET`.
    pub(super) pockets: [[u8; POCKET.len()]; 2],
    /// In three-check, how many checks each player has received.
    pub(super) checks: [u8; 2],
}

/// The format counts squares from a1, and a position from a8. This goes either way.
pub(super) fn flipped(square: usize) -> usize {
    square ^ 56
}

//! A shogi position as an engine holds it.

use super::{Alphabet, Layout};
use crate::error::{Error, ErrorCode, Result};
use crate::game::Game;
use crate::model::{Hand, HandItem, Piece, Position, Side};

/// A position of shogi, numbered as in YaneuraOu and cshogi.
///
/// P, L, N, S, B, R, G and K are 1 to 8. Promotion adds 8, and the second player 16. The default is
/// an empty board with the first player to move.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Shogi {
    /// Each square's piece, or 0. 1a is square 0, 1i is 8, and 9i is 80.
    pub squares: [u8; 81],
    /// How many of each kind a player holds, by the piece's number less 1.
    pub hands: [[u8; 7]; 2],
    /// The first player is SFEN's `b`.
    pub turn: Side,
}

impl Default for Shogi {
    fn default() -> Self {
        Self { squares: [0; 81], hands: [[0; 7]; 2], turn: Side::First }
    }
}

/// The kinds that can be held, in the order of their numbers.
const HELD: [u8; 7] = *b"PLNSBRG";

pub(crate) static LAYOUT: Layout<81> = Layout::new(9, 72, [-9, 1]);
pub(crate) static SFEN: Alphabet = Alphabet::of("PLNSBRGK", 16).with_promoted("PLNSBR", 9);
pub(crate) static FEEN: Alphabet = SFEN.with_terminal(b'K');

impl Shogi {
    pub(crate) fn of(position: &Position, game: Game) -> Result<Self> {
        let (squares, mut hands) = (LAYOUT.numbers(position, &FEEN, game)?, [[0; 7]; 2]);
        for side in Side::BOTH {
            for &HandItem { piece, count } in position.hand(side) {
                let kind = HELD.iter().position(|&kind| piece == Piece::of(side.case(kind)));
                // A position has no more pieces than squares, so the count fits.
                hands[side as usize][kind.ok_or_else(|| not_held(piece, side))?] = count as u8;
            }
        }
        Ok(Self { squares, hands, turn: position.turn })
    }

    pub(crate) fn position(&self, game: Game) -> Result<Position> {
        let mut position = LAYOUT.position(&self.squares, &FEEN, game)?;
        position.hands = Side::BOTH.map(|side| {
            Hand::of_counts(HELD.map(|kind| Piece::of(side.case(kind))), self.hands[side as usize])
        });
        position.turn = self.turn;
        position.count_pieces().map(|()| position)
    }
}

#[cold]
fn not_held(piece: Piece, side: Side) -> Error {
    let code = if piece.kind() == b'K' { ErrorCode::KingCount } else { ErrorCode::WrongHand };
    Error::new(
        code,
        format!("the view has no place for `{}` in the {side} player's hand", piece.letter()),
    )
}

//! A xiangqi position as an engine holds it.

use super::{Alphabet, Layout};
use crate::error::Result;
use crate::game::Game;
use crate::model::{Position, Side};

/// A position of xiangqi or janggi, numbered as in Pikafish.
///
/// Chariot, advisor, cannon, soldier, horse, elephant and general are 1 to 7, and Black adds 8. The
/// default is an empty board with Red to move.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Xiangqi {
    /// Each square's piece, or 0. Red's left corner is square 0, and its right one 8.
    pub squares: [u8; 90],
    /// Red is the first player.
    pub turn: Side,
}

impl Default for Xiangqi {
    fn default() -> Self {
        Self { squares: [0; 90], turn: Side::First }
    }
}

pub(crate) static LAYOUT: Layout<90> = Layout::new(9, 81, [1, -9]);

/// Janggi has these letters in FEN and in FEEN.
pub(crate) static JANGGI: Alphabet = Alphabet::of("RACPNBK", 8);
pub(crate) static FEN: Alphabet = JANGGI.with_synonym(b'H', b'N').with_synonym(b'E', b'B');
pub(crate) static FEEN: Alphabet =
    Alphabet::of("RACPHEG", 8).with_terminal(b'G').with_synonym(b'S', b'P');

/// FEEN's letters in a game that fits the view.
fn alphabet(game: Game) -> &'static Alphabet {
    if game.rules().renamed.is_empty() { &JANGGI } else { &FEEN }
}

impl Xiangqi {
    /// The position's hands are not looked at.
    pub(crate) fn of(position: &Position, game: Game) -> Result<Self> {
        let squares = LAYOUT.numbers(position, alphabet(game), game)?;
        Ok(Self { squares, turn: position.turn })
    }

    pub(crate) fn position(&self, game: Game) -> Result<Position> {
        let mut position = LAYOUT.position(&self.squares, alphabet(game), game)?;
        position.turn = self.turn;
        position.count_pieces().map(|()| position)
    }
}

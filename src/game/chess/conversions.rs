//! Between a position and the chess view.

use super::{Board, Chess};
use crate::error::{Error, Result};
use crate::game::Game;
use crate::model::Position;

impl Position {
    /// The position as bitboards, if it is one of chess, Chess960 or crazyhouse.
    ///
    /// The rights are those that the marks claim, but `en_passant` is 0 unless a capture is legal. Pieces
    /// of the other colour in a hand have been captured, and are in no pocket.
    ///
    /// ```
    /// let mut chess = "4k^3/8/8/8/8/8/4+P3/4K^2+R / W/w".parse::<feen::Position>()?.get_chess()?;
    /// assert_eq!(chess.castling_rooks, 1 << 7);
    /// chess.pieces[0][0] <<= 16;
    /// chess.turn = !chess.turn;
    /// assert_eq!(feen::Position::build_chess(&chess)?.to_string(), "4k^3/8/8/8/4P3/8/8/4K^2+R / w/W");
    /// # Ok::<(), feen::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the board is not 8×8, or has a piece or a mark that chess does not have.
    pub fn get_chess(&self) -> Result<Chess> {
        if self.shape.as_rectangle() != Some((8, 8)) {
            return Err(Game::Chess.wrong_board());
        }
        Chess::of(self, &Board::of(&self.squares))
    }

    /// The position that the same FEN would give, with every mark.
    ///
    /// # Errors
    ///
    /// If two bitboards share a square, or a castling right or the en passant square cannot be true.
    pub fn build_chess(chess: &Chess) -> Result<Self> {
        let mut position = Self::unfilled();
        chess.fill(&mut position, Game::Chess.rules())?;
        Ok(position)
    }

    /// Becomes that position, without allocating. On failure it is left as it was.
    pub fn build_chess_into(&mut self, chess: &Chess) -> Result<()> {
        Self::build_chess(chess).map(|built| *self = built)
    }
}

/// As [`Position::get_chess`].
impl TryFrom<&Position> for Chess {
    type Error = Error;

    fn try_from(position: &Position) -> Result<Self> {
        position.get_chess()
    }
}

impl TryFrom<Position> for Chess {
    type Error = Error;

    fn try_from(position: Position) -> Result<Self> {
        position.get_chess()
    }
}

/// As [`Position::build_chess`].
impl TryFrom<&Chess> for Position {
    type Error = Error;

    fn try_from(chess: &Chess) -> Result<Self> {
        Self::build_chess(chess)
    }
}

impl TryFrom<Chess> for Position {
    type Error = Error;

    fn try_from(chess: Chess) -> Result<Self> {
        Self::build_chess(&chess)
    }
}

//! Between text or a position, and the chess view.

#[cfg(feature = "accelerator")]
use super::accelerator;
use super::chess_reading::{ChessReading, chess_game};
use super::source::read_into;
use super::{Notation, check_game, check_text};
#[cfg(feature = "accelerator")]
use crate::accelerator::bitboards;
use crate::error::{Error, Result};
use crate::game::Game;
use crate::game::chess::Chess;
use crate::model::Position;
use crate::note::Noted;
use crate::options::Options;

/// Reads a text straight to checked bitboards, as an engine needs it.
///
/// The result is that of [`read`](super::read), [`check_game`] and [`Position::get_chess`], and it is
/// faster. The game is that of `options`, or else chess or crazyhouse as detected. It does not allocate
/// for FEEN, or for common FEN and EPD.
///
/// ```
/// let options = feen::Options::new();
/// let reading = feen::read_chess("4k3/8/8/8/8/8/8/4K2R w K - 3 40", None, &options)?;
/// assert_eq!((reading.chess.castling_rooks, reading.clocks.map(|c| c.halfmove)), (1 << 7, Some(3)));
///
/// let error = feen::read_chess("4k3/8/8/8/8/8/8/P3K3 w - - 0 1", None, &options).unwrap_err();
/// assert_eq!((error.code(), error.span()), (feen::ErrorCode::PawnOnBackRank, 16..17));
/// # Ok::<(), feen::Error>(())
/// ```
///
/// # Errors
///
/// The error of `read`, or the first finding, or the error of `get_chess`. Its span is in `text`.
#[inline]
pub fn read_chess(
    text: impl AsRef<[u8]>,
    from: Option<Notation>,
    options: &Options,
) -> Result<ChessReading> {
    #[cfg(feature = "accelerator")]
    if let Some(reading) = accelerator::read_chess(text.as_ref(), from, options) {
        return Ok(reading);
    }
    read_chess_in_steps(text.as_ref(), from, options)
}

pub(super) fn read_chess_in_steps(
    text: &[u8],
    from: Option<Notation>,
    options: &Options,
) -> Result<ChessReading> {
    let mut position = Position::unfilled();
    let Noted { value: (notation, details), notes } =
        read_into(&mut position, text, from, options)?;
    let game = chess_game(details.game.unwrap_or_else(|| Game::guess(&position)), options);
    if let Some(finding) = check_game(&position, game).into_iter().next() {
        // That finding is placed in the position's FEEN, which the caller has not seen.
        let in_text = check_text(text, from, &options.clone().with_game(game)).unwrap_or_default();
        let same = in_text.iter().find(|other| other.message() == finding.message());
        return Err(finding.at(same.map_or(0..text.len(), Error::span)));
    }
    let chess = position.get_chess().map_err(|error| error.at(0..text.len()))?;
    Ok(ChessReading { chess, notation, clocks: details.clocks, notes })
}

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
        self.shape
            .as_rectangle()
            .filter(|&size| size == (8, 8))
            .ok_or_else(|| Game::Chess.wrong_board())?;
        Chess::of(self, &bitboards(&self.squares))
    }

    /// The position that the same FEN would give, with every mark.
    ///
    /// # Errors
    ///
    /// If two bitboards share a square, or a castling right or the en passant square cannot be true.
    pub fn build_chess(chess: &Chess) -> Result<Self> {
        let mut position = Self::unfilled();
        chess.fill(&mut position)?;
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

#[cfg(not(feature = "accelerator"))]
fn bitboards(squares: &[Option<crate::Piece>]) -> crate::game::chess::Board {
    crate::game::chess::Board::of(squares)
}

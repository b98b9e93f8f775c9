//! From a text to checked bitboards.

#[cfg(feature = "accelerator")]
use super::accelerator;
use super::check_text;
use super::reading::read_into;
use super::results::{ChessReading, Details, chess_game};
use crate::error::{Error, Result};
use crate::game::Game;
use crate::game::checks::first_finding;
use crate::model::Position;
use crate::notation::Notation;
use crate::options::Options;

/// Reads a text straight to checked bitboards, as an engine needs it.
///
/// The result is that of [`read`](super::read), [`check_game`](crate::check_game) and [`Position::get_chess`], and it is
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
    let Details { notation, game, clocks, notes } = read_into(&mut position, text, from, options)?;
    let game = chess_game(game.unwrap_or_else(|| Game::guess(&position)), options);
    if let Some(finding) = first_finding(&position, game) {
        let options = options.clone().with_game(game);
        #[cfg(feature = "accelerator")]
        if let Some(spans) = accelerator::spans(text, Some(notation), &options) {
            return Err(finding.placed(&spans));
        }
        let in_text = check_text(text, from, &options).unwrap_or_default();
        let same = in_text.into_iter().find(|other| other.message() == finding.message);
        return Err(
            same.unwrap_or_else(|| Error::new(finding.code, finding.message).at(0..text.len()))
        );
    }
    let chess = position.get_chess().map_err(|error| error.at(0..text.len()))?;
    Ok(ChessReading { chess, notation, clocks, notes })
}

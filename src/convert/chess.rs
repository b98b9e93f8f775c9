//! From a text to checked bitboards.

#[cfg(feature = "accelerator")]
use super::accelerator;
use super::check_text;
use super::reading::read_into;
use super::results::{ChessReading, Details, chess_game};
use crate::error::{Error, ErrorCode, Result};
use crate::game::Game;
use crate::game::checks::Subject;
use crate::game::chess::{Chess, Grid};
use crate::model::Position;
use crate::notation::Notation;
use crate::note::Note;
use crate::options::Options;

/// Reads a text in any notation, as it was pasted, straight to checked bitboards.
///
/// The result is that of [`read`](super::read), [`check_game`](crate::check_game) and [`Position::get_chess`], and it is
/// faster. It also finds `ImpossibleField`. The game is that of `options`, or else chess or crazyhouse as
/// detected. Unless `options` says otherwise, an en passant square is kept only if the capture is legal.
/// It does not allocate for FEEN, or for common FEN and EPD.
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
    let Details { notation, game, clocks, en_passant_file, mut notes } =
        read_into(&mut position, text, from, &options.clone().with_exact(false))?;
    let game = chess_game(game.unwrap_or_else(|| Game::guess(&position)), options);
    let is_kept = |&file: &usize| {
        let grid = Grid::of(position.squares());
        options.en_passant.is_some_and(|own| own.keeps(grid, game.rules(), position.turn(), file))
    };
    let en_passant_file =
        en_passant_file.filter(|_| position.squares().len() == 64).filter(is_kept);
    if en_passant_file.is_some() {
        notes.remove(Note::EnPassantDropped);
    }
    options.check_exact(notes)?;

    let subject = Subject { position: &position, en_passant_file, spelling: notation.spelling() };
    check(subject, game, text, (from, notation), &options.clone().with_game(game))?;
    let mut chess = position.get_chess().map_err(|error| error.at(0..text.len()))?;
    if let Some(file) = en_passant_file {
        chess.en_passant = Chess::passed_square(chess.turn, file);
    }
    Ok(ChessReading { chess, notation, clocks, notes })
}

/// Refuses the first finding, at its place in `text`. `notation` is the one that `from` turned out to be.
fn check(
    subject: Subject<'_>,
    game: Game,
    text: &[u8],
    (from, notation): (Option<Notation>, Notation),
    options: &Options,
) -> Result<()> {
    let in_text = || check_text(text, from, options).unwrap_or_default().into_iter();
    let Some(finding) = subject.first_finding(game, options.allowed) else {
        let is_of_a_field = |finding: &Error| finding.code() == ErrorCode::ImpossibleField;
        let of_a_field = (notation == Notation::Fen).then(|| in_text().find(is_of_a_field));
        return of_a_field.flatten().map_or(Ok(()), Err);
    };
    #[cfg(feature = "accelerator")]
    if let Some(spans) = accelerator::spans(text, Some(notation), options) {
        return Err(finding.placed(&spans));
    }
    let same = in_text().find(|other| other.message() == finding.message);
    Err(same.unwrap_or_else(|| Error::new(finding.code, finding.message).at(0..text.len())))
}

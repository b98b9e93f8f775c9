//! Game checks, with each finding placed in the position's FEEN.

#[cfg(feature = "accelerator")]
use crate::accelerator::sets;
use crate::error::Error;
use crate::game::Game;
use crate::game::checks::{self, Place};
use crate::model::Position;
use crate::notation::feen::Spans;

/// Everything that makes `position` impossible in `game` (§11.5); empty if there is nothing.
///
/// Each finding's span is in the position's own FEEN. No conversion needs these checks to pass.
///
/// ```
/// use feen::{ErrorCode, Game};
///
/// let position = "P7/8/8/8/8/8/8/K^7 / W/w".parse()?;
/// let codes: Vec<_> = feen::check_game(&position, Game::Chess).iter().map(|f| f.code()).collect();
/// assert_eq!(codes, [ErrorCode::KingCount, ErrorCode::PawnOnBackRank]);
/// # Ok::<(), feen::Error>(())
/// ```
pub fn check_game(position: &Position, game: Game) -> Vec<Error> {
    let spans = std::cell::LazyCell::new(|| Spans::of(position));
    let place = |finding: checks::Finding| {
        Error::new(finding.code, finding.message).at(match finding.place {
            Place::Board => spans.piece_placement.clone(),
            Place::Square(index) => spans.squares[index].clone(),
            Place::Held(side, item) => spans.hands[side as usize][item].clone(),
        })
    };
    checks::check(position, game, sets).into_iter().map(place).collect()
}

#[cfg(not(feature = "accelerator"))]
fn sets(squares: &[Option<crate::Piece>]) -> crate::game::chess::Board {
    crate::game::chess::Board::of(squares)
}

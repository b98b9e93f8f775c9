//! What `read_chess` and its accelerator share.

use super::Notation;
use crate::game::Game;
use crate::game::chess::Chess;
use crate::model::Clocks;
use crate::note::Notes;
use crate::options::Options;

/// A position of chess that has passed its game's checks, with what else its text had to say.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ChessReading {
    /// The position, as bitboards.
    pub chess: Chess,
    /// The notation that it was read in.
    pub notation: Notation,
    /// The move counters, if the text had any.
    pub clocks: Option<Clocks>,
    /// What was lost or assumed.
    pub notes: Notes,
}

/// The game whose checks `read_chess` makes.
pub(super) fn chess_game(detected: Game, options: &Options) -> Game {
    options.game.unwrap_or(if detected == Game::Crazyhouse { detected } else { Game::Chess })
}

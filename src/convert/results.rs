//! What reading gives.

use crate::game::Game;
use crate::game::chess::Chess;
use crate::model::{Clocks, Position};
use crate::notation::{Decoded, Notation};
use crate::note::Notes;
use crate::options::Options;

/// A position, with what else its text had to say.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The position.
    pub position: Position,
    /// The notation that it was read in.
    pub notation: Notation,
    /// The game that was named, or that the notation took it for. FEEN and its earlier forms take it for none.
    pub game: Option<Game>,
    /// The move counters, if the text had any. A missing one has its default.
    pub clocks: Option<Clocks>,
    /// What was lost or assumed.
    pub notes: Notes,
}

/// A [`Reading`] without its position, which has been read in place.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Details {
    pub notation: Notation,
    pub game: Option<Game>,
    pub clocks: Option<Clocks>,
    /// The file of a double step, which has a mark in the position only if the pawn can be taken.
    pub en_passant_file: Option<usize>,
    pub notes: Notes,
}

impl Decoded {
    /// Moves the position to its place, and gives the rest.
    pub(super) fn put_in(self, place: &mut Position, notation: Notation, notes: Notes) -> Details {
        let Self { position, clocks, game, en_passant_file } = self;
        *place = position;
        Details { notation, game, clocks, en_passant_file, notes }
    }
}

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

//! What is known of particular games.

pub(crate) mod checks;
pub(crate) mod chess;
mod draughts;
mod rules;

use std::fmt;
use std::str::FromStr;

pub use draughts::GameType;
pub(crate) use rules::{Census, Rules, Spelling};

use crate::error::{Error, Result};
use crate::model::{Position, Side};

/// A game, which says how a board and its letters are meant.
///
/// `FromStr` takes a name in lowercase, or the number or full GameType of a kind of draughts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Game {
    /// Chess, with Chess960.
    Chess,
    /// Chess in which captured pieces are dropped.
    Crazyhouse,
    /// Japanese chess.
    Shogi,
    /// Chinese chess.
    Xiangqi,
    /// Thai chess.
    Makruk,
    /// Any rectangular board, with any letters.
    Generic,
    /// A kind of draughts.
    Draughts(GameType),
}

impl Game {
    /// The game that a position's shape and letters suggest; never its styles.
    ///
    /// A board does not tell the kinds of draughts apart, so those are `Generic`.
    pub fn guess(position: &Position) -> Self {
        let Some((ranks, files)) = position.shape().as_rectangle() else { return Self::Generic };
        let held = |side| position.hand(side).iter().map(move |item| (side, item.piece));
        let held = Side::BOTH.into_iter().flat_map(held);
        let mut census =
            Census::of(ranks, files, position.squares(), held.clone().map(|(_, piece)| piece));
        // A chess player's hand holds the other's captured pieces; a pocket holds one's own.
        census.pockets =
            held.clone().next().is_some() && held.clone().all(|(side, piece)| piece.side() == side);
        census.game(Spelling::Feen)
    }
}

impl FromStr for Game {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match Rules::ALL.iter().find(|rules| rules.name.eq_ignore_ascii_case(text.trim())) {
            Some(rules) => Ok(rules.game),
            None => GameType::parse(text).map(Self::Draughts),
        }
    }
}

/// What `FromStr` reads back.
impl fmt::Display for Game {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Draughts(game) => game.fmt(f),
            _ => f.write_str(Rules::of(*self).name),
        }
    }
}

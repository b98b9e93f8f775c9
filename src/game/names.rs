//! Games by name.

use std::fmt;
use std::str::FromStr;

use super::{Game, GameType, Rules};
use crate::error::{Error, Result};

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

//! Games by name.

use core::fmt;
use core::str::FromStr;

use super::{Game, GameType, Variant};
use crate::error::{Error, ErrorCode, Quote, Result};
use crate::prelude::*;

impl Game {
    /// The game that has this name. `Atomic960` and `Atomic Chess` are atomic too.
    pub(crate) fn named(text: &str) -> Option<Self> {
        let find = |suffix: &str| {
            names()
                .find(|(name, _)| plain(name).chain(suffix.chars()).eq(plain(text)))
                .map(|(_, game)| game)
        };
        // `Mini chess` is not `mini`, which is shogi; nor is `Thai chess` draughts.
        let of_chess = |suffix| find(suffix).filter(|game| !game.rules().has_sfen);
        find("").or_else(|| ["960", "chess"].into_iter().find_map(of_chess))
    }

    /// A quick lookup of a game's own name, as it is listed. Callers in C give one with every call.
    fn named_exactly(text: &str) -> Option<Self> {
        let is_it = |game: &Self| {
            // Few names are as long as the text, so that is compared first.
            let names = game.rules().names.as_bytes();
            (names.len() == text.len() || names.get(text.len()) == Some(&b','))
                && names.starts_with(text.as_bytes())
                && !text.contains(',')
        };
        let draughts = || {
            GameType::known().find(|(name, _)| *name == text).map(|(_, game)| Self::Draughts(game))
        };
        let mut rows = Self::rows();
        rows.by_ref().take(6).find(is_it).or_else(draughts).or_else(|| rows.find(is_it))
    }

    /// The refusal of a board whose shape is not the game's.
    pub(crate) fn wrong_board(self) -> Error {
        let wanted = self.size().map_or("a rectangle".into(), |(ranks, files)| {
            format!("{ranks} ranks of {files} squares")
        });
        Error::new(
            ErrorCode::BoardSize,
            format!("this is not the board of {self}, which is {wanted}"),
        )
    }

    /// Which of the games of its name is played on a board of this size.
    pub(crate) fn on_board(self, size: Option<(usize, usize)>) -> Self {
        let is_its_own = self.rules().size == size;
        let draughts = (!is_its_own).then(|| self.draughts()).flatten();
        draughts.filter(|kind| size == Some((kind.ranks, kind.files))).map_or(self, Self::Draughts)
    }

    /// The kind of draughts that it is. Breakthrough is both that and a game of FEN's.
    pub(crate) fn draughts(self) -> Option<GameType> {
        match self {
            Self::Draughts(game) => Some(game),
            _ => GameType::names()
                .find(|(name, _)| *name == self.rules().name())
                .map(|(_, game)| game),
        }
    }
}

fn names() -> impl Iterator<Item = (&'static str, Game)> {
    let rows = Game::rows().flat_map(|game| game.rules().names().map(move |name| (name, game)));
    rows.chain(GameType::names().map(|(name, game)| (name, Game::Draughts(game))))
}

/// A name without its case, spaces and punctuation.
fn plain(name: &str) -> impl Iterator<Item = char> {
    name.chars()
        .filter(|c| !c.is_whitespace() && !"-_!".contains(*c))
        .map(|c| c.to_ascii_lowercase())
}

impl FromStr for Game {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        if let Some(game) = Self::named_exactly(text) {
            return Ok(game);
        }
        let text = text.trim();
        if text.contains(',') || text.parse::<u32>().is_ok() {
            return GameType::parse(text).map(Self::Draughts);
        }
        match Self::named(text) {
            Some(game) => Ok(game),
            None if ["draughts", "checkers"].iter().any(|name| plain(name).eq(plain(text))) => {
                let kinds: Vec<&str> = GameType::known().map(|(name, _)| name).collect();
                Err(Error::new(
                    ErrorCode::UnknownGame,
                    format!("name one kind of draughts: {}", kinds.join(", ")),
                ))
            }
            None => {
                let message =
                    format!("{} is not a game: the nearest name is {}", Quote(text), nearest(text));
                Err(Error::new(ErrorCode::UnknownGame, message))
            }
        }
    }
}

fn nearest(text: &str) -> &'static str {
    let text: Vec<char> = plain(text).take(40).collect();
    names().map(|(name, _)| name).min_by_key(|name| distance(&text, name)).unwrap_or_default()
}

/// The fewest characters to add, remove or change.
fn distance(text: &[char], name: &str) -> usize {
    let mut row: Vec<usize> = (0..=text.len()).collect();
    for letter in plain(name) {
        let mut diagonal = row[0];
        row[0] += 1;
        for (place, &own) in text.iter().enumerate() {
            let changed = diagonal + usize::from(own != letter);
            diagonal = row[place + 1];
            row[place + 1] = changed.min(diagonal + 1).min(row[place] + 1);
        }
    }
    row[text.len()]
}

/// What `FromStr` reads back.
impl fmt::Display for Game {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Draughts(game) => game.fmt(f),
            _ => f.write_str(self.rules().name()),
        }
    }
}

impl fmt::Debug for Variant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(Game::Variant(*self).rules().name())
    }
}

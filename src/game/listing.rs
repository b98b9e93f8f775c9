//! Every game, as `feen games` lists it.

use super::{Class, Game, GameType};
use crate::prelude::*;

/// A game's names with its own first, its ranks and files, its class of marks, and its letters.
type Row = (Vec<&'static str>, Option<(usize, usize)>, &'static str, &'static str);

/// One row for each game.
pub fn games() -> impl Iterator<Item = Row> {
    let rows = Game::rows().map(Game::rules).map(|rules| {
        let marks = match rules.class {
            Class::Chess | Class::Sanki => "chess",
            Class::Rights => "rights",
            Class::King => "king",
            Class::Generic => "none",
        };
        (rules.names().collect(), rules.size, marks, rules.letters)
    });
    let draughts =
        GameType::names().filter(|&(name, game)| Game::named(name) == Some(Game::Draughts(game)));
    rows.chain(draughts.map(|(name, game)| (vec![name], Game::Draughts(game).size(), "none", "MK")))
}

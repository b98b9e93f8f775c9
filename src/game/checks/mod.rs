//! §11.5: what a position must satisfy in a particular game.

mod chess;
mod inspection;
mod shogi;

use inspection::Inspection;
pub(crate) use inspection::{Finding, Place};

use super::{Game, Rules};
use crate::model::Position;

pub(crate) fn check(position: &Position, game: Game) -> Vec<Finding> {
    let mut inspection = Inspection { position, game, findings: Vec::new() };
    if let Game::Draughts(draughts) = game {
        inspection.draughts(draughts);
        return inspection.findings;
    }
    let rules = Rules::of(game);
    let has_its_size = inspection.size(rules.size);
    inspection.letters(rules.letters);
    rules.king.into_iter().for_each(|king| inspection.kings(king));
    // On a board of another size, a square's place means nothing.
    match game {
        Game::Chess | Game::Crazyhouse if has_its_size => chess::check(&mut inspection),
        Game::Shogi => shogi::check(&mut inspection, has_its_size),
        _ => {}
    }
    inspection.findings
}

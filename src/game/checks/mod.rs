//! §11.5: what a position must satisfy in a particular game.

mod checkers;
mod chess;
mod draughts;
mod inspection;
mod material;
mod shogi;
mod xiangqi;

use inspection::Inspection;
pub(crate) use inspection::{Finding, Place};

use super::Game;
use super::chess::Board;
use super::rules::Check;
use crate::model::{Piece, Position, Side};

/// `sets` makes sets of the squares of a board of eight by eight. `stepped` is the file of a double
/// step that the position has no mark for.
#[inline(always)]
pub(crate) fn check(
    position: &Position,
    game: Game,
    stepped: Option<usize>,
    sets: impl Fn(&[Option<Piece>]) -> Board,
) -> Vec<Finding> {
    let mut inspection = Inspection { position, game, board: None, findings: Vec::new() };
    if let Game::Draughts(draughts) = game {
        draughts::check(&mut inspection, draughts);
        return inspection.findings;
    }
    let rules = game.rules();
    let has_its_size = inspection.size(rules.size);
    inspection.board = (has_its_size && rules.has_rights() && position.squares().len() == 64)
        .then(|| sets(position.squares()));
    inspection.letters(rules.letters, |piece| rules.without_synonym(piece));
    let king = rules.king.unwrap_or(b'K');
    for &check in rules.checks {
        match check {
            Check::Kings => inspection.kings(king, [1, 1]),
            Check::Horde => {
                inspection.kings(king, [0, 1]);
                if has_its_size {
                    chess::pawn_ranks(&mut inspection, Some(Side::First));
                }
            }
            Check::Shogi => shogi::check(&mut inspection, has_its_size),
            Check::Xiangqi => xiangqi::check(&mut inspection, has_its_size),
            // On a board of another size, a square's place means nothing.
            _ if !has_its_size => {}
            Check::PawnRanks => chess::pawn_ranks(&mut inspection, None),
            Check::WaitingSide => chess::waiting_side(&mut inspection),
            Check::ChessMarks => chess::marks(&mut inspection),
            Check::WaitingSideIn(moves) => inspection.waiting_side(king, moves),
            Check::Checkers => checkers::of_one_move(&mut inspection, stepped),
            Check::Peace => checkers::none(&mut inspection),
            Check::Armies(armies) => {
                for side in Side::BOTH {
                    material::check(&mut inspection, Some(side), armies[side as usize]);
                }
            }
            Check::SharedArmy(army) => material::check(&mut inspection, None, army),
        }
    }
    inspection.findings
}

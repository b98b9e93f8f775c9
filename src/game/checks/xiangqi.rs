//! The checks of xiangqi.

use super::inspection::Inspection;
use crate::error::ErrorCode;
use crate::game::moves::{Way, stray_in_xiangqi};
use crate::model::Side;
use crate::syntax::Place;

const FILES: usize = 9;

/// How many of each kind a player has. Generals are counted with every game's kings.
const SET: [(u8, usize); 6] = [(b'A', 2), (b'E', 2), (b'H', 2), (b'R', 2), (b'C', 2), (b'P', 5)];

pub(super) fn check(inspection: &mut Inspection<'_>, has_its_size: bool) {
    let rules = inspection.game.rules();
    let set =
        Side::BOTH.into_iter().flat_map(|side| SET.map(|(kind, most)| (side.case(kind), most)));
    inspection.set(set, |piece| rules.without_synonym(piece).letter() as u8);
    if has_its_size {
        squares(inspection);
        generals(inspection);
    }
}

fn squares(inspection: &mut Inspection<'_>) {
    for (index, piece) in inspection.position.pieces() {
        if let Some(who) = stray_in_xiangqi(piece, index) {
            let message = format!(
                "{who} of the {} player can never reach {}",
                piece.side(),
                inspection.name(index)
            );
            inspection.report(ErrorCode::UnreachableSquare, Place::Square(index), message);
        }
    }
}

fn generals(inspection: &mut Inspection<'_>) {
    let position = inspection.position;
    let general = |letter| position.pieces().find(|(_, piece)| piece.letter() == letter);
    if let Some(((first, _), (second, _))) = general('G').zip(general('g'))
        && first % FILES == second % FILES
        && Way::new(position.squares(), FILES, first, second).obstacles() == 0
    {
        let (own, other) = (inspection.name(first), inspection.name(second));
        let message = format!("the generals on {own} and {other} face each other on an open file");
        inspection.report(ErrorCode::FacingGenerals, Place::Square(first), message);
    }
}

//! The checks of draughts.

use super::inspection::Inspection;
use crate::error::ErrorCode;
use crate::game::GameType;
use crate::model::Side;
use crate::syntax::Place;

pub(super) fn check(inspection: &mut Inspection<'_>, game: GameType) {
    let has_its_size = inspection.size(Some((game.ranks, game.files)));
    inspection.letters("MK", |piece| piece);
    let pieces = inspection.position.pieces().filter(move |_| has_its_size);
    for (index, piece) in pieces.clone().filter(|&(index, _)| !game.is_played_on(index)) {
        let message = format!("`{piece}` stands on a square that is not played on in {game}");
        inspection.report(ErrorCode::UnplayedSquare, Place::Square(index), message);
    }
    for (index, piece) in pieces.filter(|&(index, _)| game.is_played_on(index)) {
        let crowning_row = if piece.side() == Side::First { 0 } else { game.ranks - 1 };
        if piece.kind() == b'M' && index / game.files == crowning_row {
            let message = format!("the man on {} would have been crowned", inspection.name(index));
            inspection.report(ErrorCode::UncrownedMan, Place::Square(index), message);
        }
    }
    for side in Side::BOTH {
        let (count, place) = inspection
            .count(|place, piece| piece.side() == side && matches!(place, Place::Square(_)));
        if let Some(most) = game.men().filter(|&most| has_its_size && count > most) {
            let colour = if (side == Side::First) == game.white_starts { "White" } else { "Black" };
            let message = format!("{colour} has {count} pieces, and {game} starts with {most}");
            inspection.report(ErrorCode::TooManyMen, place, message);
        }
    }
}

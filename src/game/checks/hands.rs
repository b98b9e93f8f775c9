//! What a hand may hold. An engine loads only what the game's own notation can write there.

use super::inspection::{Finding, Inspection};
use crate::error::ErrorCode;
use crate::game::Rules;
use crate::model::{HandItem, Piece, Side};
use crate::syntax::Place;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Holds {
    /// Its player's own pieces, to be dropped.
    Drops,
    /// The other side's pieces, which are out of the game.
    Captives,
    /// FEN would take either for a pocket, which the game does not have.
    Nothing,
}

impl Holds {
    pub fn of(rules: &Rules) -> Self {
        match (rules.has_pockets, rules.keeps_pockets()) {
            (true, _) => Self::Drops,
            (false, false) => Self::Captives,
            (false, true) => Self::Nothing,
        }
    }
}

pub(super) fn check(inspection: &mut Inspection<'_>, holds: [Holds; 2]) {
    let (position, game) = (inspection.position, inspection.game);
    for side in Side::BOTH {
        for &HandItem { piece, .. } in position.hand(side) {
            let place = Place::Held(side, piece);
            // Nothing more is said of a piece that the game does not have.
            let is_foreign =
                |found: &Finding| (found.code, found.place) == (ErrorCode::ForeignPiece, place);
            if inspection.findings.iter().any(is_foreign) {
                continue;
            }
            let is_a_king = Some(piece.kind()) == game.rules().royal_letter();
            let unmarked = piece.keeping(if is_a_king { Piece::TERMINAL } else { 0 });
            let (code, why) = match (holds[side as usize], piece.side() == side) {
                (Holds::Drops, _) if is_a_king => (ErrorCode::KingCount, "a king is never in hand"),
                _ if piece != unmarked => {
                    (ErrorCode::ImpossibleMark, "a piece in hand has no state or other mark")
                }
                (Holds::Drops, false) => {
                    (ErrorCode::WrongHand, "it is the other side's, and cannot be dropped")
                }
                (Holds::Captives, true) => (
                    ErrorCode::WrongHand,
                    "that player has no drops, and holds only what has been captured",
                ),
                (Holds::Nothing, _) => (ErrorCode::WrongHand, "this game has no hands"),
                (Holds::Drops, true) | (Holds::Captives, false) => continue,
            };
            let piece = inspection.spell(piece);
            inspection.report(
                code,
                place,
                format!("the {side} player's `{piece}` in hand cannot be: {why}"),
            );
        }
    }
}

//! The checks of chess and crazyhouse.

use super::inspection::{Inspection, Place};
use crate::error::ErrorCode;
use crate::game::Game;
use crate::game::chess::{Rights, colour, kings_in_check, square_name};
use crate::model::{Piece, State};

pub(super) fn check(inspection: &mut Inspection<'_>) {
    let position = inspection.position;
    for (index, piece) in position.pieces() {
        if piece.kind() == b'P' && !(8..56).contains(&index) {
            let message = format!("a pawn stands on {}, on a back rank", square_name(index));
            inspection.report(ErrorCode::PawnOnBackRank, Place::Square(index), message);
        }
    }
    let waiting = !position.turn();
    for king in kings_in_check(position.squares(), waiting) {
        let (waiting, active) = (colour(waiting), colour(!waiting));
        let message =
            format!("{waiting} is in check on {}, but {active} is to move", square_name(king));
        inspection.report(ErrorCode::WaitingSideInCheck, Place::Square(king), message);
    }
    marks(inspection);
}

/// A mark that is there must be true. One that is left out is no finding.
fn marks(inspection: &mut Inspection<'_>) {
    let position = inspection.position;
    let mut false_claims = Vec::new();
    let rights = Rights::from_marks(position.squares(), position.turn(), |index, why| {
        false_claims.push((index, why.to_owned()));
    });
    let unmarked = |square: &Option<Piece>| square.map(|piece| piece.with_state(State::Normal));
    let mut truth: Vec<_> = position.squares().iter().map(unmarked).collect();
    rights.mark(&mut truth, position.turn());

    for (place, piece, _) in inspection.all_pieces() {
        let (whereabouts, true_state, claim) = match place {
            Place::Square(index) => (
                format!("on {}", square_name(index)),
                truth[index].map(Piece::state),
                false_claims.iter().find(|(claimed, _)| *claimed == index),
            ),
            _ => ("in hand".into(), None, None),
        };
        let can_be_promoted = inspection.game == Game::Crazyhouse
            && true_state.is_some()
            && !b"KP".contains(&piece.kind());
        let why = match (piece.kind(), piece.state()) {
            (kind, _) if piece.is_terminal() && kind != b'K' => "only a king is terminal",
            _ if piece.is_derived() && !can_be_promoted => {
                "`'` is for a promoted piece on a crazyhouse board"
            }
            (_, state) if state == State::Normal || Some(state) == true_state => continue,
            _ if true_state.is_none() => "a piece in hand has no state",
            (b'R', _) | (b'P', State::Diminished) if claim.is_some() => {
                claim.map_or("", |(_, why)| why)
            }
            (b'R', State::Enhanced) => "it could not castle now",
            (b'R', State::Diminished) => "nothing blocks its castling",
            (b'P', State::Enhanced) => "it is not on its home rank",
            (b'P', State::Diminished) => "it cannot legally be taken en passant",
            (b'K', State::Diminished) => "it is not in check",
            _ => "chess gives that mark no meaning",
        };
        inspection.report(
            ErrorCode::ImpossibleMark,
            place,
            format!("`{piece}` {whereabouts} cannot be: {why}"),
        );
    }
}

//! The checks of chess and the games like it.

use super::inspection::{Inspection, Place};
use crate::error::ErrorCode;
use crate::game::Class;
use crate::game::chess::{Grid, Rights, colour, kings_in_check};
use crate::model::{Piece, Side, State};

/// The pawns of `horde` may stand on their own first rank.
pub(super) fn pawn_ranks(inspection: &mut Inspection<'_>, horde: Option<Side>) {
    let grid = Grid::of(inspection.position.squares());
    for (index, pawn) in inspection.position.pieces().filter(|(_, piece)| piece.kind() == b'P') {
        let rank = grid.rank(pawn.side(), index);
        if rank == 8 || (rank == 1 && horde != Some(pawn.side())) {
            let message = format!("a pawn stands on {}, on a back rank", grid.name(index));
            inspection.report(ErrorCode::PawnOnBackRank, Place::Square(index), message);
        }
    }
}

pub(super) fn waiting_side(inspection: &mut Inspection<'_>) {
    let (squares, waiting) = (inspection.position.squares(), !inspection.position.turn());
    for king in kings_in_check(squares, waiting) {
        let (waiting, active, square) =
            (colour(waiting), colour(!waiting), Grid::of(squares).name(king));
        let message = format!("{waiting} is in check on {square}, but {active} is to move");
        inspection.report(ErrorCode::WaitingSideInCheck, Place::Square(king), message);
    }
}

/// A mark that is there must be true. One that is left out is no finding.
pub(super) fn marks(inspection: &mut Inspection<'_>) {
    let (position, rules) = (inspection.position, inspection.game.rules());
    let grid = Grid::of(position.squares());
    let mut false_claims = Vec::new();
    let rights = Rights::from_marks(grid, position.turn(), rules, |index, why| {
        false_claims.push((index, why));
    });
    let unmarked = |square: &Option<Piece>| square.map(|piece| piece.with_state(State::Normal));
    let mut truth: Vec<_> = position.squares().iter().map(unmarked).collect();
    rights.mark(&mut truth, position.turn(), rules.class);

    for (place, piece, _) in inspection.all_pieces() {
        let (whereabouts, true_state, claim) = match place {
            Place::Square(index) => (
                format!("on {}", grid.name(index)),
                truth[index].map(Piece::state),
                false_claims.iter().find(|(claimed, _)| *claimed == index),
            ),
            _ => ("in hand".into(), None, None),
        };
        let can_be_promoted = rules.marks & Piece::DERIVED != 0
            && true_state.is_some()
            && !b"KP".contains(&piece.kind());
        let why = match (piece.kind(), piece.state()) {
            (b'K', _) if piece.is_terminal() && rules.king.is_none() => {
                "this game has no terminal piece"
            }
            (kind, _) if piece.is_terminal() && kind != b'K' => "only a king is terminal",
            _ if piece.is_derived() && !can_be_promoted => {
                "`'` is for a promoted piece on a crazyhouse board"
            }
            (_, state) if state == State::Normal || Some(state) == true_state => continue,
            _ if true_state.is_none() => "a piece in hand has no state",
            (b'R', _) | (b'P', State::Diminished) if claim.is_some() => {
                claim.map_or("", |(_, why)| why)
            }
            (b'R', State::Enhanced) | (b'K', State::Diminished) if rules.class == Class::Rights => {
                "this game has no such mark"
            }
            (b'R', State::Enhanced) => "it could not castle now",
            (b'R', State::Diminished) => "nothing blocks its castling",
            (b'P', State::Enhanced) => "it is not on its home rank",
            (b'P', State::Diminished) if rules.class == Class::Rights => {
                "no enemy pawn stands beside it"
            }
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

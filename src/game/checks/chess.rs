//! The checks of chess and the games like it.

use super::inspection::Inspection;
use crate::error::ErrorCode;
use crate::game::Class;
use crate::game::chess::{Attacks, Grid, Rights, colour, sanki};
use crate::model::{Piece, Side, Squares, State};
use crate::ones::ones;
use crate::prelude::*;
use crate::syntax::Place;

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
    if let Some(board) = &inspection.board {
        let checked = board.kings_in_check(!inspection.position.turn(), board.occupied());
        report_waiting_side(inspection, checked);
    }
}

pub(super) fn report_waiting_side(inspection: &mut Inspection<'_>, checked: u64) {
    let (squares, waiting) = (inspection.position.squares(), !inspection.position.turn());
    for king in ones(checked) {
        let (waiting, active, square) =
            (colour(waiting), colour(!waiting), Grid::of(squares).name(king));
        let message = format!("{waiting} is in check on {square}, but {active} is to move");
        inspection.report(ErrorCode::WaitingSideInCheck, Place::Square(king), message);
    }
}

/// A mark that is there must be true. One that is left out is no finding.
pub(super) fn marks(inspection: &mut Inspection<'_>) {
    let (position, rules) = (inspection.position, inspection.game.rules());
    let roles = if rules.class == Class::Sanki {
        sanki::roles(position.squares())
    } else {
        position.squares().into()
    };
    let grid = Grid::of(&roles);
    let mut false_claims = Vec::new();
    let rights = Rights::from_marks(grid, position.turn(), rules, |index, why| {
        false_claims.push((index, why));
    });
    let unmarked = |square: &Option<Piece>| square.map(|piece| piece.with_state(State::Normal));
    let mut truth: Squares = position.squares().iter().map(unmarked).collect();
    rights.mark_for(rules.class, &mut truth, position.turn());

    for ((index, piece), role) in
        position.pieces().zip(roles.iter().flatten().map(|role| role.kind()))
    {
        let true_state = truth[index].map(Piece::state);
        let claim = false_claims.iter().find(|(claimed, _)| *claimed == index);
        let can_be_promoted =
            rules.marks & Piece::DERIVED != 0 && role != b'P' && Some(role) != rules.king;
        let why = match (role, piece.state()) {
            (b'K', _) if piece.is_terminal() && rules.king.is_none() => {
                "this game has no terminal piece"
            }
            (kind, _) if piece.is_terminal() && kind != b'K' => "only a king is terminal",
            _ if piece.is_derived() && !can_be_promoted => {
                "that mark is for a promoted piece, in a game such as crazyhouse"
            }
            (_, state) if state == State::Normal || Some(state) == true_state => continue,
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
        let (piece, square) = (inspection.spell(piece), grid.name(index));
        let message = format!("`{piece}` on {square} cannot be: {why}");
        inspection.report(ErrorCode::ImpossibleMark, Place::Square(index), message);
    }
}

//! The checks of chess and the games like it.

use super::inspection::{Inspection, Place};
use crate::error::ErrorCode;
use crate::game::Class;
use crate::game::chess::{BACK_RANKS, Board, Grid, KING, PAWN, Rights, colour};
use crate::model::{Piece, Side, Squares, State};
use crate::ones::ones;

/// The pawns of `horde` may stand on their own first rank.
pub(super) fn pawn_ranks(inspection: &mut Inspection<'_>, horde: Option<Side>) {
    if inspection
        .board
        .is_some_and(|board| board.kinds[PAWN] & (BACK_RANKS[0] | BACK_RANKS[1]) == 0)
    {
        return;
    }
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
    for king in
        ones(inspection.board.map_or(0, |board| board.kings_in_check(waiting, board.occupied())))
    {
        let (waiting, active, square) =
            (colour(waiting), colour(!waiting), Grid::of(squares).name(king));
        let message = format!("{waiting} is in check on {square}, but {active} is to move");
        inspection.report(ErrorCode::WaitingSideInCheck, Place::Square(king), message);
    }
}

/// A mark that is there must be true. One that is left out is no finding.
pub(super) fn marks(inspection: &mut Inspection<'_>) {
    let (position, rules) = (inspection.position, inspection.game.rules());
    if inspection.board.is_some_and(|board| has_true_marks(inspection, &board)) {
        return;
    }
    let grid = Grid::of(position.squares());
    let mut false_claims = Vec::new();
    let rights = Rights::from_marks(grid, position.turn(), rules, |index, why| {
        false_claims.push((index, why));
    });
    let unmarked = |square: &Option<Piece>| square.map(|piece| piece.with_state(State::Normal));
    let mut truth: Squares = position.squares().iter().map(unmarked).collect();
    rights.mark_for(rules.class, &mut truth, position.turn());

    for (place, piece, _) in inspection.all_pieces() {
        let index = if let Place::Square(index) = place { Some(index) } else { None };
        let true_state = index.and_then(|index| truth[index]).map(Piece::state);
        let claim = false_claims.iter().find(|(claimed, _)| Some(*claimed) == index);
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
        let whereabouts =
            index.map_or("in hand".into(), |index| format!("on {}", grid.name(index)));
        inspection.report(
            ErrorCode::ImpossibleMark,
            place,
            format!("`{piece}` {whereabouts} cannot be: {why}"),
        );
    }
}

/// Whether `marks` would surely find nothing.
fn has_true_marks(inspection: &Inspection<'_>, board: &Board) -> bool {
    let (position, rules) = (inspection.position, inspection.game.rules());
    let mut are_claims_true = true;
    let grid = Grid::with_board(position.squares(), board);
    let rights = Rights::from_marks(grid, position.turn(), rules, |_, _| are_claims_true = false);
    let truth = board.states(rights, position.turn());
    let false_marks = board.enhanced & !truth.enhanced
        | board.diminished & !truth.diminished
        | board.terminal & !board.kinds[KING]
        | board.derived;
    rules.class == Class::Chess
        && are_claims_true
        && false_marks == 0
        && inspection.has_empty_hands()
}

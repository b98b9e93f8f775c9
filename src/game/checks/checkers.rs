//! Checks that no move of chess could have given.

use super::inspection::Inspection;
use crate::error::ErrorCode;
use crate::game::chess::{Attacks, Board, KING, KNIGHT, PAWN, REACH, colour, double_step};
use crate::model::Side;
use crate::ones::ones;
use crate::prelude::*;
use crate::syntax::Place;

/// `en_passant_file` is the file of a pawn that is known to have just made a double step, marked or not.
pub(super) fn of_one_move(inspection: &mut Inspection<'_>, en_passant_file: Option<usize>) {
    report_if(inspection, |board, turn| beyond_one_move(board, turn, en_passant_file));
}

pub(super) fn none(inspection: &mut Inspection<'_>) {
    report_if(inspection, |_, _| Some("no move of this game may give check"));
}

/// Why no single move can have given the check that the side to move is in, if none can.
pub(super) fn beyond_one_move(
    board: &Board,
    turn: Side,
    en_passant_file: Option<usize>,
) -> Option<&'static str> {
    let (king, checkers) = king_and_checkers(board, turn)?;
    let marked = ones(board.pieces(!turn, PAWN) & board.diminished)
        .find(|&pawn| pawn == double_step(turn, pawn % 8)[0]);
    let near = checkers & (board.kinds[PAWN] | board.kinds[KNIGHT] | board.kinds[KING]);
    match (checkers.count_ones(), en_passant_file.or(marked.map(|pawn| pawn % 8))) {
        (3.., _) => Some("one move gives at most two checks"),
        _ if near.count_ones() > 1 => Some("neither piece can have been uncovered"),
        (2, _) if REACH[king].lines.iter().any(|line| checkers & !line == 0) => {
            Some("both pieces are on one line with it")
        }
        (count, Some(file)) => {
            let [pawn, _, home] = double_step(turn, file);
            let before = board.attackers(!turn, king, board.occupied() ^ 1 << pawn | 1 << home);
            let explains = count == 1 && (checkers == 1 << pawn || before == 0);
            (!explains)
                .then_some("the last move was a pawn's double step, which does not give that")
        }
        _ => None,
    }
}

/// If the side to move has one king and it is in check: its square, and the pieces that give check.
fn king_and_checkers(board: &Board, turn: Side) -> Option<(usize, u64)> {
    let kings = Some(board.pieces(turn, KING)).filter(|kings| kings.is_power_of_two())?;
    let king = kings.trailing_zeros() as usize;
    let checkers = board.attackers(!turn, king, board.occupied());
    (checkers != 0).then_some((king, checkers))
}

fn report_if(inspection: &mut Inspection<'_>, why: impl Fn(&Board, Side) -> Option<&'static str>) {
    let turn = inspection.position.turn();
    if let Some(board) = &inspection.board
        && let Some((king, checkers)) = king_and_checkers(board, turn)
        && let Some(why) = why(board, turn)
    {
        let from: Vec<String> = ones(checkers).map(|checker| inspection.name(checker)).collect();
        let (side, square, from) = (colour(turn), inspection.name(king), from.join(" and "));
        let message = format!("{side} cannot be in check on {square} from {from}: {why}");
        inspection.report(ErrorCode::ImpossibleCheck, Place::Square(king), message);
    }
}

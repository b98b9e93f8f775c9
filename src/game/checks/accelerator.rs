//! The fast path for the checks of chess: it only ever says that there is no finding.
//!
//! Each check is a few operations on bitboards, with no message and no loop over squares. If one fails
//! or is not known here, the checks beside this file go through the position, and say what is wrong.
//!
//! ```text
//! pawns               00000000 11111111 … 00010000
//! back ranks          11111111 00000000 … 11111111
//! pawns & back ranks  00000000 00000000 … 00010000     not empty, so not clean
//! ```

use super::checkers;
use super::material::Tally;
use crate::game::chess::{
    Attacks, BACK_RANKS, BISHOP, Board, Grid, HOME_RANKS, KINDS, KING, LIGHT_SQUARES, PAWN, Rights,
    States,
};
use crate::game::rules::Check;
use crate::game::{Class, Rules};
use crate::model::{Piece, Position, Side};

/// If the size, the letters and the hands are surely right: the game's checks from the first that may fail.
pub(super) fn in_doubt(
    position: &Position,
    rules: &Rules,
    en_passant_file: Option<usize>,
) -> Option<&'static [Check]> {
    in_doubt_on(position, &board(position, rules)?, rules, en_passant_file)
}

/// Whether the position has only the pieces of chess, and no mark that is false.
pub(crate) fn are_marks_surely_true(position: &Position, rules: &Rules) -> bool {
    board(position, rules).is_some_and(|board| {
        has_plain_pieces(position, &board, rules) && has_true_marks(position, &board, rules)
    })
}

fn board(position: &Position, rules: &Rules) -> Option<Board> {
    (rules.class == Class::Chess && position.shape.as_rectangle() == Some((8, 8)))
        .then(|| Board::of(&position.squares))
}

/// `board` has the 8×8 squares of `position`. `en_passant_file` is the file of a double step that has no mark.
pub(crate) fn is_clean(
    position: &Position,
    board: &Board,
    rules: &Rules,
    en_passant_file: Option<usize>,
) -> bool {
    in_doubt_on(position, board, rules, en_passant_file).is_some_and(<[Check]>::is_empty)
}

fn in_doubt_on(
    position: &Position,
    board: &Board,
    rules: &Rules,
    en_passant_file: Option<usize>,
) -> Option<&'static [Check]> {
    let turn = position.turn();
    let passes = |check: &Check| match *check {
        Check::Kings => Side::BOTH.iter().all(|&side| board.pieces(side, KING).is_power_of_two()),
        Check::PawnRanks => board.kinds[PAWN] & (BACK_RANKS[0] | BACK_RANKS[1]) == 0,
        Check::WaitingSide => board.kings_in_check(!turn, board.occupied()) == 0,
        Check::ChessMarks => has_true_marks(position, board, rules),
        Check::Checkers => checkers::beyond_one_move(board, turn, en_passant_file).is_none(),
        Check::Armies(armies) => Side::BOTH.iter().all(|&side| {
            tally(position, board, rules, Some(side)).excess(armies[side as usize]).is_none()
        }),
        Check::SharedArmy(army) => tally(position, board, rules, None).excess(army).is_none(),
        _ => false,
    };
    (rules.class == Class::Chess && has_plain_pieces(position, board, rules))
        .then(|| &rules.checks[rules.checks.iter().take_while(|check| passes(check)).count()..])
}

/// Those of chess, and in hand no king and no mark. A pocket holds its player's own pieces, and any
/// other hand the other's.
fn has_plain_pieces(position: &Position, board: &Board, rules: &Rules) -> bool {
    board.foreign() == 0
        && Side::BOTH.into_iter().all(|side| {
            let owner = if rules.has_pockets { side } else { !side };
            let is_plain =
                |piece| KINDS[..KING].iter().any(|&kind| piece == Piece::of(owner.case(kind)));
            position.hand(side).iter().all(|item| is_plain(item.piece))
        })
}

fn has_true_marks(position: &Position, board: &Board, rules: &Rules) -> bool {
    let [pawns, .., kings] = board.kinds;
    let may_be_promoted = if rules.marks & Piece::DERIVED == 0 { 0 } else { !(pawns | kings) };
    let at_home = pawns & (board.sides[0] & HOME_RANKS[0] | board.sides[1] & HOME_RANKS[1]);
    let mut false_states = board.enhanced & !at_home | board.diminished;
    // Only the other states depend on what is attacked.
    if false_states != 0 {
        let (grid, mut false_claims) = (Grid::with_board(position.squares(), board), 0);
        let rights =
            Rights::from_marks(grid, position.turn(), rules, |index, _| false_claims |= 1 << index);
        let truth = States::of(board, rights, position.turn());
        false_states =
            false_claims | board.enhanced & !truth.enhanced | board.diminished & !truth.diminished;
    }
    false_states | board.terminal & !kings | board.derived & !may_be_promoted == 0
}

/// The material of one side, or of both. The hands are plain, and the marks true.
fn tally(position: &Position, board: &Board, rules: &Rules, side: Option<Side>) -> Tally {
    let own = side.map_or(board.occupied(), |side| board.sides[side as usize]);
    let mut tally = Tally::default();
    // A king costs no pawn.
    for kind in 0..KING {
        tally.kinds[kind] = (board.kinds[kind] & own & !board.derived).count_ones();
    }
    if side.is_some() {
        let bishops = board.kinds[BISHOP] & own;
        tally.bishops = [bishops & !LIGHT_SQUARES, bishops & LIGHT_SQUARES].map(u64::count_ones);
    }
    if rules.has_pockets {
        tally.marked = (board.derived & own).count_ones();
        let holders =
            Side::BOTH.into_iter().filter(|&holder| side.is_none_or(|side| side == holder));
        for item in holders.flat_map(|holder| position.hand(holder)) {
            let kind = KINDS.iter().position(|&kind| kind == item.piece.kind());
            tally.kinds[kind.unwrap_or(PAWN)] += item.count;
        }
    }
    tally
}

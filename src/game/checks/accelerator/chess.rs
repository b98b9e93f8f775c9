//! The checks of chess, on bitboards.

use super::screen::{Screened, meets};
use crate::accelerator::Transpose;
use crate::game::checks::checkers;
use crate::game::checks::material::Tally;
use crate::game::chess::{
    BACK_RANKS, BISHOP, Board, Chess, HOME_RANKS, KINDS, KING, LIGHT_SQUARES, PAWN, REACH, ROOK,
    Rights,
};
use crate::game::{Check, Class, Rules};
use crate::model::{Piece, Position, Side};

/// A position that has only the pieces of chess, and rights that can be true.
pub(crate) struct Setup<'a> {
    pub board: &'a Board,
    pub rights: Rights,
    /// They hold no king, and are empty in a game without pockets.
    pub pockets: [[u8; 6]; 2],
    pub turn: Side,
    pub rules: &'a Rules,
}

impl Screened for Chess {
    #[inline(always)]
    fn is_clean(&self, rules: &Rules, _: impl Transpose) -> bool {
        let Self { pockets, turn, .. } = *self;
        let has_plain_pockets = match rules.has_pockets {
            true => pockets[0][KING] | pockets[1][KING] == 0,
            false => pockets == [[0; 6]; 2],
        };
        let Ok((board, rights)) = self.board_and_rights(rules) else { return false };
        has_plain_pockets && Setup { board: &board, rights, pockets, turn, rules }.is_clean()
    }
}

pub(super) fn in_doubt(
    position: &Position,
    rules: &Rules,
    en_passant_file: Option<usize>,
) -> Option<&'static [Check]> {
    let board = board(position, rules)?;
    let setup = Setup::of(position, &board, rules, en_passant_file)?;
    Some(&rules.checks[setup.passed()..])
}

/// Whether the position has only the pieces of chess, and no mark that is false.
pub(crate) fn are_marks_surely_true(position: &Position, rules: &Rules) -> bool {
    board(position, rules).is_some_and(|board| {
        Setup::of(position, &board, rules, None).is_some_and(|setup| setup.has_true_marks())
    })
}

/// `board` has the 8×8 squares of `position`. `en_passant_file` is the file of a double step that has no mark.
pub(crate) fn is_clean(
    position: &Position,
    board: &Board,
    rules: &Rules,
    en_passant_file: Option<usize>,
) -> bool {
    rules.class == Class::Chess
        && Setup::of(position, board, rules, en_passant_file)
            .is_some_and(|setup| setup.passed() == rules.checks.len())
}

fn board(position: &Position, rules: &Rules) -> Option<Board> {
    (rules.class == Class::Chess && position.shape.as_rectangle() == Some((8, 8)))
        .then(|| Board::of(&position.squares))
}

/// The rights that a board's marks claim, if they can all be true.
#[inline(always)]
pub(crate) fn claimed_rights(board: &Board, turn: Side, rules: &Rules) -> Option<Rights> {
    let (rooks, pawns) = (board.claims() & board.kinds[ROOK], board.claims() & board.kinds[PAWN]);
    let passed = if turn == Side::First { pawns >> 8 } else { pawns << 8 };
    Rights::of_squares(board, rooks, passed, turn, rules).ok()
}

impl<'a> Setup<'a> {
    /// `None` unless each hand has only unmarked pieces and no king: its player's own in a game with
    /// pockets, and else the other player's.
    fn of(
        position: &Position,
        board: &'a Board,
        rules: &'a Rules,
        en_passant_file: Option<usize>,
    ) -> Option<Self> {
        let (turn, mut pockets) = (position.turn, [[0; 6]; 2]);
        for side in Side::BOTH {
            let owner = if rules.has_pockets { side } else { !side };
            for item in position.hand(side) {
                let kind = KINDS[..KING]
                    .iter()
                    .position(|&kind| item.piece == Piece::of(owner.case(kind)))?;
                pockets[side as usize][kind] = item.count as u8 * u8::from(rules.has_pockets);
            }
        }
        let mut rights = claimed_rights(board, turn, rules).filter(|_| board.foreign() == 0)?;
        rights.en_passant_file = rights.en_passant_file.or(en_passant_file);
        Some(Self { board, rights, pockets, turn, rules })
    }

    /// How many of the game's checks pass before the first that may fail.
    fn passed(&self) -> usize {
        self.rules.checks.iter().take_while(|&&check| self.passes(check)).count()
    }

    #[inline(always)]
    pub fn is_clean(&self) -> bool {
        for &check in self.rules.checks {
            if !self.passes(check) {
                return false;
            }
        }
        true
    }

    #[inline(always)]
    fn passes(&self, check: Check) -> bool {
        let Self { board, turn, .. } = *self;
        let kings = [board.pieces(Side::First, KING), board.pieces(Side::Second, KING)];
        let on_back_ranks = board.kinds[PAWN] & (BACK_RANKS[0] | BACK_RANKS[1]);
        match check {
            Check::Kings => kings[0].is_power_of_two() & kings[1].is_power_of_two(),
            Check::PawnRanks => on_back_ranks == 0,
            Check::Horde => {
                let strays = on_back_ranks & !(board.sides[0] & BACK_RANKS[0]);
                kings[0] | strays == 0 && kings[1].is_power_of_two()
            }
            Check::WaitingSide => !self.may_be_in_check(!turn),
            Check::NoCheckAtAll => !self.may_be_in_check(turn),
            Check::ChessMarks => self.has_true_marks(),
            Check::Checkers => {
                !self.may_be_in_check(turn)
                    || checkers::beyond_one_move(board, turn, self.rights.en_passant_file).is_none()
            }
            Check::Armies([first, second]) => {
                self.tally(Some(Side::First)).is_within(first)
                    & self.tally(Some(Side::Second)).is_within(second)
            }
            Check::SharedArmy(army) => self.tally(None).is_within(army),
            _ => false,
        }
    }

    /// It is exact unless the side has several kings.
    #[inline(always)]
    fn may_be_in_check(&self, side: Side) -> bool {
        let (board, king) = (self.board, self.board.pieces(side, KING));
        if !king.is_power_of_two() {
            return king != 0;
        }
        let (square, enemies) = (king.trailing_zeros() as usize, board.sides[!side as usize]);
        let [_, _, bishops, rooks, queens, _] = board.kinds;
        let slides = |line: u64, sliders: u64| {
            meets(king.into(), line.into(), board.occupied().into(), (sliders & enemies).into())
        };
        let [rank, file, falling, rising] = REACH[square].lines;
        (board.steppers(!side, square) & enemies != 0)
            | slides(rank, rooks | queens)
            | slides(file, rooks | queens)
            | slides(falling, bishops | queens)
            | slides(rising, bishops | queens)
    }

    #[inline(always)]
    fn has_true_marks(&self) -> bool {
        let Self { board, rules, .. } = *self;
        let [pawns, .., kings] = board.kinds;
        let may_be_terminal = if rules.king.is_some() { kings } else { 0 };
        let may_be_promoted = if rules.marks & Piece::DERIVED == 0 { 0 } else { !(pawns | kings) };
        let at_home = pawns & (board.sides[0] & HOME_RANKS[0] | board.sides[1] & HOME_RANKS[1]);
        // `+` on a pawn on its home rank is always true, so attacks are computed only if another piece
        // has `+` or `-`.
        let (enhanced, diminished) = (board.enhanced & !at_home, board.diminished);
        board.terminal & !may_be_terminal | board.derived & !may_be_promoted == 0
            && (enhanced | diminished == 0 || self.has_true_states(enhanced, diminished))
    }

    fn has_true_states(&self, enhanced: u64, diminished: u64) -> bool {
        let Self { board, rights, turn, rules, .. } = *self;
        let truth = board.with_marks(rights, turn, rules);
        enhanced & !truth.enhanced | diminished & !truth.diminished == 0
    }

    /// The material of one side, or of both.
    #[inline(always)]
    fn tally(&self, side: Option<Side>) -> Tally {
        let board = self.board;
        let own = side.map_or(board.occupied(), |side| board.sides[side as usize]);
        let mut tally = Tally::default();
        for kind in 0..KINDS.len() {
            let held = |side: Side| u32::from(self.pockets[side as usize][kind]);
            let held = side.map_or(held(Side::First) + held(Side::Second), held);
            tally.kinds[kind] = (board.kinds[kind] & own & !board.derived).count_ones() + held;
        }
        if side.is_some() {
            let bishops = board.kinds[BISHOP] & own;
            tally.bishops =
                [(bishops & !LIGHT_SQUARES).count_ones(), (bishops & LIGHT_SQUARES).count_ones()];
        }
        tally.marked = (board.derived & own).count_ones();
        tally
    }
}

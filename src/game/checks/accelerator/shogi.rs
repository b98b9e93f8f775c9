//! The checks of shogi, on bitboards. Bit `i` is square `i` of the view, so a file is nine bits in a
//! row, with the top rank lowest.

use super::screen::{Screened, meets};
use crate::accelerator::{Transpose, wide_planes};
use crate::game::views::Shogi;
use crate::game::{Check, Rules};
use crate::model::Side;

/// How many of each kind a set has, by its number less 1.
const SET: [u32; 7] = [18, 4, 4, 4, 2, 2, 4];

const BOARD: u128 = (1 << 81) - 1;
const TOP_RANK: u128 = BOARD / 0x1ff;
const BOTTOM_RANK: u128 = TOP_RANK << 8;

struct Bitboards {
    sides: [u128; 2],
    /// By their number less 1, promoted or not.
    kinds: [u128; 7],
    kings: u128,
    promoted: u128,
}

impl Screened for Shogi {
    #[inline(always)]
    fn is_clean(&self, rules: &Rules, transpose: impl Transpose) -> bool {
        Bitboards::of(&self.squares, transpose).is_some_and(|board| {
            board.has_its_kings(rules)
                & board.is_within_a_set(&self.hands)
                & board.can_all_move()
                & board.has_no_two_pawns_on_a_file()
                && !board.is_in_check(!self.turn)
        })
    }
}

impl Bitboards {
    /// `None` if a byte is no piece's number.
    #[inline(always)]
    fn of(squares: &[u8; 81], transpose: impl Transpose) -> Option<Self> {
        let [one, two, four, eight, second, high @ ..] = wide_planes(squares, transpose);
        let (below_eight, occupied) = (one | two | four, one | two | four | eight);
        let plane =
            |plane: u128, number: usize, bit: usize| if number & bit != 0 { plane } else { !plane };
        let kind = |number| plane(one, number, 1) & plane(two, number, 2) & plane(four, number, 4);
        // A promoted gold would be 15, and the second player's empty square 16.
        let invalid = high[0] | high[1] | high[2] | kind(7) & eight | second & !occupied;
        (invalid == 0).then_some(Self {
            sides: [occupied & !second, second],
            kinds: [kind(1), kind(2), kind(3), kind(4), kind(5), kind(6), kind(7)],
            kings: eight & !below_eight,
            promoted: eight & below_eight,
        })
    }

    #[inline(always)]
    fn has_its_kings(&self, rules: &Rules) -> bool {
        match [(self.kings & self.sides[0]).count_ones(), (self.kings & self.sides[1]).count_ones()]
        {
            [1, 1] => true,
            [0, 1] | [1, 0] => rules.checks.contains(&Check::TsumeKings),
            _ => false,
        }
    }

    #[inline(always)]
    fn is_within_a_set(&self, hands: &[[u8; 7]; 2]) -> bool {
        let mut is_within = true;
        for kind in 0..SET.len() {
            let held = u32::from(hands[0][kind]) + u32::from(hands[1][kind]);
            is_within &= self.kinds[kind].count_ones() + held <= SET[kind];
        }
        is_within
    }

    #[inline(always)]
    fn can_all_move(&self) -> bool {
        let [pawns, lances, knights, ..] = self.kinds;
        let on_last_rank = self.sides[0] & TOP_RANK | self.sides[1] & BOTTOM_RANK;
        let on_last_but_one = self.sides[0] & TOP_RANK << 1 | self.sides[1] & BOTTOM_RANK >> 1;
        ((pawns | lances | knights) & on_last_rank | knights & on_last_but_one) & !self.promoted
            == 0
    }

    #[inline(always)]
    fn has_no_two_pawns_on_a_file(&self) -> bool {
        const ABOVE_BOTTOM: u128 = BOARD & !BOTTOM_RANK;
        let mut is_right = true;
        for side in self.sides {
            let pawns = self.kinds[0] & side & !self.promoted;
            // Adding all ones to a file's first eight bits carries into its ninth if any of them is set.
            let files = (((pawns & ABOVE_BOTTOM) + ABOVE_BOTTOM) | pawns) & BOTTOM_RANK;
            is_right &= files.count_ones() == pawns.count_ones();
        }
        is_right
    }

    /// The side has one king, or none.
    #[inline(always)]
    fn is_in_check(&self, side: Side) -> bool {
        let (king, enemies) = (self.kings & self.sides[side as usize], self.sides[!side as usize]);
        let Some(reach) = REACH.get(king.trailing_zeros() as usize) else { return false };
        let Reach { file, rank, diagonals: [falling, rising], around, jumps, below } = *reach;
        // From these squares, an enemy goes forwards to the king.
        let facing = if side == Side::Second { below } else { !(below | rank) };

        let [pawns, lances, knights, silvers, bishops, rooks, golds] = self.kinds;
        let (plain, occupied) = (!self.promoted, self.sides[0] | self.sides[1]);
        let golds = golds | self.promoted & !(bishops | rooks);
        let steps = plain & (pawns & file & facing | silvers & (facing | falling | rising))
            | golds & (facing | file | rank)
            | self.kings
            | self.promoted & (bishops | rooks);
        ((steps & around | plain & knights & jumps & facing) & enemies != 0)
            | meets(king, file, occupied, enemies & (rooks | plain & lances & facing))
            | meets(king, rank, occupied, enemies & rooks)
            | meets(king, falling, occupied, enemies & bishops)
            | meets(king, rising, occupied, enemies & bishops)
    }
}

/// The squares that stand in each relation to a king's.
#[derive(Clone, Copy)]
struct Reach {
    file: u128,
    rank: u128,
    diagonals: [u128; 2],
    around: u128,
    /// A knight's jump away, for either side.
    jumps: u128,
    /// The squares below it in a diagram, towards the first player.
    below: u128,
}

static REACH: [Reach; 81] = {
    let mut all =
        [Reach { file: 0, rank: 0, diagonals: [0; 2], around: 0, jumps: 0, below: 0 }; 81];
    let mut pair = 0_i32;
    while pair < 81 * 81 {
        let (king, other) = (pair / 81, pair % 81);
        let (files, ranks) = (other / 9 - king / 9, other % 9 - king % 9);
        let reach = &mut all[king as usize];
        reach.file |= ((files == 0) as u128) << other;
        reach.rank |= ((ranks == 0) as u128) << other;
        reach.diagonals[0] |= ((files == ranks) as u128) << other;
        reach.diagonals[1] |= ((files == -ranks) as u128) << other;
        reach.around |= ((files.abs() <= 1 && ranks.abs() <= 1) as u128) << other;
        reach.jumps |= ((files.abs() == 1 && ranks.abs() == 2) as u128) << other;
        reach.below |= ((ranks > 0) as u128) << other;
        pair += 1;
    }
    all
};

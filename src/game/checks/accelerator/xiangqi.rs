//! The checks of xiangqi, on bitboards. Bit `i` is square `i` of the view, so a rank is nine bits in a
//! row, with Red's back rank lowest.

use super::screen::{Screened, meets};
use crate::accelerator::{Transpose, wide_planes};
use crate::game::moves::stray_in_xiangqi;
use crate::game::views::Xiangqi;
use crate::game::views::xiangqi::LAYOUT;
use crate::game::{Check, Rules};
use crate::model::{Piece, Side};

/// FEEN's letter for each kind and how many a player has of it, by its number less 1.
const SET: [(u8, u32); 7] =
    [(b'R', 2), (b'A', 2), (b'C', 2), (b'P', 5), (b'H', 2), (b'E', 2), (b'G', 1)];
const GENERAL: usize = 6;

const FIRST_RANK: u128 = 0x1ff;
const LEFT_FILE: u128 = ((1 << 90) - 1) / FIRST_RANK;

/// For each side and kind, the squares that its moves can never take it to.
const UNREACHABLE: [[u128; 7]; 2] = {
    let (mut all, mut case) = ([[0; 7]; 2], 0);
    while case < 2 * 7 * 90 {
        let (side, kind, index) = (case / (7 * 90), case / 90 % 7, case % 90);
        let piece = Piece::of(Side::BOTH[side].case(SET[kind].0));
        all[side][kind] |=
            (stray_in_xiangqi(piece, index).is_some() as u128) << LAYOUT.places[index];
        case += 1;
    }
    all
};

struct Bitboards {
    sides: [u128; 2],
    /// By their number less 1.
    kinds: [u128; 7],
}

impl Screened for Xiangqi {
    #[inline(always)]
    fn is_clean(&self, rules: &Rules, transpose: impl Transpose) -> bool {
        Bitboards::of(&self.squares, transpose).is_some_and(|board| {
            let has_a_general =
                |side: usize| (board.kinds[GENERAL] & board.sides[side]).is_power_of_two();
            // For janggi, the only test is that each side has one general.
            has_a_general(0) & has_a_general(1)
                && (!rules.checks.contains(&Check::Xiangqi)
                    || board.has_possible_armies() && !board.is_in_check(!self.turn))
        })
    }
}

impl Bitboards {
    /// `None` if a byte is no piece's number.
    #[inline(always)]
    fn of(squares: &[u8; 90], transpose: impl Transpose) -> Option<Self> {
        let [one, two, four, second, high @ ..] = wide_planes(squares, transpose);
        let occupied = one | two | four;
        let plane =
            |plane: u128, number: usize, bit: usize| if number & bit != 0 { plane } else { !plane };
        let kind = |number| plane(one, number, 1) & plane(two, number, 2) & plane(four, number, 4);
        let invalid = high[0] | high[1] | high[2] | high[3] | second & !occupied;
        (invalid == 0).then_some(Self {
            sides: [occupied & !second, second],
            kinds: [kind(1), kind(2), kind(3), kind(4), kind(5), kind(6), kind(7)],
        })
    }

    /// Whether no player has too many of a kind, or a piece where it can never go.
    #[inline(always)]
    fn has_possible_armies(&self) -> bool {
        let mut is_possible = true;
        for (side, unreachable) in self.sides.into_iter().zip(UNREACHABLE) {
            for kind in 0..SET.len() {
                let pieces = self.kinds[kind] & side;
                is_possible &=
                    (pieces.count_ones() <= SET[kind].1) & (pieces & unreachable[kind] == 0);
            }
        }
        is_possible
    }

    /// Generals that face each other count as a check. The side's general is in its palace, so no
    /// shift here wraps round the board's edge.
    #[inline(always)]
    fn is_in_check(&self, side: Side) -> bool {
        let [chariots, _, cannons, soldiers, horses, _, generals] = self.kinds;
        let (general, enemies) = (generals & self.sides[side as usize], self.sides[!side as usize]);
        let (square, occupied) = (general.trailing_zeros(), self.sides[0] | self.sides[1]);
        let (file, rank) = (LEFT_FILE << (square % 9), FIRST_RANK << (square / 9 * 9));

        let ahead = if side == Side::First { general << 9 } else { general >> 9 };
        // A horse is blocked by a piece on the square that is diagonally next to the general.
        let [up_right, up_left, down_right, down_left] = [
            general << 10 & !occupied,
            general << 8 & !occupied,
            general >> 8 & !occupied,
            general >> 10 & !occupied,
        ];
        let jumps = (up_right | up_left) << 9
            | (down_right | down_left) >> 9
            | (up_right | down_right) << 1
            | (up_left | down_left) >> 1;
        let mut is_attacked =
            (soldiers & (ahead | general << 1 | general >> 1) | horses & jumps) & enemies != 0;
        for line in [file, rank] {
            is_attacked |= meets(general, line, occupied, enemies & (chariots | generals))
                | meets(
                    general,
                    line,
                    without_screens(general, line & occupied),
                    enemies & cannons,
                );
        }
        is_attacked
    }
}

/// The `pieces` of a line, without the nearest on each side of `from`, over which a cannon jumps.
#[inline(always)]
fn without_screens(from: u128, pieces: u128) -> u128 {
    let (above, below) = (pieces & !(from | (from - 1)), pieces & (from - 1));
    above & above.wrapping_sub(1) | below & !(1 << (below | 1).ilog2())
}

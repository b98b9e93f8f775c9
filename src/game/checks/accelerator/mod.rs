//! The fast path for the checks of chess, shogi and xiangqi: it only ever says that there is no finding.
//!
//! Each check is a few operations on bitboards, with no message and no loop over squares. If one fails
//! or is not known here, the checks in the folder above go through the position, and say what is wrong.
//!
//! ```text
//! pawns               00000000 11111111 … 00010000
//! back ranks          11111111 00000000 … 11111111
//! pawns & back ranks  00000000 00000000 … 00010000     not empty, so not clean
//! ```

pub(crate) mod chess;
mod shogi;
mod xiangqi;

use crate::accelerator::{Task, Transpose, run};
use crate::game::views::{Shogi, Xiangqi};
use crate::game::{Check, Class, Game, Rules};
use crate::model::Position;

/// A view whose checks have a fast path.
pub(crate) trait Screened {
    /// Whether each byte is valid, and the checks of `rules` would surely find nothing. The game must
    /// fit the view.
    fn is_clean(&self, rules: &Rules, transpose: impl Transpose) -> bool;
}

pub(crate) struct IsClean<'a, V>(pub &'a V, pub &'a Rules);

impl<V: Screened> Task for IsClean<'_, V> {
    type Output = bool;

    #[inline(always)]
    fn run(self, transpose: impl Transpose) -> bool {
        self.0.is_clean(self.1, transpose)
    }
}

/// If the size, the letters and the hands are surely right: the game's checks from the first that may fail.
pub(super) fn in_doubt(
    position: &Position,
    game: Game,
    en_passant_file: Option<usize>,
) -> Option<&'static [Check]> {
    let rules = game.rules();
    if rules.class == Class::Chess {
        return chess::in_doubt(position, rules, en_passant_file);
    }
    let is_clean = if rules.has_shogi_set() {
        run(IsClean(&Shogi::of(position, game).ok()?, rules))
    } else {
        game == Game::Xiangqi
            && position.hands.iter().all(|hand| hand.items().is_empty())
            && run(IsClean(&Xiangqi::of(position, game).ok()?, rules))
    };
    is_clean.then_some(&[])
}

/// Whether, going either way along `line` from the square `from`, the first piece is one of `wanted`.
#[inline(always)]
fn meets(from: u128, line: u128, occupied: u128, wanted: u128) -> bool {
    let (above, below) = (line & occupied & !(from | (from - 1)), line & occupied & (from - 1));
    // Of two sets with no bit in common, the one with the highest bit is the larger number.
    (above & above.wrapping_neg() & wanted != 0) | (below & wanted > below & !wanted)
}

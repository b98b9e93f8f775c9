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
mod screen;
mod shogi;
mod xiangqi;

pub(crate) use screen::{IsClean, Screened};

use crate::accelerator::run;
use crate::game::views::{Shogi, Xiangqi};
use crate::game::{Check, Class, Game};
use crate::model::Position;

/// Gives the checks that the definition must still run, which are none if all pass. `None` means that it
/// must run everything, from the board's size on.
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

//! The fast path of the engine calls: from a text straight to a view, with no `Position` between.
//!
//! `board` copies the placement to an array of piece numbers. `cursor` and `hands` take the short fields
//! after it. The array is then transposed into bit planes, on which `game/checks/accelerator/` makes the
//! checks. Each game's file joins those steps. A text with any fault or finding is left to the definition.

mod board;
mod chess;
mod cursor;
#[cfg(any(test, fuzzing))]
pub(crate) mod equality;
mod hands;
mod shogi;
mod task;
mod xiangqi;

pub(crate) use task::Accelerated;
pub(super) use task::{is_clean, parse};

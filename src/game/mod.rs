//! What is known of particular games: their boards, marks, checks, symmetries and square names.

mod census;
pub(crate) mod checks;
pub(crate) mod chess;
pub(crate) mod draughts;
mod identity;
pub(crate) mod listing;
mod marks;
mod moves;
mod names;
mod rules;
pub(crate) mod squares;
mod symmetry;
mod table;
pub(crate) mod views;

pub(crate) use census::Census;
pub use checks::check_game;
pub use draughts::GameType;
pub use identity::{Game, Variant};
pub(crate) use rules::{Castles, Check, Class, Rules, Spelling, Swap, letter_bit};
pub(crate) use symmetry::Symmetries;

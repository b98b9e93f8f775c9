//! Positions of shogi and xiangqi as their engines hold them: a number on each square.
//!
//! The chess view has bitboards instead, and is in `game/chess/`.

mod alphabet;
mod layout;
pub(crate) mod shogi;
pub(crate) mod xiangqi;

pub(crate) use alphabet::Alphabet;
pub(crate) use layout::Layout;
pub use shogi::Shogi;
pub use xiangqi::Xiangqi;

//! Positions as values, apart from any notation.

mod clocks;
mod hand;
mod limits;
mod nesting;
mod piece;
mod position;
mod shape;
mod side;
mod style;

pub use clocks::Clocks;
pub(crate) use hand::Hand;
pub use hand::HandItem;
pub use limits::{MAX_SQUARES, MAX_TEXT_LENGTH};
pub(crate) use limits::{check_text_length, too_many_squares};
pub(crate) use nesting::{Lacks, Nesting};
pub use piece::{Piece, State};
pub use position::Position;
pub(crate) use position::{Squares, empty, too_many_pieces};
pub(crate) use shape::Bound;
pub use shape::{Segment, Shape};
pub use side::Side;
pub use style::Style;

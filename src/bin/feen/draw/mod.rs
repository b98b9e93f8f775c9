//! Pictures of positions.

mod diagram;
mod reading;
pub mod svg;
pub mod terminal;

pub use diagram::Turn;
pub use reading::{Drawable, read};

//! Pictures of positions.

mod diagram;
pub mod terminal;

pub use diagram::Diagram;

//! Where C's pointers and numbers become Rust's values, and where panics stop.

mod buffer;
mod calls;
mod numbers;
mod pointers;
mod size_prefixed;

pub use buffer::*;
pub use calls::*;
pub use numbers::*;
pub use pointers::*;
pub use size_prefixed::*;

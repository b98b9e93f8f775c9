//! Where C's pointers and numbers become Rust's values, and where panics stop.

mod buffer;
mod calls;
mod growing;
mod numbers;
mod pointers;

pub use buffer::*;
pub use calls::*;
pub use growing::*;
pub use numbers::*;
pub use pointers::*;

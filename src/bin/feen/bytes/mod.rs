//! The first stage: from an argument to blocks of lines, with the encoding that they are in.

mod encoding;
mod lines;
mod source;

pub use encoding::Encoding;
pub use lines::{Line, Lines};
pub use source::{Source, is_position, open};

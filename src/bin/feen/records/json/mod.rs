//! JSON: a record on each line, or a whole document of any size.

mod document;
mod key;
mod line;
mod scanner;
mod sniff;

pub use document::Document;
pub use key::Key;
pub use line::fields;
pub use sniff::{Shape, goes_on, is_empty, sniff, starts};

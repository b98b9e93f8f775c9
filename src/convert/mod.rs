//! Reads, writes, converts and detects text in any notation.

#[cfg(feature = "accelerator")]
pub(crate) mod accelerator;
mod chess;
mod conversion;
pub(crate) mod detection;
mod findings;
mod packing;
pub(crate) mod reading;
mod results;
pub(crate) mod source;
pub(crate) mod writing;

pub use chess::read_chess;
pub use conversion::{Conversion, convert};
pub use findings::check_text;
pub use packing::{pack, unpack};
pub use reading::read;
pub use results::{ChessReading, Reading};
pub use source::{detect, parse_tree};
pub use writing::write;

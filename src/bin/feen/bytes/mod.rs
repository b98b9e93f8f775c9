//! The first stage: from an argument to blocks of whole lines.
//!
//! An archive is unpacked and UTF-16 becomes UTF-8, so that later stages can look for ASCII in bytes.
//! Neither loses anything: [`Encoding::restore`] gives the unpacked bytes back.

mod archive;
mod blocks;
mod encoding;
pub mod lines;
mod source;
mod zip;
mod zstd;

pub use blocks::{Block, Blocks, Content, RECORD_LIMIT};
pub use encoding::{Encoding, Text};
pub use source::{Source, is_position, open};

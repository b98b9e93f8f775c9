//! The first stage: from an argument to blocks of text.
//!
//! An archive is unpacked and UTF-16 becomes UTF-8, so that later stages can look for ASCII in bytes.
//! Neither loses anything: [`Encoding::restore`] gives the unpacked bytes back.

mod archive;
mod blocks;
mod encoding;
mod gzip;
pub mod lines;
mod source;
mod zip;
mod zstd;

pub use blocks::{Block, Blocks};
pub use encoding::{Encoding, Text};
pub use source::{Opened, Source, is_position, open};

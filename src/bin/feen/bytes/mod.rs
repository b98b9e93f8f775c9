//! The first stage: from an argument to blocks of text.
//!
//! An archive is unpacked and UTF-16 or a named encoding becomes UTF-8, as do training records,
//! so that later stages can look for ASCII in bytes.
//! Neither loses anything: [`Encoding::restore`] gives the unpacked bytes back.

mod archive;
mod blocks;
mod encoding;
mod gzip;
mod legacy;
pub mod lines;
mod source;
pub mod training;
mod zip;
mod zstd;

pub use blocks::{Block, Blocks};
pub use encoding::{Encoding, Text, may_be_double_byte};
pub use source::{Opened, Source, is_position, open};

//! PackedSfen and HuffmanCodedPos: one stream of 256 bits, with two tables of codes.

mod codec;
mod codes;
mod stream;

pub(crate) use codec::{Hcp, Psfen};

//! The notations behind one interface, `Notation`: each is a grammar, a module and a row of `table.rs`.

mod binary_fen;
mod codec;
mod csa;
mod dispatch;
mod enhanced;
mod expanded;
mod feen;
pub(crate) mod fen;
pub(crate) mod fen_sfen;
mod kif;
pub(crate) mod outline;
pub(crate) mod packed;
mod packed_shogi;
pub(crate) mod pdn;
mod recognise;
pub(crate) mod records;
mod rights;
pub(crate) mod sfen;
mod shogi;

pub(crate) use codec::{Checkable, Decoded, Form};
pub use dispatch::Notation;
pub use enhanced::Enhanced;
pub use expanded::Expanded;
pub use fen::Fen;
pub use packed::Packed;
pub use pdn::{Pdn, PdnColor, PdnPiece, PdnSquare};
pub(crate) use recognise::Ending;
pub use sfen::Sfen;

//! The notations behind one interface, `Codec`: each is a grammar, a module and a row of `table.rs`.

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
pub(crate) mod pdn;
pub(crate) mod records;
pub(crate) mod sfen;
mod shogi;

pub(crate) use codec::{Checkable, Form};
pub use dispatch::Notation;
pub use enhanced::Enhanced;
pub use expanded::Expanded;
pub use fen::Fen;
pub use pdn::{Pdn, PdnColor, PdnPiece, PdnSquare};
pub use sfen::Sfen;

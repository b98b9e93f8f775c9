//! The notations, each in a folder, and the trait that they implement. None uses another.

pub(crate) mod codec;
pub(crate) mod enhanced;
pub(crate) mod expanded;
mod feen;
pub(crate) mod fen;
pub(crate) mod fen_sfen;
pub(crate) mod outline;
pub(crate) mod pdn;
pub(crate) mod sfen;

pub use enhanced::Enhanced;
pub use expanded::Expanded;
pub use fen::Fen;
pub use pdn::{Pdn, PdnColor, PdnPiece, PdnSquare};
pub use sfen::Sfen;

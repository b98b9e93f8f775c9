//! The notations, each in a folder, and the trait that they implement. None uses another.

pub(crate) mod enhanced;
pub(crate) mod expanded;
pub(crate) mod feen;
pub(crate) mod fen;
pub(crate) mod pdn;
pub(crate) mod record;
pub(crate) mod sfen;

pub use enhanced::Enhanced;
pub use expanded::Expanded;
pub use fen::Fen;
pub use pdn::{Pdn, PdnColor, PdnPiece, PdnSquare};
pub use sfen::Sfen;

/// Panics if an accelerator and its grammar disagree. It exists only in a build for fuzzing.
#[cfg(all(fuzzing, feature = "accelerator"))]
pub fn compare_accelerators(text: &[u8]) {
    let mut reused = "k/2//3/P 2P/b C/c".parse().expect("it is valid");
    feen::accelerator::equality::compare(&mut reused, text);
    if let Ok(text) = str::from_utf8(text) {
        fen::accelerator::compare(text);
        sfen::accelerator::compare(text);
    }
}

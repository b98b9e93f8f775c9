//! The notations, and what they share.

mod board;
mod enhanced;
mod expanded;
pub(crate) mod feen;
mod fen;
mod fields;
mod grammar;
mod hands;
mod note;
mod notes;
mod options;
mod outline;
mod pdn;
mod ranks;
pub(crate) mod record;
mod sfen;
mod sorting;
mod token;

pub use enhanced::Enhanced;
pub use expanded::Expanded;
pub use fen::Fen;
pub use grammar::Node;
pub use note::Note;
pub use notes::{Noted, Notes};
pub use options::{Clocks, Options};
pub(crate) use outline::{Likeness, Outline};
pub use pdn::{Pdn, PdnColor, PdnPiece, PdnSquare};
pub use sfen::Sfen;
pub(crate) use token::Token;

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

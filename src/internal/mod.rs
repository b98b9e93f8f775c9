//! What the `feen` command and the Python package need beyond the API. Nothing here is promised: it
//! may change in any release.

pub use crate::convert::Conversion;
#[cfg(feature = "std")]
pub use crate::duplicates::{Keys, Seen};
#[cfg(feature = "cli")]
pub use crate::{
    draw::contents::{Contents, Turn},
    error::{Advice, advice},
    game::listing::games,
};

/// Finds positions in lines, cells and prose.
#[cfg(feature = "cli")]
pub mod search;

//! What the `feen` command and the Python package need beyond the API. Nothing here is promised: it
//! may change in any release.

#[cfg(feature = "cli")]
mod command;

#[cfg(feature = "cli")]
pub use command::*;

pub use crate::convert::data_sets::{convert_changed, read_changed};
pub use crate::convert::duplicates::{Key, Keys, Seen};
pub use crate::game::Symmetries;

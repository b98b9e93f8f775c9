//! What the `feen` command and the Python package need beyond the API. Nothing here is promised: it
//! may change in any release.

#[cfg(feature = "cli")]
mod command;

#[cfg(feature = "cli")]
pub use command::*;

pub use crate::convert::data_sets::{Key, Keys, Seen, convert_changed, read_changed};
pub use crate::game::Symmetries;

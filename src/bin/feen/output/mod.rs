//! The last stage: results and diagnostics to their streams, and edits to their files.

mod access;
mod diagnostic;
pub mod json;
mod listing;
mod messages;
mod naming;
mod printer;
pub mod rewrite;
mod settings;
mod streams;
mod summary;
mod tally;
mod unique;

pub use messages::{Format, Output, Refusal};
pub use printer::{Printer, print_text};
pub use settings::Settings;

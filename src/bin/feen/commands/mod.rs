//! The third stage: the subcommands. Each works on one record at a time.

mod check;
mod command;
mod convert;
mod fmt;
mod show;
mod tree;

pub use command::{Command, Work};

//! The subcommands. Each works on one record at a time.

mod check;
mod show;
mod tree;

use crate::input::Record;
use crate::output::Output;

pub trait Command: Sync {
    fn run(&self, record: &Record<'_>, output: &mut Output);
}

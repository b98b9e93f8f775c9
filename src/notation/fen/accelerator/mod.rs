//! The usual FEN and EPD, straight between text and a position. It only ever says yes.
//!
//! The usual record has its first four fields, both clocks or neither, and then operations in
//! their standard spelling.

mod operations;
mod reader;
mod writer;

#[cfg(feature = "cli")]
pub(super) use operations::are_usual;
pub(crate) use reader::{Usual, skip};
pub(crate) use writer::write;

use super::Fen;
use crate::accelerator::{Task, Transpose, run};
use crate::model::Position;
use crate::options::Options;
use crate::syntax::scanner::Scanner;

/// The typed value of a usual record.
pub(super) fn value(text: &str, options: &Options) -> Option<Fen> {
    run(Value(text, options))
}

struct Value<'a>(&'a str, &'a Options);

impl Task for Value<'_> {
    type Output = Option<Fen>;

    #[inline(always)]
    fn run(self, transpose: impl Transpose) -> Option<Fen> {
        let (mut text, mut position) = (Scanner::new(self.0)?, Position::unfilled());
        let size = text.board(&mut position, transpose)?;
        Usual::read(text, size, &mut position, self.1, transpose)?.value(&position)
    }
}

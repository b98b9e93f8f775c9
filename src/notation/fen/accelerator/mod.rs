//! The fast path for common FEN and EPD, straight between text and a position.
//!
//! A common record has its first four fields with one space between them, both clocks or neither, and
//! then any operations in their standard spelling. The board goes through the vector code in
//! `crate::accelerator`, and the short fields after it through a plain cursor:
//!
//! ```text
//! 4k3/8/8/8/8/8/8/4K2R[Nq] w K - 0 1 bm O-O;
//! └─ Scanner::board ─┘└─ CommonFen::scan ──┘     then CommonFen::add_marks, if a position is wanted
//! ```

mod operations;
mod reader;
mod writer;

pub(super) use operations::are_common;
pub(crate) use reader::{CommonFen, skip};
pub(crate) use writer::write;

use super::Fen;
use crate::model::Position;
use crate::options::Options;
use crate::syntax::scanner::Scanner;

/// The typed value of a common record.
pub(super) fn value(text: &str, options: &Options) -> Option<Fen> {
    let (mut text, mut position) = (Scanner::new(text)?, Position::unfilled());
    let size = text.board(&mut position)?;
    CommonFen::scan(text, size, &mut position, options)?.0.value(&position)
}

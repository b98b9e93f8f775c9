//! Tables by RFC 4180, with a comma, a tab, `;` or `|` between cells.

mod cells;
mod layout;
mod rows;

pub use cells::Cells;
pub use layout::{Sniffed, Table, may_be_a_header, sniff};
pub use rows::Rows;

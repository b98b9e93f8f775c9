//! Tables by RFC 4180, with a comma, a tab, `;` or `|` between cells.

mod cells;
mod layout;
mod rows;
mod sniff;

pub use cells::Cells;
pub use layout::{HEADER, Row, Table};
pub use rows::Rows;
pub use sniff::{by_number, is_a_header_alone, sniff};

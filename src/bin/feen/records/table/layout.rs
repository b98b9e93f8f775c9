//! Takes the position's cell from a row.

use super::cells::Cells;
use crate::fault::Fault;
use crate::records::columns;
use crate::records::entry::Reason;
use crate::records::quoting::Quoting;
use crate::records::record::Field;
use crate::search;

pub const HEADER: Reason = ("line", " taken for a header");

pub struct Table {
    pub delimiter: u8,
    pub(super) column: usize,
    /// Whether `--column` chose the column. If so, other columns may hold positions too.
    pub(super) is_named: bool,
    /// The number of cells in most rows, or in the header.
    pub(super) width: usize,
    pub(super) header: Option<Header>,
}

/// A table's header row. It is kept to recognise repeats, which concatenated files have.
pub(super) struct Header {
    pub text: String,
    pub width: usize,
    /// Whether the positions' column has a usual name, such as `fen`, or the name given to
    /// `--column`.
    pub is_known: bool,
}

pub enum Row {
    Cell(Field),
    /// The row is empty, a comment, a Markdown rule, or a header with a known column name.
    Skipped,
    UnknownHeader,
}

/// Whether a row is the rule under the header of a Markdown table.
pub fn is_a_rule(row: &str) -> bool {
    row.bytes().all(|byte| b"|-: ".contains(&byte)) && row.contains('|') && row.contains('-')
}

impl Table {
    pub fn row(&self, row: &str, cells: &mut Cells) -> Result<Row, Fault> {
        cells.split(row.as_bytes());
        let field = cells.field(row, self.column);
        let cell = field.as_ref().map_or("", |field| row[field.range.clone()].trim());
        let is_empty =
            || row.bytes().all(|byte| byte == self.delimiter || b" \t\"\x1a\0".contains(&byte));
        // A row that has the table's shape is a row, even if it starts with `#`, as `#N/A,2` does.
        let has_the_shape = self.width > 1 && cells.ranges.len() == self.width;
        let is_comment = || {
            row.trim_start().starts_with('#')
                && !has_the_shape
                && (self.column == 0 || !cell.contains(['/', ':']))
        };
        match &self.header {
            Some(header) if header.text == row => {
                return Ok(if header.is_known { Row::Skipped } else { Row::UnknownHeader });
            }
            _ if is_empty() || is_comment() || is_a_rule(row) => return Ok(Row::Skipped),
            _ => {}
        }
        let Some(field) = field.filter(|_| !cell.is_empty()) else {
            let at = cells.ranges.get(self.column).map_or(row.len(), |cell| cell.start);
            return Err(Fault::of_record(
                at..at,
                format!("this row has nothing in column {}", self.column + 1),
            ));
        };
        if self.is_cut_short(row, &field, cells) {
            let message = "this position may go on in the next cell: if it does, put it in quotes";
            return Err(Fault::of_record(field.range, message));
        }
        // In a row of another width, the cell may have slipped from another column.
        let may_be_another = !self.is_named || cells.ranges.len() != self.width;
        let others = cells
            .ranges
            .iter()
            .enumerate()
            .filter(|&(column, _)| may_be_another && column != self.column);
        match others
            .map(|(_, other)| other.clone())
            .find(|other| search::is_a_position(&row[other.clone()]))
        {
            Some(other) => Err(columns::second(other, "column")),
            None => Ok(Row::Cell(field)),
        }
    }

    /// Whether a delimiter may have split an unquoted position across two cells. The first part can
    /// be valid alone, as when a PDN value is cut at a comma.
    fn is_cut_short(&self, row: &str, field: &Field, cells: &Cells) -> bool {
        let (cell, width) = (row[field.range.clone()].trim(), cells.ranges.len());
        let next = cells.ranges.get(self.column + 1).filter(|_| field.quoting != Quoting::Quoted);
        let has_the_headers_width =
            self.header.as_ref().is_some_and(|header| header.width == width);
        let Some(next) = next.filter(|_| !has_the_headers_width) else { return false };
        let both = row[field.range.start..next.end].trim();
        let is_short = || search::is_short(cell);
        let spans_cells = memchr::memchr(b' ', cell.as_bytes()).is_none()
            && search::glance(both, None).fields_end > cell.len();
        match (spans_cells, width > self.width) {
            (true, true) => true,
            (true, false) => {
                is_short()
                    || row[next.clone()].contains(':')
                    || feen::parse_tree(both, None).is_ok()
            }
            (false, true) => is_short(),
            (false, false) => false,
        }
    }
}

//! Tells a table from lines of positions, and finds its delimiter, its header and its column.

use super::cells::{Cells, NO_DELIMITER};
use super::layout::{Header, Table, is_a_rule};
use crate::bytes::{Text, lines};
use crate::records::columns::{self, SAMPLE};
use crate::records::entry::{Entries, Entry, Undecided, is_skipped};
use crate::records::quoting::Quoting;
use crate::records::{Container, Surroundings, Wanted};
use crate::search::{self, Follows};

/// Commas come last, since a PDN tag and an EPD comment may hold them.
const DELIMITERS: [u8; 4] = [b'\t', b';', b'|', b','];

const USUAL_NAMES: [&str; 11] = [
    "fen",
    "sfen",
    "feen",
    "epd",
    "pdn",
    "position",
    "positions",
    "fens",
    "binary-fen",
    "psfen",
    "hcp",
];

/// A sampled row: where it starts, its text, and its unescaped cells.
struct Row {
    start: usize,
    text: String,
    cells: Vec<String>,
    is_quoted: Vec<bool>,
    /// Whether a line end closed the row. If not, an open quote may still close in a later line.
    is_closed: bool,
}

impl Row {
    fn all(bytes: &[u8], mut next: usize, delimiter: u8) -> impl Iterator<Item = Self> {
        let mut cells = Cells::new(delimiter);
        std::iter::from_fn(move || {
            let (start, line) = (next, lines::at(bytes, next)?.range);
            let is_closed = line.is_empty() || cells.read(&bytes[line.start..]);
            let last = cells.ranges.last().filter(|_| is_closed && !line.is_empty());
            let end = last.map_or(line.end, |cell| line.start + cell.end);
            let text = Text::of(&bytes[line.start..end]).to_string();
            cells.split(text.as_bytes());
            let (cells, is_quoted) = (0..)
                .map_while(|column| cells.field(&text, column))
                .map(|field| {
                    (
                        field.quoting.unescape(&text[field.range]).trim().to_owned(),
                        field.quoting == Quoting::Quoted,
                    )
                })
                .unzip();
            next = lines::at(bytes, end).map_or(end, |end| end.next);
            Some(Self { start, text, cells, is_quoted, is_closed })
        })
    }

    fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty() && !is_a_rule(&self.text)).count()
    }

    fn positions(&self, wanted: &Wanted) -> impl Iterator<Item = usize> {
        (0..self.cells.len())
            .filter(|&column| search::is_a_position_in(wanted.from, &self.cells[column]))
    }
}

fn is_usual(name: &str) -> bool {
    USUAL_NAMES.iter().any(|usual| is_spelled(name, usual))
}

fn is_spelled(name: &str, as_this: &str) -> bool {
    name.trim_start_matches(['#', ' ']).eq_ignore_ascii_case(as_this)
}

/// The column that `--column` gives by its name, and not by its number.
fn by_name(names: &[String], wanted: &Wanted) -> Option<usize> {
    let name = wanted.column.as_deref().filter(|name| name.parse::<usize>().is_err())?;
    names
        .iter()
        .position(|cell| cell == name)
        .or_else(|| names.iter().position(|cell| is_spelled(cell, name)))
}

/// The delimiter that a spreadsheet's `sep=` line declares.
fn declared(line: &str) -> Option<u8> {
    match *line.trim_matches('"').as_bytes() {
        [b's', b'e', b'p', b'=', delimiter] => Some(delimiter),
        _ => None,
    }
}

/// Whether the only row from `top` on is a header that names the column of positions.
pub fn is_a_header_alone(bytes: &[u8], top: usize, wanted: &Wanted) -> bool {
    DELIMITERS.into_iter().any(|delimiter| {
        let is_a_row =
            |row: &Row| row.filled() > 0 && !is_skipped(&row.text) && declared(&row.text).is_none();
        let mut rows = Row::all(bytes, top, delimiter).filter(is_a_row);
        let names_it = |header: Row| match wanted.column.as_deref().map(str::parse::<usize>) {
            Some(Err(_)) => by_name(&header.cells, wanted).is_some(),
            _ => header.cells.iter().any(|name| is_usual(name)),
        };
        rows.next().is_some_and(names_it) && rows.next().is_none()
    })
}

/// Lays out a table in which no position was recognised, if `--column` gives a column number.
pub fn by_number(bytes: &[u8], top: usize, wanted: &Wanted) -> Option<Table> {
    let column = wanted.column.as_ref()?.parse::<usize>().ok()?.checked_sub(1)?;
    DELIMITERS.into_iter().find_map(|delimiter| {
        let width = Row::all(bytes, top, delimiter).next()?.cells.len();
        (width > column).then_some(Table { delimiter, column, is_named: true, width, header: None })
    })
}

/// If the line at `first` is a table row with a position, returns the table and where its rows
/// start. The lines from `top` to `first` hold no position.
pub fn sniff(
    entries: &mut Entries<'_>,
    top: usize,
    first: usize,
    wanted: &Wanted,
) -> Result<Option<(Table, usize)>, Undecided> {
    let bytes = entries.lines();
    let [top_line, line] = [top, first]
        .map(|at| Text::of(lines::at(bytes, at).map_or(&[], |line| &bytes[line.range])));
    let delimiters = declared(&top_line).into_iter().chain(DELIMITERS);
    for delimiter in
        delimiters.filter(|&delimiter| line.contains([delimiter.into(), '"'])).chain([NO_DELIMITER])
    {
        let Some(row) = Row::all(bytes, first, delimiter).next() else { break };
        if !row.is_closed {
            entries.wait(top)?;
        }
        let is_split = row.cells.len() > 1 || delimiter == NO_DELIMITER;
        let Some(column) = row.positions(wanted).next().filter(|_| is_split) else { continue };
        let above: Vec<Row> = Row::all(&bytes[..first], top, delimiter).collect();
        let header = header(&above, &row, column, wanted);
        if header.is_none() && !is_a_row(&row, column, delimiter, wanted) {
            continue;
        }
        let Some(table) = lay_out(entries, top, &row, header, delimiter, wanted)? else { continue };
        // Without a header, earlier rows may be data with a damaged position. Such a row is as wide
        // as this one or has a `/`, unlike a title.
        let is_damaged = |other: &&Row| {
            other.filled() > 1 && other.cells.len() == row.cells.len() || other.text.contains('/')
        };
        let start = header.or(above.iter().find(is_damaged)).map_or(first, |row| row.start);
        for title in above.iter().filter(|title| title.start < start && title.filled() > 0) {
            if !is_skipped(&title.text) && declared(&title.text).is_none() {
                entries.add(title.start, Entry::PassedOver(("line", " above the table")));
            }
        }
        return Ok(Some((table, start)));
    }
    Ok(None)
}

/// Chooses the header among the rows above the first position. A row that has the name given to
/// `--column` wins, and then the one with most filled cells, since a spreadsheet pads a title with
/// empty ones.
fn header<'a>(above: &'a [Row], row: &Row, column: usize, wanted: &Wanted) -> Option<&'a Row> {
    let is_named = |header: &Row| by_name(&header.cells, wanted).is_some();
    let could_be = |header: &&Row| {
        let (names, width) = (&header.cells, row.cells.len());
        let has_row_names = names.len() + 1 == width && column > 0;
        let is_a_name = |name: &&String| !name.is_empty() && !name.contains(['/', ':']);
        let [aligned, shifted] = [column, column - usize::from(has_row_names)]
            .map(|column| names.get(column).filter(is_a_name));
        // A first row whose position is damaged beyond recognition has numbers where a header has names.
        let has_numbers = names.iter().any(|name| name.parse::<f64>().is_ok());
        let is_numbered = names.iter().all(|name| name.is_empty() || name.parse::<u8>().is_ok());
        let fits = names.len() > 1
            && (names.len() == width && aligned.is_some() || has_row_names && shifted.is_some());
        let is_usual = [aligned, shifted].into_iter().flatten().any(|name| is_usual(name))
            && (names.len() > 1 || width == 1 || has_row_names);
        is_named(header) && (names.len() > 1 || width == 1 || has_row_names)
            || is_usual
            || fits && !is_a_rule(&header.text) && (!has_numbers || is_numbered)
    };
    above.iter().rev().filter(could_be).max_by_key(|header| (is_named(header), header.filled()))
}

/// Whether a line with no header above it is a row, and not a position with a label or with
/// delimiters of its own.
fn is_a_row(row: &Row, column: usize, delimiter: u8, wanted: &Wanted) -> bool {
    let (cell, is_named_a_table) = (&row.cells[column], wanted.container == Some(Container::Table));
    if is_named_a_table || delimiter == NO_DELIMITER || column > 0 {
        return is_named_a_table || column > 0;
    }
    let packed = wanted.from.filter(|&from| search::is_packed(from));
    // The delimiter may be the position's own: a PDN tag's comma, or a tab between its fields.
    let may_span_cells = !row.is_quoted[0] && (delimiter != b'\t' || cell.matches(' ').count() < 2);
    let spans_cells =
        may_span_cells && search::glance(row.text.trim_start(), packed).fields_end > cell.len();
    let is_numbered = wanted.column.as_ref().is_some_and(|column| column.parse::<usize>().is_ok());
    if !spans_cells && (is_numbered || row.positions(wanted).count() > 1) {
        return true;
    }
    let found = search::glance(cell, packed);
    let has_a_label = !row.is_quoted[0]
        && found.end < cell.len()
        && !matches!(found.follows, Follows::Moves | Follows::Damage);
    let is_valid_as_it_is = || search::is_valid(&row.text, None);
    let is_spaced =
        || row.text.split(char::from(delimiter)).take(2).any(|cell| cell.trim() != cell);
    match delimiter {
        _ if spans_cells || has_a_label || row.filled() < 2 => false,
        b';' | b'|' if wanted.surroundings == Surroundings::Nothing => !is_spaced(),
        b';' | b'|' => row.is_quoted.contains(&true) && !is_valid_as_it_is(),
        b'\t' => wanted.keeps || !is_valid_as_it_is(),
        _ => !is_valid_as_it_is(),
    }
}

/// Chooses the column, from a sample of rows that starts with `first`. `None` if most of them
/// lack the delimiter.
fn lay_out(
    entries: &Entries<'_>,
    top: usize,
    first: &Row,
    header: Option<&Row>,
    delimiter: u8,
    wanted: &Wanted,
) -> Result<Option<Table>, Undecided> {
    let mut names = header.map_or(Vec::new(), |header| header.cells.clone());
    let is_settled =
        delimiter == NO_DELIMITER || wanted.column.is_some() && names.len() == first.cells.len();
    let size = if is_settled { 1 } else { SAMPLE };
    let sample: Vec<Row> = Row::all(entries.lines(), first.start, delimiter).take(size).collect();
    if sample.len() < size || sample.iter().any(|row| !row.is_closed) {
        entries.wait(top)?;
    }
    let mut found: Vec<usize> = sample.iter().flat_map(|row| row.positions(wanted)).collect();
    found.sort_unstable();
    found.dedup();
    let mut widths: Vec<usize> =
        sample.iter().filter(|row| row.filled() > 0).map(|row| row.cells.len()).collect();
    widths.sort_unstable();
    let width = widths[(widths.len() - 1) / 2];
    if width == 1 && !names.iter().any(|name| is_usual(name)) && delimiter != NO_DELIMITER {
        return Ok(None);
    }

    // R and pandas write no name for a first column of row names. Other programs end rows with a delimiter.
    let is_usual_at =
        |names: &[String], column: usize| names.get(column).is_some_and(|name| is_usual(name));
    let has_a_last_cell =
        sample.iter().any(|row| row.cells.get(names.len()).is_some_and(|cell| !cell.is_empty()));
    let [is_aligned, is_shifted] = [0, 1]
        .map(|shift| found.iter().any(|&column| is_usual_at(&names, column.wrapping_sub(shift))));
    if names.len() + 1 == width && has_a_last_cell && (is_shifted || !is_aligned) {
        names.insert(0, String::new());
    }

    let name = |&column: &usize| {
        names
            .get(column)
            .filter(|name| !name.is_empty())
            .cloned()
            .unwrap_or((column + 1).to_string())
    };
    let column = match wanted.column.as_deref() {
        None => columns::only(found, name, "column"),
        Some(given) => {
            let number = given
                .parse::<usize>()
                .ok()
                .filter(|number| (1..=width.max(names.len())).contains(number));
            let as_a_name =
                || by_name(&names, wanted).or_else(|| names.iter().position(|cell| cell == given));
            number
                .map(|number| number - 1)
                .or_else(as_a_name)
                .ok_or_else(|| columns::missing(given, "column", &names))
        }
    };
    let column = column.map_err(|fault| Undecided::Refused(first.start, fault))?;
    let is_known = is_usual_at(&names, column) || by_name(&names, wanted).is_some();
    let width = if names.len() + 1 == width && !has_a_last_cell || header.is_none() {
        width
    } else {
        names.len()
    };
    let header = header.map(|header| Header {
        text: header.text.clone(),
        width: header.cells.len(),
        is_known,
    });
    Ok(Some(Table { delimiter, column, is_named: wanted.column.is_some(), width, header }))
}

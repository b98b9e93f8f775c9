//! Tells a table from lines of positions, and finds its delimiter, its header and its column.

use feen::Options;
use feen::internal;

use super::cells::Cells;
use crate::bytes::{Text, lines};
use crate::fault::Fault;
use crate::records::columns::{self, SAMPLE, holds_a_position};
use crate::records::fields::is_pdn;
use crate::records::labels::unlabelled;
use crate::records::record::Field;
use crate::records::{Surroundings, Wanted};

/// Commas come last, since a PDN tag and an EPD comment may hold them.
const DELIMITERS: [u8; 4] = [b'\t', b';', b'|', b','];

/// The headers that a table of one column is known by.
const TITLES: [&str; 8] = ["fen", "sfen", "feen", "epd", "pdn", "position", "positions", "fens"];

pub struct Table {
    pub delimiter: u8,
    column: usize,
    /// The header, which files that have been joined have more than once, and its number of cells.
    header: Option<(String, usize)>,
}

pub enum Sniffed {
    /// Its rows start at this offset.
    Table(Table, usize),
    /// A header, and then a position on each line from this offset.
    OneColumn(usize),
    Refused(Fault),
}

/// A row's cells as text, and where it starts and ends.
struct Row {
    start: usize,
    next: usize,
    text: String,
    cells: Vec<String>,
    is_quoted: Vec<bool>,
}

impl Row {
    fn at(bytes: &[u8], start: usize, cells: &mut Cells) -> Option<Self> {
        let line = lines::at(bytes, start)?;
        let rest = &bytes[line.range.start..];
        let is_closed = !line.range.is_empty() && cells.read(rest);
        let end = line.range.start
            + cells.ranges.last().filter(|_| is_closed).map_or(line.range.len(), |cell| cell.end);
        let text = Text::of(&bytes[line.range.start..end]).to_string();
        cells.split(text.as_bytes());
        let fields: Vec<Field> = (0..).map_while(|column| cells.field(&text, column)).collect();
        let cell =
            |field: &Field| field.quoting.unescape(&text[field.range.clone()]).trim().to_owned();
        let is_quoted =
            fields.iter().map(|field| text[..field.range.start].ends_with('"')).collect();
        let next = lines::at(bytes, end).map_or(end, |end| end.next);
        Some(Self { start, next, cells: fields.iter().map(cell).collect(), is_quoted, text })
    }

    fn all(bytes: &[u8], start: usize, cells: &mut Cells) -> impl Iterator<Item = Self> {
        let mut next = start;
        std::iter::from_fn(move || Self::at(bytes, next, cells).inspect(|row| next = row.next))
    }

    fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }

    fn positions(&self) -> impl Iterator<Item = usize> {
        (0..self.cells.len()).filter(|&column| holds_a_position(&self.cells[column]))
    }
}

/// Whether a line that holds no position has a delimiter, so that the next may show it to be a header.
pub fn may_be_a_header(line: &str) -> bool {
    line.bytes().any(|byte| DELIMITERS.contains(&byte)) || is_title(line)
}

fn is_title(line: &str) -> bool {
    TITLES.iter().any(|title| title.eq_ignore_ascii_case(line.trim().trim_matches('"')))
}

/// The table whose first position is in the line at `first`, if that line is a row of one. The
/// lines from `top` to there hold none.
pub fn sniff(bytes: &[u8], top: usize, first: usize, wanted: &Wanted) -> Option<Sniffed> {
    let line = Text::of(&bytes[lines::at(bytes, first)?.range]);
    let declared = match lines::at(bytes, top).map(|line| &bytes[line.range]) {
        Some(
            [b's', b'e', b'p', b'=', delimiter] | [b'"', b's', b'e', b'p', b'=', delimiter, b'"'],
        ) => Some(*delimiter),
        _ => None,
    };
    let delimiters = declared.into_iter().filter(u8::is_ascii).chain(DELIMITERS);
    let mut occurring = delimiters.filter(|&delimiter| line.contains([delimiter.into(), '"']));
    occurring
        .find_map(|delimiter| with_delimiter(bytes, top, first, delimiter, wanted))
        .or_else(|| one_column(bytes, top, first, &line, wanted))
}

fn with_delimiter(
    bytes: &[u8],
    top: usize,
    first: usize,
    delimiter: u8,
    wanted: &Wanted,
) -> Option<Sniffed> {
    let mut cells = Cells::new(delimiter);
    let row = Row::at(bytes, first, &mut cells).filter(|row| row.cells.len() > 1)?;
    let column = row.positions().next()?;
    let above: Vec<Row> = Row::all(&bytes[..first], top, &mut cells).collect();
    let header = header(&above, &row, column, wanted);
    if header.is_none() && !is_a_row(&row, column, delimiter, wanted) {
        return None;
    }

    // With no header, rows above may have a damaged position. Titles have fewer cells.
    let start = header.map_or_else(
        || {
            above
                .iter()
                .find(|other| {
                    other.filled() > 1 && other.cells.len() == row.cells.len()
                        || other.text.contains('/')
                })
                .map_or(first, |other| other.start)
        },
        |header| header.next,
    );
    let names = header.map_or(&[][..], |header| &header.cells);
    let chosen = match wanted.column.as_deref() {
        Some(name) => named_column(name, names, row.cells.len()),
        None => {
            let mut found: Vec<usize> = Row::all(bytes, first, &mut cells)
                .take(SAMPLE)
                .flat_map(|row| row.positions().collect::<Vec<_>>())
                .collect();
            found.sort_unstable();
            found.dedup();
            let name = |column: usize| {
                names
                    .get(column)
                    .filter(|name| !name.is_empty())
                    .cloned()
                    .unwrap_or((column + 1).to_string())
            };
            columns::only(
                found.into_iter().map(|column| (column, name(column))).collect(),
                "column",
            )
        }
    };
    let header = header.map(|header| (header.text.clone(), header.cells.len()));
    Some(chosen.map_or_else(Sniffed::Refused, |column| {
        Sniffed::Table(Table { delimiter, column, header }, start)
    }))
}

/// The fullest row above the first position that could name its column. A spreadsheet pads a title
/// with empty cells.
fn header<'a>(above: &'a [Row], row: &Row, column: usize, wanted: &Wanted) -> Option<&'a Row> {
    let is_named = |header: &Row| {
        wanted
            .column
            .as_ref()
            .is_some_and(|name| header.cells.contains(name) && name.parse::<usize>().is_err())
    };
    let could_be = |header: &&Row| {
        let name =
            header.cells.get(column).filter(|name| !name.is_empty() && !name.contains(['/', ':']));
        // A first row whose position is damaged beyond recognition has numbers where a header has names.
        let has_numbers = header.cells.iter().any(|cell| cell.parse::<f64>().is_ok());
        let is_numbered =
            header.cells.iter().all(|cell| cell.is_empty() || cell.parse::<u8>().is_ok());
        let fits = header.cells.len() == row.cells.len() || name.is_some_and(|name| is_title(name));
        is_named(header)
            || header.cells.len() > 1
                && name.is_some_and(|name| fits && (!has_numbers || is_numbered || is_title(name)))
    };
    above.iter().rev().filter(could_be).max_by_key(|header| (is_named(header), header.filled()))
}

/// Whether a line with no header above it is a row, and not a position with a label or with
/// delimiters of its own.
fn is_a_row(row: &Row, column: usize, delimiter: u8, wanted: &Wanted) -> bool {
    let cell = &row.cells[column];
    let is_valid_as_it_is = || internal::plain(&row.text, None, &Options::new()).is_ok();
    if is_pdn(cell.as_bytes()) && delimiter == b',' && !row.is_quoted[column] {
        return column > 0;
    }
    if column > 0 || wanted.column.is_some() || row.positions().count() > 1 {
        return true;
    }
    let has_a_label = !row.is_quoted[0] && unlabelled(cell, true) != cell;
    let is_spaced =
        || row.text.split(char::from(delimiter)).take(2).any(|cell| cell.trim() != cell);
    match delimiter {
        _ if has_a_label || row.filled() < 2 => false,
        b';' | b'|' if wanted.surroundings == Surroundings::Nothing => !is_spaced(),
        b';' | b'|' => row.is_quoted.contains(&true) && !is_valid_as_it_is(),
        b'\t' => wanted.keeps && cell.matches(' ').count() >= 2 || !is_valid_as_it_is(),
        _ => !is_valid_as_it_is(),
    }
}

fn named_column(name: &str, names: &[String], count: usize) -> Result<usize, Fault> {
    let by_number =
        name.parse::<usize>().ok().filter(|number| (1..=count.max(names.len())).contains(number));
    let by_name = || names.iter().position(|own| own == name);
    let loosely = || {
        names.iter().position(|own| own.trim_start_matches(['#', ' ']).eq_ignore_ascii_case(name))
    };
    let column = by_number.map(|number| number - 1).or_else(by_name).or_else(loosely);
    column.ok_or_else(|| columns::missing(name, "column", names.iter().map(|name| &**name)))
}

fn one_column(
    bytes: &[u8],
    top: usize,
    first: usize,
    line: &str,
    wanted: &Wanted,
) -> Option<Sniffed> {
    let is_header = |text: &str| {
        is_title(text) || wanted.column.as_deref() == Some(text.trim().trim_matches('"'))
    };
    let mut above = lines::from(&bytes[..first], top);
    let header = above.find(|line| is_header(&Text::of(&bytes[line.range.clone()])));
    match (header, wanted.column.as_deref()) {
        _ if !holds_a_position(line) => None,
        (Some(header), _) if line.starts_with('"') => {
            let name = Text::of(&bytes[header.range]).to_string();
            Some(Sniffed::Table(
                Table { delimiter: b',', column: 0, header: Some((name, 1)) },
                header.next,
            ))
        }
        (Some(header), _) => Some(Sniffed::OneColumn(header.next)),
        (None, None | Some("1")) => None,
        (None, Some(name)) => {
            Some(Sniffed::Refused(columns::missing(name, "column", [].into_iter())))
        }
    }
}

impl Table {
    /// The position's cell; `None` for a row that is empty, a comment or the header again.
    pub fn field(&self, row: &str, cells: &mut Cells) -> Result<Option<Field>, Fault> {
        cells.split(row.as_bytes());
        let field = cells.field(row, self.column);
        let cell = field.as_ref().map_or("", |field| row[field.range.clone()].trim());
        let is_empty =
            || row.bytes().all(|byte| byte == self.delimiter || b" \t\"\x1a".contains(&byte));
        let is_comment = || {
            row.trim_start().starts_with('#') && (self.column == 0 || !cell.contains(['/', ':']))
        };
        if cell.is_empty() && is_empty()
            || is_comment()
            || self.header.as_ref().is_some_and(|(header, _)| header == row)
        {
            return Ok(None);
        }
        let Some(field) = field.filter(|_| !cell.is_empty()) else {
            let at = cells.ranges.get(self.column).map_or(row.len(), |cell| cell.start);
            return Err(Fault::of_record(
                at..at,
                format!("this row has nothing in column {}", self.column + 1),
            ));
        };
        if self.is_cut_at_a_comma(row, cell, cells) {
            return Err(Fault::of_record(
                field.range,
                "the commas in this PDN tag may be taken for the table's: put it in quotes",
            ));
        }
        Ok(Some(field))
    }

    /// What is left of a PDN tag before its first comma is a valid tag too.
    fn is_cut_at_a_comma(&self, row: &str, cell: &str, cells: &Cells) -> bool {
        let is_square = |next: &std::ops::Range<usize>| {
            let next = row[next.clone()].trim_start_matches([' ', 'K']).as_bytes();
            matches!(next, [b'0'..=b'9', ..] | [b'a'..=b'z', b'0'..=b'9', ..])
        };
        self.delimiter == b','
            && is_pdn(cell.as_bytes())
            && !row[cells.ranges[self.column].clone()].starts_with('"')
            && self.header.as_ref().is_none_or(|&(_, count)| count != cells.ranges.len())
            && cells.ranges.get(self.column + 1).is_some_and(is_square)
    }
}

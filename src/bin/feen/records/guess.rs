//! Tells a source's container from its first lines.
//!
//! The first line that shows what the source is decides: a line of KIF or CSA, JSON, a row that has a
//! position, a tag, or a position.
//! Until then it waits, so the answer is the same however the bytes arrive.

use feen::{Notation, Options};

use super::entry::{Entries, Undecided, is_skipped};
use super::json::{self, Document, Key, Shape};
use super::table::{self, Table};
use super::{Container, Wanted, columns, diagrams, games};
use crate::bytes::{Text, lines};
use crate::fault::Fault;
use crate::search;

/// Guessing stops after this many unrecognised lines, and the source is by default read as lines.
const PATIENCE: usize = 1000;

pub enum Guess {
    Lines {
        is_sure: bool,
    },
    Table(Table),
    JsonLines(Key),
    Document(Document),
    Games,
    Diagrams(Notation),
    /// An export that has no records.
    Empty,
}

/// Skips leading blank lines and comments, and returns where the next line starts.
pub fn top(bytes: &[u8], mut start: usize, wanted: &Wanted) -> usize {
    while let Some(line) = lines::at(bytes, start)
        && is_ignorable(&Text::of(&bytes[line.range]), wanted)
    {
        start = line.next;
    }
    start
}

/// Whether guessing can ignore a line. A `#` line still counts if it could be a table's header row,
/// or if `--find` will search it.
fn is_ignorable(line: &str, wanted: &Wanted) -> bool {
    line.trim().is_empty()
        || is_skipped(line) && !wanted.finds_anywhere() && !line.contains([',', '\t'])
}

/// The container, and where its records start.
pub fn container(
    entries: &mut Entries<'_>,
    top: usize,
    wanted: &Wanted,
) -> Result<(Guess, usize), Undecided> {
    let (bytes, block) = (entries.lines(), entries.block);
    // A JSON document may be one line of any length.
    let is_too_long = top == bytes.len() && block.is_full && top == block.start;
    match wanted.container {
        _ if top == bytes.len() && !is_too_long => return Err(Undecided::Waiting),
        Some(Container::Json) => return json(entries, top, top, wanted),
        None if is_too_long && json::starts(entries, top, top)? => {
            return json(entries, top, top, wanted);
        }
        _ if is_too_long => return Err(Undecided::Waiting),
        Some(Container::Lines | Container::Psv | Container::Hcpe) => {
            return Ok((Guess::Lines { is_sure: true }, top));
        }
        Some(Container::Pgn) => return Ok((Guess::Games, top)),
        Some(Container::Table) | None => {}
    }
    let (is_guessing, mut next, mut unknown) = (wanted.container.is_none(), top, 0);
    while unknown < PATIENCE {
        let Some(line) = lines::at(bytes, next) else {
            entries.wait(top)?;
            break;
        };
        let (here, text) =
            (std::mem::replace(&mut next, line.next), Text::of(&bytes[line.range.clone()]));
        if is_ignorable(&text, wanted) {
            continue;
        } else if is_guessing
            && !wanted.finds
            && wanted.column.is_none()
            && let Some(notation) = search::notation_of_line(&diagrams::decoded(&bytes[line.range]))
        {
            return Ok((Guess::Diagrams(notation), top));
        } else if is_guessing
            && json::starts(entries, top, here)?
            && (unknown == 0 || json::goes_on(entries, top, here)?)
        {
            return json(entries, top, here, wanted);
        } else if !wanted.finds_anywhere()
            && let Some((table, start)) = table::sniff(entries, top, here, wanted)?
        {
            return Ok((Guess::Table(table), start));
        } else if is_guessing
            && wanted.column.is_none()
            && games::start(entries, top, here, wanted)?
        {
            entries.add_lines(top..here);
            return Ok((Guess::Games, here));
        } else if wanted.finds_anywhere() {
            refuse_an_lfs_pointer(&bytes[top..next], top)?;
            return Ok((Guess::Lines { is_sure: true }, top));
        } else if is_a_line_of_position(&text, wanted) {
            return lines_of_positions(top, unknown == 0, wanted);
        }
        unknown += usize::from(!is_skipped(&text));
    }
    if block.is_last
        && (json::is_empty(&bytes[top..]) || table::is_a_header_alone(bytes, top, wanted))
    {
        return Ok((Guess::Empty, top));
    } else if is_guessing {
        refuse_an_lfs_pointer(&bytes[top..next], top)?;
        if let Some(named) = wanted.from.filter(|&from| search::has_lines(from)) {
            return Ok((Guess::Diagrams(named), top));
        }
    } else if let Some(table) = table::by_number(bytes, top, wanted) {
        return Ok((Guess::Table(table), top));
    }
    lines_of_positions(top, false, wanted)
}

fn is_a_line_of_position(line: &str, wanted: &Wanted) -> bool {
    search::is_a_position_in(wanted.from, line)
        || line.len() <= search::LONGEST_TRIED
            && !line.contains('\t')
            && feen::read(line, None, &Options::new()).is_ok()
}

fn lines_of_positions(
    top: usize,
    is_sure: bool,
    wanted: &Wanted,
) -> Result<(Guess, usize), Undecided> {
    match wanted.column.as_deref() {
        None | Some("1") => Ok((Guess::Lines { is_sure }, top)),
        Some(name) => Err(Undecided::Refused(top, columns::missing(name, "column", &[]))),
    }
}

/// Chooses between JSON lines and a document, for JSON that starts in the line at `first`. The
/// lines from `top` to there are read too.
fn json(
    entries: &mut Entries<'_>,
    top: usize,
    first: usize,
    wanted: &Wanted,
) -> Result<(Guess, usize), Undecided> {
    // An export with no records can be recognised only at the end of the source.
    if json::is_empty(&entries.block.bytes[first..]) && first == top {
        entries.wait(top)?;
        if entries.block.is_last {
            return Ok((Guess::Empty, top));
        }
    }
    Ok(match json::sniff(entries, top, first, wanted)? {
        Shape::Lines(Some(key)) => (Guess::JsonLines(key), top),
        Shape::Lines(None) => (Guess::Lines { is_sure: true }, top),
        Shape::Document(key) => {
            entries.add_lines(top..first);
            (Guess::Document(Document::new(key)), first)
        }
    })
}

/// Refuses a Git LFS pointer, which users mistake for the data.
fn refuse_an_lfs_pointer(bytes: &[u8], at: usize) -> Result<(), Undecided> {
    if !lines::from(bytes, 0).any(|line| bytes[line.range].starts_with(b"version https://git-lfs"))
    {
        return Ok(());
    }
    let message =
        "this is a Git LFS pointer, and not the file that it stands for: run `git lfs pull`";
    Err(Undecided::Refused(at, Fault::of_record(0..0, message)))
}

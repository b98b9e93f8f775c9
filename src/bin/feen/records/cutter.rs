//! Gives each block of a source to its container's reader.

use super::batch::Layout;
use super::diagrams::Diagrams;
use super::entry::{Entries, Entry, Undecided};
use super::games::Games;
use super::guess::{self, Guess};
use super::json::Document;
use super::table::Rows;
use super::{Wanted, plain};
use crate::bytes::{Source, lines, may_be_double_byte};
use crate::fault::Fault;

#[derive(Default)]
enum State {
    #[default]
    Unknown,
    Lines,
    Rows(Box<Rows>),
    Games(Games),
    Diagrams(Diagrams),
    Document(Document),
    /// The source has no records or has been refused as a whole, and the rest of it is not read.
    Abandoned,
    /// The file cannot be used with these options; that fault is reported next.
    Unsuited(Fault),
}

#[derive(Default)]
pub struct Cutter {
    state: State,
    pub layout: Layout,
    /// Says which container was guessed, if the guess could be wrong.
    pub guess: Option<&'static str>,
    is_in_a_long_line: bool,
}

impl Cutter {
    /// Makes the cutter for a source. Training data needs no guessing, since it arrives as one
    /// record per line, but it is refused if `--keep` cannot copy it.
    pub fn of(source: &Source, wanted: &Wanted) -> Self {
        let state = source.training().map_or(State::Unknown, |format| {
            wanted.can_keep(format.notation()).map_or_else(State::Unsuited, |()| State::Lines)
        });
        Self { state, ..Self::default() }
    }

    /// Adds a block's entries, and returns how many bytes they cover. The remaining bytes must
    /// start the next block.
    pub fn cut(&mut self, entries: &mut Entries<'_>, wanted: &Wanted) -> usize {
        let (block, mut start) = (entries.block, entries.block.start);
        if self.is_in_a_long_line {
            self.is_in_a_long_line = block.lines_end == start;
            start = lines::at(&block.bytes, start).map_or(start, |line| line.next);
        }
        if matches!(self.state, State::Unknown) && start <= block.lines_end {
            let top = guess::top(entries.lines(), start, wanted);
            start = match guess::container(entries, top, wanted)
                .and_then(|guess| check_options(guess, top, wanted))
            {
                Ok(guess) => self.settle(guess, wanted),
                Err(Undecided::Waiting) => top,
                Err(Undecided::Refused(at, fault)) => {
                    let lines = &entries.lines()[top..];
                    let so_far = &lines[..lines::end_of(lines, (at - top).min(lines.len()))];
                    entries.refuse(at, fault.blaming_the_encoding(may_be_double_byte(so_far)));
                    self.state = State::Abandoned;
                    self.guess = wanted
                        .container
                        .is_none()
                        .then_some("its kind was guessed from its first lines");
                    top
                }
            };
        }
        let used = match &mut self.state {
            State::Document(document) => document.cut(entries, start),
            State::Abandoned => None,
            State::Unsuited(fault) => {
                entries.refuse_part(start..start, fault.clone());
                None
            }
            _ if start > block.lines_end => Some(start),
            State::Unknown => Some(start),
            State::Lines => Some(plain::cut(entries, start, wanted)),
            State::Rows(rows) => Some(rows.cut(entries, start)),
            State::Games(games) => games.cut(entries, start, wanted),
            State::Diagrams(diagrams) => diagrams.cut(entries, start, wanted.drops_rows),
        };
        match used {
            None => self.state = State::Abandoned,
            Some(used) if block.is_full && used == block.start => {
                entries.refuse(used, Fault::too_long("line"));
                self.is_in_a_long_line = true;
            }
            Some(used) => return used,
        }
        block.bytes.len()
    }

    /// Switches to the guessed container's reader, and returns where the records start.
    fn settle(&mut self, (guess, start): (Guess, usize), wanted: &Wanted) -> usize {
        let name;
        (self.state, self.layout, name) = match guess {
            Guess::Lines { is_sure } => {
                (State::Lines, Layout::Line, (!is_sure).then_some("read as lines"))
            }
            Guess::Table(table) => (
                State::Rows(Rows::new(table.delimiter).into()),
                Layout::Table(table.into()),
                Some("read as a table"),
            ),
            Guess::JsonLines(key) => {
                (State::Lines, Layout::Json(key.into()), Some("read as JSON lines"))
            }
            Guess::Document(document) => {
                (State::Document(document), Layout::Line, Some("read as a JSON document"))
            }
            Guess::Diagrams(notation) => {
                (State::Diagrams(Diagrams::new(notation)), Layout::Line, None)
            }
            Guess::Empty => (State::Abandoned, Layout::Line, None),
            Guess::Games => {
                (State::Games(Games::default()), Layout::Line, Some("read as PGN or PDN"))
            }
        };
        self.guess = name.filter(|_| wanted.container.is_none());
        start
    }

    pub fn remark(&self) -> Option<&'static str> {
        matches!(&self.state, State::Games(games) if !games.has_positions)
            .then_some("no game has a FEN tag")
    }
}

/// Returns the guess, or refuses the source if `--keep` or `--unique` cannot work on its container.
fn check_options(
    guess: (Guess, usize),
    top: usize,
    wanted: &Wanted,
) -> Result<(Guess, usize), Undecided> {
    let what = match guess.0 {
        Guess::Games if wanted.drops_rows => "PGN or PDN",
        Guess::Document(_) if wanted.drops_rows => "a JSON document",
        Guess::Diagrams(notation) => {
            return wanted
                .can_keep(notation)
                .map(|()| guess)
                .map_err(|fault| Undecided::Refused(top, fault));
        }
        _ => return Ok(guess),
    };
    let message = format!("`--unique` cannot take a record out of {what}; leave out `--keep`");
    Err(Undecided::Refused(top, Fault::of_record(0..0, message)))
}

/// Adds a command-line argument as one record, without the line end that was appended to it.
pub fn cut_argument(entries: &mut Entries<'_>) -> usize {
    let length = entries.block.bytes.len();
    entries.add(0, Entry::Whole(0..length - 1));
    length
}

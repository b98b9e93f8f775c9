use feen::{Notation, Options};

use crate::fault::Fault;
use crate::search::Reader;

/// How positions are to be looked for.
#[derive(Clone, Default)]
pub struct Wanted {
    /// The container and the notation, if they are named.
    pub container: Option<Container>,
    pub from: Option<Notation>,
    /// The options for reading positions. They also decide whether text after a position is damage.
    pub options: Options,
    /// Whether the position before a list of moves is taken, and not refused.
    pub before_moves: bool,
    /// The value of `--column`: a column's name, its number from 1, or a JSON key.
    pub column: Option<String>,
    /// Whether a position may stand anywhere in a line.
    pub finds: bool,
    /// Whether `--game` is given, which overrides a file's own tags.
    pub game_is_named: bool,
    /// Whether the text around the positions is copied to the output too, as with `--keep`.
    pub keeps: bool,
    /// Whether `--unique` may drop records from the copy, so that each needs its own line or row.
    pub drops_rows: bool,
    /// The notation to write, if it is named, and whether the positions are changed too.
    pub to: Option<Notation>,
    pub changes: bool,
    /// Whether a training record's labels are printed, and so must be valid.
    pub labels: bool,
    pub surroundings: Surroundings,
}

impl Wanted {
    pub fn reader(&self) -> Reader<'_> {
        Reader { from: self.from, options: &self.options }
    }

    /// Under `--keep`, refuses to convert or change the positions of a file whose format fixes its
    /// `notation`, since the file's moves or labels depend on them.
    pub fn can_keep(&self, notation: Notation) -> Result<(), Fault> {
        let why = match self.to.filter(|&to| to != notation) {
            _ if !self.keeps => return Ok(()),
            _ if self.changes => {
                "the moves and labels in this file would not fit the changed positions".into()
            }
            Some(to) => format!("a file of {notation} has no place for a position in {to}"),
            None => return Ok(()),
        };
        Err(Fault::of_record(0..0, format!("{why}: leave out `--keep`")))
    }

    /// Whether positions are looked for everywhere, so that no column is chosen.
    pub fn finds_anywhere(&self) -> bool {
        self.finds && self.column.is_none()
    }

    /// Whether dropping a duplicate could strand the lines under it, such as an opening book's
    /// moves.
    pub fn may_orphan_lines(&self) -> bool {
        self.finds_anywhere() && self.drops_rows
    }
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Container {
    Lines,
    Table,
    Json,
    #[value(alias = "pdn")]
    Pgn,
    Psv,
    Hcpe,
}

/// What may stand beside a position in its line or its cell.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Surroundings {
    /// Nothing may, because the text is being checked as strict FEEN.
    Nothing,
    /// A label may follow the position. Quotes are left for the repair to remove.
    Labels,
    /// A label may follow the position, and pasted text such as quotes or a URL may surround it.
    #[default]
    Any,
}

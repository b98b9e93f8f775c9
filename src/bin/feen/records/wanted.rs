use feen::{Notation, Options};

use crate::fault::Fault;
use crate::search::Reader;

/// How positions are to be looked for.
#[derive(Clone, Default)]
pub struct Wanted {
    /// The container and the notation, if they are named.
    pub container: Option<Container>,
    pub from: Option<Notation>,
    /// The options that positions are read with, which tell a sound cut from damage.
    pub options: Options,
    /// Whether the position before a list of moves is taken, and not refused.
    pub before_moves: bool,
    /// A name, a number from 1, or a key of JSON.
    pub column: Option<String>,
    /// Whether a position may stand anywhere in a line.
    pub finds: bool,
    /// Whether `--game` is given, which overrides a file's own tags.
    pub game_is_named: bool,
    /// Whether everything else is written too, so that nothing is left out.
    pub keeps: bool,
    /// Whether a record may be taken out of that copy, so that each needs a line or a row of its own.
    pub drops_rows: bool,
    /// The notation to write, if it is named, and whether the positions are changed too.
    pub to: Option<Notation>,
    pub changes: bool,
    /// Whether a training record's labels are written, so that they must be sound.
    pub labels: bool,
    pub surroundings: Surroundings,
}

impl Wanted {
    pub fn reader(&self) -> Reader<'_> {
        Reader { from: self.from, options: &self.options }
    }

    /// A file that has its `own` notation has moves or labels too, so its records are kept only as they are.
    pub fn can_keep(&self, own: Notation) -> Result<(), Fault> {
        let why = match self.to.filter(|&to| to != own) {
            _ if !self.keeps => return Ok(()),
            _ if self.changes => {
                "the moves and labels in this file would not fit the changed positions".into()
            }
            Some(to) => format!("a file of {own} has no place for a position in {to}"),
            None => return Ok(()),
        };
        Err(Fault::of_record(0..0, format!("{why}: leave out `--keep`")))
    }

    /// Whether positions are looked for everywhere, so that no column is chosen.
    pub fn finds_anywhere(&self) -> bool {
        self.finds && self.column.is_none()
    }

    /// Whether a line may be dropped from among lines that hold no position.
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
    /// FEEN is being checked, and is strict.
    Nothing,
    /// A label after it. Quotes are for a repair to take off.
    Labels,
    /// A label after it, and whatever was pasted with it.
    #[default]
    Any,
}

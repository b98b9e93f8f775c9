/// How positions are to be looked for.
#[derive(Clone, Default)]
pub struct Wanted {
    /// The container and the notation, if they are named.
    pub container: Option<Container>,
    pub from: Option<feen::Notation>,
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
    pub surroundings: Surroundings,
}

impl Wanted {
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

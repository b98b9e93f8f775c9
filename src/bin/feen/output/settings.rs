use crate::records::Wanted;

/// What the reader and the printer need to know of a command.
#[derive(Clone, Default)]
pub struct Settings {
    pub wanted: Wanted,
    pub json: bool,
    /// Whether a valid record prints nothing. A terminal then gets a summary even for one record.
    pub is_silent: bool,
    /// Whether the inputs are replaced, so that each must be a file.
    pub rewrites: bool,
    /// Whether only the first record of each position is kept.
    pub is_unique: bool,
    /// Whether a source whose games are mixed fails the run.
    pub is_exact: bool,
    /// The separator that each result starts with. The printer removes it from the first result.
    pub separator: &'static str,
    /// What to say at the end, if there has been more than one result.
    pub about_several: Option<&'static str>,
}

/// What would settle a refusal. The message says so in words that suit every caller, and the
/// command adds its own flag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Advice {
    /// Repair the text.
    Repair,
    /// Convert it from another notation.
    Convert,
    /// Name its notation, which may be this one.
    Notation(Option<&'static str>),
    /// Name its game, which may be this one.
    Game(Option<&'static str>),
    /// Give the turn.
    Turn,
    /// Give pieces their letters.
    Pieces,
    /// Give walls a letter.
    Walls,
    /// Read leniently.
    Lenient,
}

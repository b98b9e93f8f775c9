//! The ways in which a position can be turned into its counterpart.

/// Which of the two changes to make.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Symmetries {
    /// Left and right change places.
    pub mirror: bool,
    /// The players change places.
    pub swap_sides: bool,
}

/// How a game's board goes over to the other player.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Swap {
    /// The ranks are reversed, as in chess.
    Flip,
    /// The board is turned half round, as in shogi.
    Turn,
}

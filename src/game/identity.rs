use super::GameType;

/// A game, which says how a board and its letters are meant.
///
/// `FromStr` takes any of its names, ignoring case, spaces and hyphens; or the number or full
/// GameType of a kind of draughts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Game {
    /// Chess, with Chess960.
    Chess,
    /// Chess in which captured pieces are dropped.
    Crazyhouse,
    /// Japanese chess.
    Shogi,
    /// Chinese chess.
    Xiangqi,
    /// Thai chess.
    Makruk,
    /// Any rectangular board, with any letters.
    Generic,
    /// A kind of draughts.
    Draughts(GameType),
    /// Any other game that has a name, such as atomic or janggi.
    Variant(Variant),
}

/// A game that has no case of its own in [`Game`]. Get one by parsing a `Game` from its name.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Variant(pub(super) u8);

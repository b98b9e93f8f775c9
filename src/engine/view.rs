//! What the engine calls need to know of each game's view.

use crate::error::{Error, ErrorCode, Result};
use crate::game::{Game, Rules, Spelling};
use crate::model::{Clocks, Position};
use crate::notation::{Checkable, Notation};
use crate::options::Options;
use crate::syntax::writer::Chunk;

/// A view that has passed its game's checks, with what else its text had to say.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parsed<View> {
    /// The position: a [`Chess`](crate::Chess), a [`Shogi`](crate::Shogi) or a [`Xiangqi`](crate::Xiangqi).
    pub view: View,
    /// The move counters as they are written. Missing ones are 0 and 1.
    pub clocks: Clocks,
    /// Where the last field ends in the text.
    pub used: usize,
}

pub(crate) trait View: Copy {
    /// The game, unless the options name another.
    const GAME: Game;
    /// The game's own notation: FEN or SFEN.
    const NOTATION: Notation;

    /// Whether the view can hold the positions of a game.
    fn fits(rules: &Rules) -> bool;

    /// Reads a text that has nothing but the fields of `NOTATION`.
    fn read(text: &str, game: Game) -> Result<(Checkable<'_>, Clocks)>;

    /// Refuses a piece or a mark that the view cannot hold.
    fn of(checkable: &Checkable<'_>, game: Game, options: &Options) -> Result<Self>;

    /// The position, and the file of any double step. The view may hold any bytes.
    fn position(&self, game: Game) -> Result<(Position, Option<usize>)>;

    /// Writes the view in FEEN, or else in `NOTATION`. The view must be one that `position` takes.
    fn write(&self, out: &mut Chunk<'_>, spelling: Spelling, rules: &Rules, options: &Options);
}

/// The game that is named, if it fits the view; or else the view's own.
#[inline(always)]
pub(super) fn game<V: View>(options: &Options) -> Result<Game> {
    match options.game {
        Some(game) if !V::fits(game.rules()) => Err(wrong_game(V::GAME, game)),
        named => Ok(named.unwrap_or(V::GAME)),
    }
}

#[cold]
fn wrong_game(own: Game, named: Game) -> Error {
    Error::new(
        ErrorCode::WrongGame,
        format!("the view of {own} cannot hold the positions of {named}"),
    )
}

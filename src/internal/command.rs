//! What only the `feen` command needs.

pub use crate::convert::recognition::search::{
    Located, find, is_a_position, locate, may_hold_a_position,
};
pub use crate::convert::{Identified, convert_to, identify};
use crate::convert::{Notation, detection};
pub use crate::draw::contents::{Contents, Turn};
pub use crate::error::Advice;
use crate::error::Error;
use crate::game::{Class, Game, GameType};
use crate::model::Position;
pub use crate::notation::fen::are_operations;
use crate::note::{Note, Noted, Notes};
use crate::options::Options;
pub use crate::options::inexact;
pub use crate::syntax::Ending;

/// A text that has a position.
pub struct Read<'a> {
    pub position: &'a Position,
    pub notation: Notation,
    /// The game that is named, or that the notation takes it for.
    pub game: Option<Game>,
    pub notes: Notes,
}

/// `feen::read`, with the game. The position is borrowed, since moving so large a value takes measurable time.
#[inline]
pub fn read<T>(
    text: &str,
    from: Option<Notation>,
    options: &Options,
    then: impl FnOnce(Read<'_>) -> T,
) -> Result<T, Error> {
    let mut position = Position::unfilled();
    let Noted { value: (notation, details), notes } =
        crate::convert::read_into(&mut position, text.as_bytes(), from, options)?;
    Ok(then(Read { position: &position, notation, game: details.game, notes }))
}

pub fn advice(error: &Error) -> &[Advice] {
    error.advice()
}

pub fn with_note(mut notes: Notes, note: Note) -> Notes {
    notes.add(note);
    notes
}

/// The notation of a text that stands after the word `name`.
pub fn detect_after(name: Notation, text: &str) -> Notation {
    detection::detect_after(name, text, &Options::new())
}

/// A game, as `feen games` lists it.
pub struct Row {
    /// Its own name first.
    pub names: Vec<&'static str>,
    /// Ranks and files.
    pub size: Option<(usize, usize)>,
    pub letters: &'static str,
    pub marks: &'static str,
}

pub fn games() -> Vec<Row> {
    let row = |game: Game| {
        let rules = game.rules();
        let marks = match rules.class {
            Class::Chess | Class::Sanki => "chess",
            Class::Rights => "rights",
            Class::King => "king",
            Class::Generic => "none",
        };
        Row { names: rules.names().collect(), size: rules.size, letters: rules.letters, marks }
    };
    let is_free =
        |&(name, game): &(&str, GameType)| Game::named(name) == Some(Game::Draughts(game));
    let draughts = GameType::names().filter(is_free).map(|(name, game)| Row {
        names: vec![name],
        size: Some((game.ranks, game.files)),
        letters: "MK",
        marks: "none",
    });
    Game::rows().map(row).chain(draughts).collect()
}

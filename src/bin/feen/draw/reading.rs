//! Gets a diagram from any valid text, even one that has no FEEN equivalent.

use std::collections::BTreeMap;

use feen::internal::{self, Plain, Read};
use feen::{
    Enhanced, Error, ErrorCode, Expanded, Fen, Game, Notation, Notes, Options, Position, Segment,
    Side,
};

use super::diagram::{Diagram, Player, Turn};

pub struct Drawable {
    pub notation: Notation,
    /// If there is an equivalent.
    pub position: Option<Position>,
    pub diagram: Diagram,
    pub notes: Notes,
}

pub fn read(text: &str, from: Option<Notation>, options: &Options) -> Result<Drawable, Error> {
    let of_the_position = |Read { position, notation, game, notes }: Read<'_>| {
        let diagram = Diagram::of(position, game);
        Drawable { notation, position: Some(position.clone()), diagram, notes }
    };
    // The other two notations have names of their own to show.
    match internal::read(text, from, options, of_the_position) {
        Ok(drawable) if !matches!(drawable.notation, Notation::Expanded | Notation::Enhanced) => {
            Ok(drawable)
        }
        _ => of_the_text(text, from, options),
    }
}

fn of_the_text(text: &str, from: Option<Notation>, options: &Options) -> Result<Drawable, Error> {
    let Plain { text: plain, notation, game, options: own } = internal::plain(text, from, options)?;
    let reading = feen::read(&plain, Some(notation), &own);
    let position = reading.as_ref().ok().map(|reading| &reading.position);
    let mut diagram = match (notation, &reading) {
        (Notation::Expanded, _) => expanded(&Expanded::parse(&plain, &own)?.value, position),
        (Notation::Enhanced, _) => enhanced(&plain.parse()?, position),
        (_, Ok(reading)) => Diagram::of(&reading.position, game),
        (Notation::Fen, Err(_)) => fen(&Fen::parse(&plain, &own)?.value),
        (_, Err(error)) if error.code() == ErrorCode::TurnNeeded => {
            let reading = feen::read(text, from, &options.clone().with_turn(Side::First))?;
            Diagram { turn: Turn::Unknown, ..Diagram::of(&reading.position, game) }
        }
        // Again, for the fault's place in the text as it was given.
        (_, Err(error)) => {
            return Err(feen::read(text, from, options).err().unwrap_or(error.clone()));
        }
    };
    diagram.game = game.unwrap_or(diagram.game);
    let notes = reading.as_ref().map_or(internal::notes(&own), |reading| reading.notes);
    Ok(Drawable {
        notation,
        position: reading.ok().map(|reading| reading.position),
        diagram,
        notes,
    })
}

/// It has walls, or more pieces than squares.
fn fen(fen: &Fen) -> Diagram {
    let ranks = fen.squares().len() / fen.files();
    let segment = |rank| Segment { length: fen.files(), separator: usize::from(rank < ranks) };
    let player = |side, style: &str| Player::new(side, style.into(), fen.hand(side));
    Diagram {
        game: fen.game(),
        segments: (1..=ranks).map(segment).collect(),
        squares: fen.squares().into(),
        names: fen.walls().iter().map(|&wall| (wall, "*".into())).collect(),
        players: vec![player(Side::First, "G"), player(Side::Second, "g")],
        turn: Turn::Side(fen.turn()),
    }
}

/// The pieces keep their own names.
fn expanded(expanded: &Expanded, position: Option<&Position>) -> Diagram {
    let name = |(index, name): (usize, Option<&str>)| Some((index, name?.into()));
    let unknown = || expanded.squares().map(|_| None).collect();
    let player = || Turn::Player(expanded.side_to_move().into());
    Diagram {
        game: position.map_or(Game::Generic, Game::guess),
        segments: expanded.segments().into(),
        squares: position.map_or_else(unknown, |position| position.squares().into()),
        names: expanded.squares().enumerate().filter_map(name).collect(),
        players: Vec::new(),
        turn: position.map_or_else(player, |position| Turn::Side(position.turn())),
    }
}

fn enhanced(enhanced: &Enhanced, position: Option<&Position>) -> Diagram {
    let player = |side| Player::new(side, enhanced.game_name(side).into(), enhanced.hand(side));
    Diagram {
        game: position.map_or(Game::Generic, Game::guess),
        segments: enhanced.segments().into(),
        squares: enhanced.squares().into(),
        names: BTreeMap::new(),
        players: Side::BOTH.map(player).into(),
        turn: Turn::Side(enhanced.turn()),
    }
}

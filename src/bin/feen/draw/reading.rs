//! Gets a diagram from any valid text, even one that has no FEEN equivalent.

use feen::internal::{self, Plain};
use feen::{
    Enhanced, Error, ErrorCode, Expanded, Fen, Game, Notation, Notes, Options, Position, Segment,
    Side,
};

use super::diagram::{Diagram, Figure, Player, Turn, figures};

pub struct Drawable {
    pub notation: Notation,
    /// If there is an equivalent.
    pub position: Option<Position>,
    pub diagram: Diagram,
    pub notes: Notes,
}

pub fn read(text: &str, from: Option<Notation>, options: &Options) -> Result<Drawable, Error> {
    let Plain { text: plain, notation, game, options: own } = internal::plain(text, from, options)?;
    let reading = feen::read(&plain, Some(notation), &own);
    let position = reading.as_ref().ok().map(|reading| &reading.position);
    let mut diagram = match (notation, &reading) {
        (Notation::Expanded, _) => expanded(&Expanded::parse(&plain, &own)?.value, position),
        (Notation::Enhanced, _) => enhanced(&plain.parse()?, position),
        (_, Ok(reading)) => Diagram::from(&reading.position),
        (Notation::Fen, Err(_)) => fen(&Fen::parse(&plain, &own)?.value),
        (_, Err(error)) if error.code() == ErrorCode::TurnNeeded => {
            let reading = feen::read(text, from, &options.clone().with_turn(Side::First))?;
            Diagram { turn: Turn::Unknown, ..Diagram::from(&reading.position) }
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
    let mut squares = figures(fen.squares());
    for &wall in fen.walls() {
        squares[wall] = Some(Figure { label: "*".into(), piece: None });
    }
    let ranks = squares.len() / fen.files();
    let segment = |rank| Segment { length: fen.files(), separator: usize::from(rank < ranks) };
    let player = |side, style: &str| Player::new(side, style.into(), fen.hand(side));
    Diagram {
        game: fen.game(),
        segments: (1..=ranks).map(segment).collect(),
        squares,
        players: vec![player(Side::First, "G"), player(Side::Second, "g")],
        turn: Turn::Side(fen.turn()),
    }
}

/// The pieces keep their own names.
fn expanded(expanded: &Expanded, position: Option<&Position>) -> Diagram {
    let figure = |(index, name): (usize, Option<&str>)| {
        Some(Figure {
            label: name?.into(),
            piece: position.and_then(|position| position.squares()[index]),
        })
    };
    let player = || Turn::Player(expanded.side_to_move().into());
    Diagram {
        game: position.map_or(Game::Generic, Game::guess),
        segments: expanded.segments().into(),
        squares: expanded.squares().enumerate().map(figure).collect(),
        players: Vec::new(),
        turn: position.map_or_else(player, |position| Turn::Side(position.turn())),
    }
}

fn enhanced(enhanced: &Enhanced, position: Option<&Position>) -> Diagram {
    let player = |side| Player::new(side, enhanced.game_name(side).into(), enhanced.hand(side));
    Diagram {
        game: position.map_or(Game::Generic, Game::guess),
        segments: enhanced.segments().into(),
        squares: figures(enhanced.squares()),
        players: Side::BOTH.map(player).into(),
        turn: Turn::Side(enhanced.turn()),
    }
}

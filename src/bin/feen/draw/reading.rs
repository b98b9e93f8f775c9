//! Gets a diagram from any valid text, even one that has no FEEN equivalent.

use feen::{Enhanced, Error, ErrorCode, Expanded, Game, Notation, Options, Position, Side};

use super::diagram::{Diagram, Figure, Player, Turn, figures};

pub struct Drawable {
    pub notation: Notation,
    /// If there is an equivalent.
    pub position: Option<Position>,
    pub diagram: Diagram,
}

pub fn read(text: &str, from: Option<Notation>, options: &Options) -> Result<Drawable, Error> {
    let notation = from.map_or_else(|| feen::detect(text, options), Ok)?;
    let read = |options: &Options| {
        feen::read(text, Some(notation), options).map(|reading| reading.position)
    };
    let position = read(options);
    let diagram = match (notation, &position) {
        (Notation::Expanded, _) => {
            expanded(&Expanded::parse(text, options)?.value, position.as_ref().ok())
        }
        (Notation::Enhanced, _) => enhanced(&text.parse()?, position.as_ref().ok()),
        (_, Ok(position)) => position.into(),
        (_, Err(error)) if error.code() == ErrorCode::TurnNeeded => Diagram {
            turn: Turn::Unknown,
            ..Diagram::from(&read(&options.clone().with_turn(Side::First))?)
        },
        (_, Err(error)) => return Err(error.clone()),
    };
    Ok(Drawable { notation, position: position.ok(), diagram })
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

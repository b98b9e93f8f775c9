use serde_json::{Map, Value, json};

use super::command::{assumptions, names};
use super::{Command, Work};
use crate::args::Show;
use crate::draw::{self, Drawable, Turn, svg, terminal};
use crate::output::Settings;

impl Command for Show {
    fn settings(&self) -> Settings {
        Settings {
            json: self.json,
            about_several: self.svg.then_some("each line is one picture; `split -l 1` parts them"),
            ..self.source.settings()
        }
    }

    fn work(&self) -> Work<'_> {
        let options = self.source.options();
        Box::new(move |record, output| {
            let drawable = draw::read(
                record.text(),
                record.notation(self.source.from),
                &record.options(&options),
            )?;
            output.note(assumptions(drawable.notes));
            if self.json {
                output.json(record, describe(&drawable));
            } else if self.svg {
                output.line(&svg::draw(&drawable.diagram));
            } else {
                output.coloured_line(terminal::draw(&drawable.diagram));
            }
            Ok(())
        })
    }
}

fn describe(Drawable { notation, position, diagram, notes }: &Drawable) -> Value {
    let (mut hands, mut styles) = (Map::new(), Map::new());
    for player in &diagram.players {
        let items = player
            .hand
            .iter()
            .map(|(figure, count)| json!({ "piece": figure.label, "count": count }));
        hands.insert(player.side.to_string(), items.collect());
        styles.insert(player.side.to_string(), player.style.as_str().into());
    }
    let segments = diagram
        .segments
        .iter()
        .map(|segment| json!({ "length": segment.length, "separator": segment.separator }));
    let squares = diagram.squares.iter().map(|square| square.as_ref().map(|figure| &*figure.label));
    let shape = feen::Shape::from_segments(diagram.segments.iter().copied()).ok();
    json!({
        "notation": notation.name(),
        "feen": position.as_ref().map(ToString::to_string),
        "dimensions": diagram.dimensions(),
        "sizes": shape.and_then(|shape| shape.sizes()),
        "segments": segments.collect::<Value>(),
        "squares": squares.collect::<Value>(),
        "hands": hands,
        "styles": styles,
        "turn": match &diagram.turn {
            Turn::Side(side) => Some(side.to_string()),
            Turn::Player(name) => Some(name.clone()),
            Turn::Unknown => None,
        },
        "game": diagram.game.to_string(),
        "notes": names(assumptions(*notes)),
    })
}

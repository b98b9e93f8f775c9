use feen::{Notation, Options, Shape, Side};

use super::command::assumptions;
use super::{Command, Work};
use crate::args::Show;
use crate::draw::{self, Drawable, Turn, svg, terminal};
use crate::output::Settings;
use crate::output::json::{Array, Fields, Square, object};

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
                output.json(record, |fields| describe(&drawable, fields));
            } else if self.svg {
                output.line(&svg::draw(&drawable.diagram));
            } else {
                output.coloured_line(terminal::draw(&drawable.diagram));
            }
            Ok(())
        })
    }
}

fn describe(Drawable { notation, position, diagram, notes }: &Drawable, fields: &mut Fields<'_>) {
    let segments = diagram.segments.iter().map(|segment| {
        object(|fields| {
            fields.add("length", segment.length).add("separator", segment.separator);
        })
    });
    let hands = object(|fields| {
        for player in &diagram.players {
            let items = player.hand.iter().map(|item| {
                object(move |fields| {
                    fields.add("piece", Square(Some(item.piece))).add("count", item.count);
                })
            });
            fields.add(name(player.side), Array(items));
        }
    });
    let styles = object(|fields| {
        for player in &diagram.players {
            fields.add(name(player.side), &*player.style);
        }
    });
    let turn = match &diagram.turn {
        Turn::Side(side) => Some(name(*side)),
        Turn::Player(name) => Some(&**name),
        Turn::Unknown => None,
    };
    let feen = |position| feen::write(position, Notation::Feen, &Options::new()).ok();
    let sizes = match position {
        Some(position) => position.shape().sizes(),
        None => Shape::from_segments(diagram.segments.iter().copied())
            .ok()
            .and_then(|shape| shape.sizes()),
    };
    fields
        .add("notation", notation.name())
        .add("feen", position.as_ref().and_then(feen).map(|feen| feen.value))
        .add("dimensions", diagram.dimensions())
        .add("sizes", sizes.map(Array))
        .add("segments", Array(segments));
    if diagram.names.is_empty() {
        fields.add("squares", Array(diagram.squares.iter().copied().map(Square)));
    } else {
        fields.add(
            "squares",
            Array(diagram.figures().map(|figure| figure.map(|figure| figure.label))),
        );
    }
    fields
        .add("hands", hands)
        .add("styles", styles)
        .add("turn", turn)
        .add("game", diagram.game.to_string())
        .add("notes", assumptions(*notes));
}

fn name(side: Side) -> &'static str {
    if side == Side::First { "first" } else { "second" }
}

use feen::internal::{Contents, Turn};
use feen::{Diagram, Notation, Noted, Options, Piece, Shape, Side};

use super::command::assumptions;
use super::{Command, Work};
use crate::args::Show;
use crate::fault::Fault;
use crate::output::json::{Array, Fields, object};
use crate::output::{Refusal, Settings};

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
            let (text, from, options) =
                (record.text(), record.notation(self.source.from), record.options(&options));
            self.source.check_pieces(record, None, &options, output);
            // It is asked only of a text that has been shown, so that a refused one is parsed once.
            let game = || {
                (!record.names_its_game()).then(|| feen::read(text, from, &options).ok()?.game)?
            };
            if self.json {
                let Noted { value, notes, .. } = &Contents::read(text, from, &options)?;
                let notes = assumptions(record.notes_with(*notes));
                output.note(record, notes);
                output.count_game(record, game());
                output.json(record, |fields| _ = describe(value, fields).add("notes", notes));
                return Ok(());
            }
            let Noted { value, notes, .. } = Diagram::read(text, from, &options)?;
            let mut squares = self.highlight.iter().map(|square| square.trim());
            // The name is not in the text.
            let refusal = |flag: &str, error: feen::Error| {
                let message = format!("{error} (`{flag}`)");
                Refusal(vec![Fault { span: 0..text.len(), message, ..error.into() }])
            };
            let diagram = squares
                .try_fold(value.with_flip(self.flip), Diagram::with_highlight)
                .map_err(|error| refusal("--highlight", error))?
                .with_arrows(self.arrow.iter().map(|(tail, head)| (tail, head)))
                .map_err(|error| refusal("--arrow", error))?;
            output.note(record, assumptions(record.notes_with(notes)));
            output.count_game(record, game());
            output.line(&match (self.svg, output.format.colour_results) {
                (true, _) => diagram.svg(),
                (false, true) => format!("{diagram:#}"),
                (false, false) => diagram.to_string(),
            });
            Ok(())
        })
    }
}

fn describe<'a, 'b>(contents: &Contents, fields: &'a mut Fields<'b>) -> &'a mut Fields<'b> {
    let position = &contents.position;
    let segments = contents.segments.iter().map(|segment| {
        object(|fields| {
            fields.add("length", segment.length).add("separator", segment.separator);
        })
    });
    let hands = object(|fields| {
        for player in &contents.players {
            let items = player.hand.iter().map(|item| {
                object(move |fields| {
                    fields.add("piece", item.piece.to_string()).add("count", item.count);
                })
            });
            fields.add(name(player.side), Array(items));
        }
    });
    let styles = object(|fields| {
        for player in &contents.players {
            fields.add(name(player.side), &*player.style);
        }
    });
    let turn = match &contents.turn {
        Turn::Side(side) => Some(name(*side)),
        Turn::Player(name) => Some(&**name),
        Turn::Unknown => None,
    };
    let feen = |position| feen::write(position, Notation::Feen, &Options::new()).ok();
    let sizes = match position {
        Some(position) => position.shape().sizes(),
        None => Shape::from_segments(contents.segments.iter().copied())
            .ok()
            .and_then(|shape| shape.sizes()),
    };
    fields
        .add("notation", contents.notation.name())
        .add("feen", position.as_ref().and_then(feen).map(|feen| feen.value))
        .add("dimensions", contents.dimensions())
        .add("sizes", sizes.map(Array))
        .add("segments", Array(segments));
    if contents.names.is_empty() {
        fields.add("squares", &contents.squares[..]);
    } else {
        let label = |(index, square): (usize, &Option<Piece>)| {
            contents.names.get(&index).cloned().or(square.map(|piece| piece.to_string()))
        };
        fields.add("squares", Array(contents.squares.iter().enumerate().map(label)));
    }
    fields
        .add("hands", hands)
        .add("styles", styles)
        .add("turn", turn)
        .add("game", contents.game.to_string())
}

fn name(side: Side) -> &'static str {
    if side == Side::First { "first" } else { "second" }
}

use feen::{Game, Notation, Options, Position, Side};
use serde_json::{Value, json};

use super::{Command, Work};
use crate::args::Check;
use crate::draw;
use crate::fault::Fault;
use crate::output::{Refusal, Settings};

impl Command for Check {
    fn settings(&self) -> Settings {
        Settings {
            json: self.json,
            game_is_named: self.game.is_some(),
            is_silent: !self.json,
            ..Settings::default()
        }
    }

    fn work(&self) -> Work<'_> {
        if self.from == Notation::Feen && self.game.is_none() && !self.json {
            return Box::new(|record, _| Ok(feen::validate(record.text())?));
        }
        // An unknown turn is valid, and no check of draughts depends on it.
        let named = |game| Options::new().with_game(game).with_turn(Side::First);
        let options = self.game.map(named).unwrap_or_default();
        Box::new(move |record, output| {
            let (text, options) = (record.text(), record.options(&options));
            let figures = match (feen::read(text, Some(self.from), &options), self.game) {
                (Ok(reading), game) => {
                    game.map_or(Ok(()), |game| self.findings(&reading.position, game, text))?;
                    let position = reading.position;
                    Some([
                        position.squares().len(),
                        position.piece_count(),
                        position.shape().dimensions(),
                    ])
                }
                (Err(_), None) if self.from != Notation::Feen => {
                    self.without_equivalent(text, &options)?
                }
                (Err(error), _) => return Err(error.into()),
            };
            if self.json {
                let [squares, pieces, dimensions] = figures
                    .map_or([Value::Null, Value::Null, Value::Null], |figures| {
                        figures.map(Value::from)
                    });
                output.json(record, json!({ "valid": true, "squares": squares, "pieces": pieces, "dimensions": dimensions }));
            }
            Ok(())
        })
    }
}

impl Check {
    fn findings(&self, position: &Position, game: Game, text: &str) -> Result<(), Refusal> {
        // A finding's place is in the position's FEEN, which is not the text of another notation.
        let place = |fault| {
            if self.from == Notation::Feen { fault } else { Fault { span: 0..text.len(), ..fault } }
        };
        let findings: Vec<Fault> =
            feen::check_game(position, game).into_iter().map(Fault::from).map(place).collect();
        if findings.is_empty() { Ok(()) } else { Err(Refusal(findings)) }
    }

    /// A text may be valid in its own notation and not be a position. It may still have a board.
    fn without_equivalent(
        &self,
        text: &str,
        options: &Options,
    ) -> Result<Option<[usize; 3]>, Refusal> {
        feen::convert(text, Some(self.from), self.from, options)?;
        let diagram =
            draw::read(text, Some(self.from), options).ok().map(|drawable| drawable.diagram);
        Ok(diagram
            .map(|diagram| [diagram.squares.len(), diagram.piece_count(), diagram.dimensions()]))
    }
}

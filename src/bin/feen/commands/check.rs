use feen::internal::{self, Plain, Read};
use feen::{ErrorCode, Fen, Game, Notation, Notes, Options, Position, Side};

use super::command::assumptions;
use super::{Command, Work};
use crate::args::Check;
use crate::draw;
use crate::fault::Fault;
use crate::output::{Refusal, Settings};
use crate::records::{Surroundings, Wanted};

/// What `--json` says of a valid text.
struct Verdict {
    /// Squares, pieces and dimensions.
    figures: Option<[usize; 3]>,
    game: Option<Game>,
    notes: Notes,
}

impl Command for Check {
    fn settings(&self) -> Settings {
        let surroundings =
            if self.from == Notation::Feen { Surroundings::Nothing } else { Surroundings::Any };
        let wanted =
            Wanted { game_is_named: self.game.is_some(), surroundings, ..Wanted::default() };
        Settings {
            wanted,
            from: Some(self.from),
            json: self.json,
            is_silent: !self.json,
            ..Settings::default()
        }
    }

    fn work(&self) -> Work<'_> {
        if self.from == Notation::Feen && self.game.is_none() && !self.json {
            return Box::new(|record, _| Ok(feen::validate(record.text())?));
        }
        let options = self
            .game
            .into_iter()
            .fold(Options::new().with_lenient(self.lenient), Options::with_game);
        Box::new(move |record, output| {
            let (text, options) = (record.text(), record.options(&options));
            let Verdict { figures, game, notes } =
                internal::read(text, Some(self.from), &options, |read| self.judge(read, text))
                    .unwrap_or_else(|error| self.without_equivalent(error, text, &options))?;
            let notes = assumptions(notes);
            output.note(notes);
            if self.json {
                output.json(record, |fields| {
                    fields
                        .add("valid", true)
                        .add("squares", figures.map(|figures| figures[0]))
                        .add("pieces", figures.map(|figures| figures[1]))
                        .add("dimensions", figures.map(|figures| figures[2]))
                        .add("game", game.map(|game| game.to_string()))
                        .add("notes", notes);
                });
            }
            Ok(())
        })
    }
}

impl Check {
    fn judge(&self, read: Read<'_>, text: &str) -> Result<Verdict, Refusal> {
        let Read { position, game, notes, .. } = read;
        self.findings(position, text)?;
        let figures =
            [position.squares().len(), position.piece_count(), position.shape().dimensions()];
        Ok(Verdict { figures: Some(figures), game, notes })
    }

    fn findings(&self, position: &Position, text: &str) -> Result<(), Refusal> {
        // A finding's place is in the position's FEEN, which is not the text of another notation.
        let place = |fault| {
            if self.from == Notation::Feen { fault } else { Fault { span: 0..text.len(), ..fault } }
        };
        let findings = self.game.iter().flat_map(|&game: &Game| feen::check_game(position, game));
        let findings: Vec<Fault> = findings.map(Fault::from).map(place).collect();
        if findings.is_empty() { Ok(()) } else { Err(Refusal(findings)) }
    }

    /// A text may be valid in its own notation and not be a position. It may still have a board.
    fn without_equivalent(
        &self,
        error: feen::Error,
        text: &str,
        options: &Options,
    ) -> Result<Verdict, Refusal> {
        let Plain { text: plain, game, options, .. } =
            internal::plain(text, Some(self.from), options)?;
        if self.game.is_some() {
            let position = match (self.from, error.code()) {
                // No check of draughts depends on the turn.
                (_, ErrorCode::TurnNeeded) => {
                    feen::read(&plain, Some(self.from), &options.clone().with_turn(Side::First))?
                        .position
                }
                (Notation::Fen, _) => {
                    internal::checkable(&Fen::parse(&plain, &options)?.value, &options)
                        .map_err(|_| error)?
                }
                _ => return Err(error.into()),
            };
            self.findings(&position, text)?;
        }
        let diagram =
            draw::read(&plain, Some(self.from), &options).ok().map(|drawable| drawable.diagram);
        let figures = diagram
            .map(|diagram| [diagram.squares.len(), diagram.piece_count(), diagram.dimensions()]);
        Ok(Verdict { figures, game, notes: internal::notes(&options) })
    }
}

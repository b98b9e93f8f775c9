use feen::internal::Contents;
use feen::{Game, Notation, Noted, Notes, Options, Reading};

use super::command::{assumptions, check_game};
use super::{Command, Work};
use crate::args::Check;
use crate::output::Settings;
use crate::records::{Surroundings, Wanted};
use crate::search::{self, Identified};

/// What `--json` says of a valid text.
struct Verdict {
    /// Squares, pieces and dimensions.
    figures: Option<[usize; 3]>,
    game: Option<Game>,
    notes: Notes,
}

impl Command for Check {
    fn settings(&self) -> Settings {
        let from = self.from.unwrap_or(Notation::Feen);
        let surroundings =
            if from == Notation::Feen { Surroundings::Nothing } else { Surroundings::Any };
        let wanted = Wanted {
            from: Some(from),
            options: self.options(),
            game_is_named: self.game.is_some(),
            surroundings,
            ..Wanted::default()
        };
        Settings { wanted, json: self.json, is_silent: !self.json, ..Settings::default() }
    }

    fn work(&self) -> Work<'_> {
        let options = self.options();
        Box::new(move |record, output| {
            let from = self.from.or(record.notation_of_file()).unwrap_or(Notation::Feen);
            if from == Notation::Feen && self.game.is_none() && !self.json {
                return Ok(feen::validate(record.text())?);
            }
            let (text, options) = (record.text(), record.options(&options));
            if self.game.is_some() {
                check_game(text, Some(from), &options)?;
            }
            let Verdict { figures, game, notes } = match feen::read(text, Some(from), &options) {
                Err(error) if search::may_be_valid(&error) => {
                    Verdict::without_equivalent(text, from, &options)?
                }
                reading => Verdict::of(&reading?),
            };
            let notes = assumptions(record.notes_with(notes));
            output.note(record, notes);
            output.count_game(record, game);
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

impl Verdict {
    fn of(&Reading { ref position, game, notes, .. }: &Reading) -> Self {
        let figures =
            [position.squares().len(), position.piece_count(), position.shape().dimensions()];
        Self { figures: Some(figures), game, notes }
    }

    /// A text may be valid in its own notation and not be a position. It may still have a board.
    fn without_equivalent(
        text: &str,
        from: Notation,
        options: &Options,
    ) -> Result<Self, feen::Error> {
        let Noted { value: Identified { text, game, options, .. }, notes, .. } =
            search::identify(text, Some(from), options)?;
        let contents = Contents::read(&text, Some(from), &options).ok().map(|read| read.value);
        let figures = contents.map(|all| [all.squares.len(), all.piece_count(), all.dimensions()]);
        Ok(Self { figures, game, notes })
    }
}

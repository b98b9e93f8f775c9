use feen::{Game, Options, internal};
use serde_json::json;

use super::command::names;
use super::{Command, Work};
use crate::args::Convert;
use crate::output::Settings;
use crate::records::Record;

impl Command for Convert {
    fn settings(&self) -> Settings {
        let mut settings = Settings { json: self.json, ..self.source.settings() };
        settings.wanted.keeps = self.keep;
        settings
    }

    fn work(&self) -> Work<'_> {
        let options = self.options();
        Box::new(move |record, output| {
            let (from, options) = (record.notation(self.source.from), record.options(&options));
            let converted = feen::convert(record.text(), from, self.to, &options)?;
            output.note(converted.notes);
            if self.json {
                let game =
                    self.game(record, &converted.value, &options).map(|game| game.to_string());
                output.json(record, json!({ "output": converted.value, "notes": names(converted.notes), "game": game }));
            } else {
                output.result(record, converted.value);
            }
            Ok(())
        })
    }
}

impl Convert {
    /// The game that the position was read as, or else written as.
    fn game(&self, record: &Record<'_>, result: &str, options: &Options) -> Option<Game> {
        let game = |text, notation| internal::plain(text, notation, options).ok()?.game;
        game(record.text(), record.notation(self.source.from))
            .or_else(|| game(result, Some(self.to)))
    }
}

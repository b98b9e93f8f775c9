use serde_json::json;

use super::{Command, Work};
use crate::args::Convert;
use crate::output::Settings;

impl Command for Convert {
    fn settings(&self) -> Settings {
        Settings {
            json: self.json,
            game_is_named: self.source.game.is_some(),
            ..Settings::default()
        }
    }

    fn work(&self) -> Work<'_> {
        let options = self.options();
        Box::new(move |record, output| {
            let converted = feen::convert(
                record.text(),
                record.notation(self.source.from),
                self.to,
                &record.options(&options),
            )?;
            output.note(converted.notes);
            if self.json {
                let notes: Vec<&str> = converted.notes.iter().map(|note| note.name()).collect();
                output.json(record, json!({ "output": converted.value, "notes": notes }));
            } else {
                output.line(&converted.value);
            }
            Ok(())
        })
    }
}

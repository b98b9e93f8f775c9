use super::{Command, Work};
use crate::args::Fmt;
use crate::output::Settings;
use crate::records::{Surroundings, Wanted};
use crate::search;

impl Command for Fmt {
    fn settings(&self) -> Settings {
        let wanted = Wanted {
            from: Some(feen::Notation::Feen),
            keeps: self.keep || self.write,
            surroundings: Surroundings::Labels,
            ..Wanted::default()
        };
        let is_silent = self.check || self.write;
        Settings { wanted, is_silent, rewrites: self.write, ..Settings::default() }
    }

    fn work(&self) -> Work<'_> {
        let wants_every_line = !self.check && !self.write && !self.keep;
        Box::new(move |record, output| {
            let text = record.text();
            if search::is_feen(text) {
                if wants_every_line {
                    output.line(text);
                    output.note(record, record.notes_with(feen::Notes::default()));
                }
                return Ok(());
            }
            let repaired = feen::repair(text)?;
            if self.check {
                let names: Vec<&str> = repaired.notes.iter().map(|note| note.name()).collect();
                let (source, line, names) =
                    (&record.context.source.name, record.line(), names.join(", "));
                output.line(&format!("{source}:{line}: {names}: {}", repaired.value));
                output.tally.to_repair += 1;
            } else {
                output.note(record, record.notes_with(repaired.notes));
                output.result(record, repaired.value)?;
            }
            Ok(())
        })
    }
}

use feen::ErrorCode;

use super::{Command, Work};
use crate::args::Fmt;
use crate::fault::Fault;
use crate::output::rewrite::Edit;
use crate::output::{Refusal, Settings};

impl Command for Fmt {
    fn settings(&self) -> Settings {
        let is_silent = self.check || self.write;
        Settings { is_silent, rewrites: self.write, ..Settings::default() }
    }

    fn work(&self) -> Work<'_> {
        let wants_every_line = !self.check && !self.write;
        Box::new(move |record, output| {
            let text = record.text();
            if feen::validate(text).is_ok() {
                if wants_every_line {
                    output.line(text);
                }
                return Ok(());
            }
            let repaired = feen::repair(text)?;
            if self.check {
                let names: Vec<&str> = repaired.notes.iter().map(|note| note.name()).collect();
                let (source, line, names) = (&record.source.name, record.line, names.join(", "));
                output.line(&format!("{source}:{line}: {names}: {}", repaired.value));
                output.tally.to_repair += 1;
                return Ok(());
            }
            if self.write {
                let bytes = record.bytes.clone().ok_or_else(|| in_a_tag(text))?;
                output.edits.push(Edit { bytes, text: repaired.value });
            } else {
                output.line(&repaired.value);
            }
            output.note(repaired.notes);
            Ok(())
        })
    }
}

fn in_a_tag(text: &str) -> Refusal {
    let message = "`--write` replaces whole lines, and this is a tag's value; `feen fmt` without \
                   it prints the repair";
    let (code, span) = (ErrorCode::BadFields, 0..text.len());
    Refusal(vec![Fault { code, span, message: message.into() }])
}

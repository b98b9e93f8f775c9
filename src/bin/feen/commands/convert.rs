use feen::internal::{Conversion, Keys};
use feen::{Game, Notation, Noted, Notes, Options};

use super::{Command, Work};
use crate::args::Convert;
use crate::fault::Fault;
use crate::output::{Output, Refusal, Settings};
use crate::records::Record;
use crate::search;

const NOT_CHANGED: &str = "only the positions were changed: any moves and scores in other columns, \
                           labels or operations are as they were";

impl Command for Convert {
    fn settings(&self) -> Settings {
        let mut settings =
            Settings { json: self.json, is_unique: self.unique, ..self.source.settings() };
        settings.wanted.keeps = self.keep;
        settings.wanted.drops_rows = self.keep && self.unique;
        settings
    }

    fn work(&self) -> Work<'_> {
        let (options, keys) = (self.options(), self.unique.then(Keys::default));
        Box::new(move |record, output| {
            let (options, size) = (record.options(&options), output.size);
            self.remark_on_options(record, &options, output);
            let key = keys
                .as_ref()
                .map(|keys| keys.of(record.text().as_bytes(), self.conversion(record), &options))
                .transpose()?;
            let notes = self.convert(record, &options, output)?;
            match key {
                Some((key, _)) => output.offer(key, notes, size),
                None => output.note(notes),
            }
            Ok(())
        })
    }
}

impl Convert {
    fn conversion(&self, record: &Record<'_>) -> Conversion {
        Conversion::new(record.notation(self.source.from), self.to)
            .with_symmetries(self.mirror, self.swap_sides)
    }

    fn remark_on_options(&self, record: &Record<'_>, options: &Options, output: &mut Output) {
        self.source.check_pieces(record, Some(self.to), options, output);
        if self.castling.is_some() && self.to != Notation::Fen {
            output.tally.remark("`--castling` was not applied: it is for `--to fen`");
        }
        if self.keep && (self.mirror || self.swap_sides) {
            output.tally.remark(NOT_CHANGED);
        }
    }

    /// Writes the record's result, and gives its notes.
    fn convert(
        &self,
        record: &Record<'_>,
        options: &Options,
        output: &mut Output,
    ) -> Result<Notes, Refusal> {
        let convert = |out: &mut Vec<u8>| {
            let (start, text) = (out.len(), record.text().as_bytes());
            let Noted { value: game, notes, .. } =
                self.conversion(record)
                    .run(text, options, &mut |part| out.extend_from_slice(part))?;
            let notes = record.notes_with(notes);
            if self.exact && !notes.is_empty() {
                out.truncate(start);
                return Err(Refusal(vec![Fault::inexact(notes)]));
            }
            Ok((game, notes))
        };
        // The usual run writes straight to the output, with no string in between.
        if !(self.json || self.keep) {
            return Ok(output.write(|out| convert(out).inspect(|_| out.push(b'\n')))?.1);
        }
        let mut result = Vec::new();
        let (game, notes) = convert(&mut result)?;
        let result = String::from_utf8(result).expect("every notation is UTF-8");
        if self.json {
            let game = game.or_else(|| self.game_of(&result, options)).map(|game| game.to_string());
            output.json(record, |fields| {
                fields.add("output", result).add("notes", notes).add("game", game);
            });
        } else {
            output.result(record, result);
        }
        Ok(notes)
    }

    /// The game that a result has been written as.
    fn game_of(&self, result: &str, options: &Options) -> Option<Game> {
        let game = feen::read(result, Some(self.to), options).map(|reading| reading.game);
        game.or_else(|_| {
            search::identify(result, Some(self.to), options).map(|found| found.value.game)
        })
        .ok()?
    }
}

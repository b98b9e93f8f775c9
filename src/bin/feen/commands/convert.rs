use feen::internal::{self, Key, Keys, Symmetries};
use feen::{Game, Notation, Noted, Notes, Options};

use super::{Command, Work};
use crate::args::Convert;
use crate::output::{Output, Refusal, Settings};
use crate::records::Record;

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
            let key = keys.as_ref().map(|keys| self.key(keys, record, &options)).transpose()?;
            let notes = self.convert(record, &options, output)?;
            match key {
                Some(key) => output.offer(key, notes, size),
                None => output.note(notes),
            }
            Ok(())
        })
    }
}

impl Convert {
    fn symmetries(&self) -> Symmetries {
        Symmetries { mirror: self.mirror, swap_sides: self.swap_sides }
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

    fn key(&self, keys: &Keys, record: &Record<'_>, options: &Options) -> Result<Key, Refusal> {
        let (text, from) = (record.text().as_bytes(), record.notation(self.source.from));
        // A text that converts to its own notation exactly may still lose something as a position.
        let options = options.clone().with_exact(false);
        Ok(keys.of(text, from, self.symmetries(), &options)?.0)
    }

    /// Writes the record's result, and gives its notes.
    fn convert(
        &self,
        record: &Record<'_>,
        options: &Options,
        output: &mut Output,
    ) -> Result<Notes, Refusal> {
        let (text, from) = (record.text().as_bytes(), record.notation(self.source.from));
        let convert =
            |options| internal::convert_changed(text, from, self.to, self.symmetries(), options);
        if self.exact && !record.notes_with(Notes::default()).is_empty() {
            let notes = convert(&options.clone().with_exact(false))?.notes;
            return Err(internal::inexact(record.notes_with(notes)).into());
        }
        // The usual run writes straight to the output, with no string in between.
        if !(self.json || self.keep || self.mirror || self.swap_sides) {
            let notes = output.write(|out| {
                let mut sink = |part: &[u8]| out.extend_from_slice(part);
                internal::convert_to(text, from, self.to, options, &mut sink)
                    .inspect(|_| out.push(b'\n'))
            })?;
            return Ok(record.notes_with(notes));
        }
        let Noted { value, notes, .. } = convert(options)?;
        let notes = record.notes_with(notes);
        if self.json {
            let game = self.game(record, &value, options).map(|game| game.to_string());
            output.json(record, |fields| {
                fields.add("output", value).add("notes", notes).add("game", game);
            });
        } else {
            output.result(record, value);
        }
        Ok(notes)
    }

    /// The game that the position was read as, or else written as.
    fn game(&self, record: &Record<'_>, result: &str, options: &Options) -> Option<Game> {
        let game = |text, notation| {
            let game = internal::read(text, notation, options, |read| read.game);
            game.or_else(|_| {
                internal::identify(text, notation, options).map(|found| found.value.game)
            })
            .ok()?
        };
        game(record.text(), record.notation(self.source.from))
            .or_else(|| game(result, Some(self.to)))
    }
}

use feen::{Game, Notation, Noted, Notes, Options, internal};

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
            self.source.check_pieces(record, Some(self.to), &options, output);
            if self.castling.is_some() && self.to != Notation::Fen {
                output.tally.remark("`--castling` was not applied: it is for `--to fen`");
            }
            if self.exact && !record.notes_with(Notes::default()).is_empty() {
                let inexact = feen::convert(
                    record.text(),
                    from,
                    self.to,
                    &options.into_owned().with_exact(false),
                )?;
                return Err(internal::inexact(record.notes_with(inexact.notes)).into());
            }
            if !self.json && !self.keep {
                let notes = output.write(|out| {
                    let mut sink = |part: &[u8]| out.extend_from_slice(part);
                    internal::convert_to(
                        record.text().as_bytes(),
                        from,
                        self.to,
                        &options,
                        &mut sink,
                    )
                    .inspect(|_| out.push(b'\n'))
                })?;
                output.note(record.notes_with(notes));
                return Ok(());
            }
            let Noted { value, notes, .. } = feen::convert(record.text(), from, self.to, &options)?;
            let notes = record.notes_with(notes);
            output.note(notes);
            if self.json {
                let game = self.game(record, &value, &options).map(|game| game.to_string());
                output.json(record, |fields| {
                    fields.add("output", value).add("notes", notes).add("game", game);
                });
            } else {
                output.result(record, value);
            }
            Ok(())
        })
    }
}

impl Convert {
    /// The game that the position was read as, or else written as.
    fn game(&self, record: &Record<'_>, result: &str, options: &Options) -> Option<Game> {
        let game = |text, notation| {
            let game = internal::read(text, notation, options, |read| read.game);
            game.or_else(|_| internal::plain(text, notation, options).map(|plain| plain.value.game))
                .ok()?
        };
        game(record.text(), record.notation(self.source.from))
            .or_else(|| game(result, Some(self.to)))
    }
}

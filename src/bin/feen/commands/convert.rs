use std::borrow::Cow;

use feen::internal::{Conversion, Keys};
use feen::{Clocks, ErrorCode, Game, Notation, Note, Noted, Notes, Options};

use super::command::check_game;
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
        let mut settings = Settings {
            json: self.json,
            is_unique: self.unique,
            is_exact: self.exact,
            separator: self.separator(),
            ..self.source.settings()
        };
        settings.wanted.keeps = self.keep;
        settings.wanted.drops_rows = self.keep && self.unique;
        (settings.wanted.to, settings.wanted.changes) = (self.to, self.mirror || self.swap_sides);
        settings
    }

    fn work(&self) -> Work<'_> {
        let (options, keys) = (self.options(), self.unique.then(Keys::default));
        Box::new(move |record, output| {
            let (mut options, size) = (record.options(&options), output.size);
            if let Some(move_number) = record.move_number().filter(|_| self.counts_plies()) {
                options = Cow::Owned(
                    options.into_owned().with_clocks(Clocks { halfmove: 0, move_number }),
                );
            }
            self.remark_on_options(record, &options, output);
            if self.check {
                self.check(record, &options)?;
            }
            let (key, notes) = self.convert(record, &options, keys.as_ref(), output)?;
            match key {
                Some(key) => output.offer(record, key, notes, size),
                None => output.note(record, notes),
            }
            Ok(())
        })
    }
}

impl Convert {
    fn to(&self, record: &Record<'_>) -> Notation {
        self.to.or(record.notation_of_file().filter(|_| self.keep)).unwrap_or(Notation::Feen)
    }

    /// Whether the result has a place for a training record's move number.
    fn counts_plies(&self) -> bool {
        matches!(self.to, Some(Notation::Sfen | Notation::Kif))
    }

    fn separator(&self) -> &'static str {
        match self.to.filter(|_| !(self.json || self.keep)) {
            Some(Notation::Kif) => "\n",
            Some(Notation::Csa) => "/\n",
            _ => "",
        }
    }

    fn conversion(&self, record: &Record<'_>) -> Conversion {
        Conversion::new(record.notation(self.source.from), self.to(record))
            .with_symmetries(self.mirror, self.swap_sides)
    }

    fn remark_on_options(&self, record: &Record<'_>, options: &Options, output: &mut Output) {
        self.source.check_pieces(record, Some(self.to(record)), options, output);
        if self.castling.is_some() && self.to != Some(Notation::Fen) {
            output.tally.remark("`--castling` was not applied: it is for `--to fen`");
        }
        if self.en_passant.is_some()
            && !matches!(self.to, Some(Notation::Fen | Notation::BinaryFen))
        {
            output.tally.remark(
                "`--en-passant` was not applied: it is for `--to fen` and `--to binary-fen`",
            );
        }
        if self.keep && (self.mirror || self.swap_sides) {
            output.tally.remark(NOT_CHANGED);
        }
    }

    /// Writes the record's result, and gives its key, if there are `keys`, and its notes.
    fn convert(
        &self,
        record: &Record<'_>,
        options: &Options,
        keys: Option<&Keys>,
        output: &mut Output,
    ) -> Result<(Option<u128>, Notes), Refusal> {
        let (text, conversion, mut key) = (record.text().as_bytes(), self.conversion(record), None);
        let mut run = |out: &mut Vec<u8>| {
            let sink = &mut |part: &[u8]| out.extend_from_slice(part);
            let Noted { value: game, notes, .. } = match keys {
                Some(keys) => {
                    let (own, converted) = keys.converting(text, conversion, options, sink)?;
                    key = Some(own);
                    converted
                }
                None => conversion.run(text, options, sink)?,
            };
            let is_copied = self.keep && record.notation_of_file().is_some();
            let dropped =
                record.move_number().filter(|_| !self.counts_plies()).map(|_| Note::ClocksDropped);
            let notes = if is_copied {
                Notes::default()
            } else {
                record.notes_with(notes) | Notes::from_iter(dropped)
            };
            if self.exact && !notes.is_empty() {
                return Err(Refusal(vec![Fault::inexact(notes)]));
            }
            Ok((game, notes))
        };
        let mut convert = |out: &mut Vec<u8>| {
            let start = out.len();
            out.extend_from_slice(self.separator().as_bytes());
            run(out).inspect_err(|_| out.truncate(start))
        };
        // The usual run writes straight to the output, with no string in between.
        if !(self.json || self.keep) {
            let (game, notes) = output.write(|out| convert(out).inspect(|_| end_the_line(out)))?;
            output.count_game(record, game);
            return Ok((key, notes));
        }
        let mut result = Vec::new();
        let (game, notes) = convert(&mut result)?;
        let result = String::from_utf8(result).expect("every notation is UTF-8");
        if self.json {
            let game = game.map(|game| game.to_string());
            output.json(record, |fields| {
                fields.add("output", result).add("notes", notes).add("game", game);
            });
        } else {
            output.result(record, result)?;
        }
        output.count_game(record, game);
        Ok((key, notes))
    }

    /// Runs the checks of the game that is named, or else of the one that the record is taken for.
    fn check(&self, record: &Record<'_>, options: &Options) -> Result<(), Refusal> {
        let (text, from) = (record.text(), record.notation(self.source.from));
        if self.source.game.is_some() {
            return check_game(text, from, options);
        }
        let game = match feen::read(text, from, options) {
            Ok(reading) => reading.game.unwrap_or_else(|| Game::guess(&reading.position)),
            Err(error) if !search::may_be_valid(&error) => return Err(error.into()),
            Err(error) => search::identify(text, from, options)?.value.game.ok_or(error)?,
        };
        if game == Game::Generic && !record.names_its_game() {
            let message = "this board is of no game that is known without its name, so it cannot be checked: name the game (`--game`)";
            return Err(Refusal(vec![Fault {
                code: ErrorCode::GameNeeded,
                ..Fault::of_record(0..text.len(), message)
            }]));
        }
        check_game(text, from, &options.clone().with_game(game))
    }
}

fn end_the_line(out: &mut Vec<u8>) {
    if out.last() != Some(&b'\n') {
        out.push(b'\n');
    }
}

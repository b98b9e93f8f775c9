use feen::{Notation, Note, Notes, Options};

use crate::args::Source;
use crate::fault::Fault;
use crate::output::{Output, Refusal, Settings};
use crate::records::{Record, Wanted};

pub type Work<'a> = Box<dyn Fn(&Record<'_>, &mut Output) -> Result<(), Refusal> + Sync + 'a>;

pub trait Command {
    fn settings(&self) -> Settings;
    fn work(&self) -> Work<'_>;
}

impl Source {
    pub fn settings(&self) -> Settings {
        let wanted = Wanted {
            from: self.from,
            options: self.options(),
            game_is_named: self.game.is_some(),
            ..Wanted::default()
        };
        Settings { wanted, ..Settings::default() }
    }

    /// Says so, if `--pieces` has a name that neither this record's notation nor `to` has a use for.
    #[inline]
    pub fn check_pieces(
        &self,
        record: &Record<'_>,
        to: Option<Notation>,
        options: &Options,
        output: &mut Output,
    ) {
        let Some(pieces) = &self.pieces else { return };
        let notations =
            [record.notation(self.from).or_else(|| feen::detect(record.text(), options).ok()), to];
        let is_only_walls = pieces.split(',').all(|entry| entry.starts_with("*="));
        if !(notations.contains(&Some(Notation::Expanded))
            || is_only_walls && notations.contains(&Some(Notation::Fen)))
        {
            output.tally.remark("`--pieces` was not applied: it names only the pieces of Expanded FEEN, and FEN's `*`");
        }
    }
}

/// Refuses a text that has any finding in the game of `options`.
pub fn check_game(text: &str, from: Option<Notation>, options: &Options) -> Result<(), Refusal> {
    let findings = feen::check_text(text, from, options)?;
    if findings.is_empty() {
        Ok(())
    } else {
        Err(Refusal(findings.into_iter().map(Fault::from).collect()))
    }
}

/// The notes that bear on a position which is only looked at: not what FEEN could not hold.
pub fn assumptions(notes: Notes) -> Notes {
    use Note::*;
    let is_a_loss = |note: &Note| {
        matches!(
            note,
            ClocksDropped
                | EnPassantDropped
                | FieldsDropped
                | OperationsDropped
                | ApostropheKept
                | GameNamesShortened
        )
    };
    notes.iter().filter(|note| !is_a_loss(note)).collect()
}

use feen::{Note, Notes, internal};

use crate::args::Source;
use crate::output::{Output, Refusal, Settings};
use crate::records::{Record, Wanted};

pub type Work<'a> = Box<dyn Fn(&Record<'_>, &mut Output) -> Result<(), Refusal> + Sync + 'a>;

pub trait Command {
    fn settings(&self) -> Settings;
    fn work(&self) -> Work<'_>;
}

impl Source {
    pub fn settings(&self) -> Settings {
        let wanted =
            Wanted { from: self.from, game_is_named: self.game.is_some(), ..Wanted::default() };
        Settings { wanted, ..Settings::default() }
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
    notes.iter().filter(|note| !is_a_loss(note)).fold(Notes::default(), internal::with_note)
}

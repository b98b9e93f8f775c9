use std::ops::Range;

use feen::internal::{Advice, advice};
use feen::{ErrorCode, Note, Notes};

/// An error of the library's, or one found in reading a file. The span is in the record's text.
#[derive(Clone)]
pub struct Fault {
    pub code: ErrorCode,
    pub span: Range<usize>,
    pub message: String,
}

impl From<feen::Error> for Fault {
    fn from(error: feen::Error) -> Self {
        let flag = match error.code() {
            ErrorCode::MoveList => ", or take the one before them (`--before-moves`)".into(),
            _ => how_to_follow(advice(&error)),
        };
        let message = [error.message(), &flag].concat();
        Self { code: error.code(), span: error.span(), message }
    }
}

/// The end of a message that gives `advice`.
fn how_to_follow(advice: &[Advice]) -> String {
    let flag = |advice: &Advice| match advice {
        Advice::Notation(Some(notation)) => Some(format!("`--from {notation}`")),
        Advice::Notation(None) => Some("`--from`".into()),
        Advice::Game(Some(game)) => Some(format!("`--game {game}`")),
        Advice::Game(None) => Some("`--game`".into()),
        Advice::Turn => Some("`--turn first` or `--turn second`".into()),
        Advice::Pieces => Some("`--pieces NAME=K,…`".into()),
        Advice::Walls => Some("`--pieces '*=x'`".into()),
        Advice::Lenient => Some("`--lenient`".into()),
        Advice::Repair | Advice::Convert => None,
    };
    match advice {
        [] => String::new(),
        [.., Advice::Repair] => " with `feen fmt`".into(),
        [.., Advice::Convert] => "; `feen convert` reads it".into(),
        _ => format!(" ({})", advice.iter().filter_map(flag).collect::<Vec<_>>().join(", ")),
    }
}

impl Fault {
    /// A fault of the file round a position.
    pub fn of_record(span: Range<usize>, message: impl Into<String>) -> Self {
        Self { code: ErrorCode::BadFields, span, message: message.into() }
    }

    /// Adds that the cause may be the text's encoding, if it may.
    pub fn blaming_the_encoding(mut self, may: bool) -> Self {
        if may {
            self.message += "; this text is not UTF-8: name its encoding (`--encoding shift_jis`)";
        }
        self
    }

    pub fn inexact(notes: Notes) -> Self {
        let names = Vec::from_iter(notes.iter().map(Note::name)).join(", ");
        let message = format!("the result would not be exact: {names}");
        Self { code: ErrorCode::Inexact, span: 0..0, message }
    }

    pub fn too_long(what: &str) -> Self {
        let message =
            format!("the {what} is longer than the limit of {} bytes", feen::MAX_TEXT_LENGTH);
        Self { code: ErrorCode::TextTooLong, span: 0..0, message }
    }
}

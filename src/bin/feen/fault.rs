use std::ops::Range;

use feen::ErrorCode;
use feen::internal::{self, Advice};
use serde_json::{Value, json};

/// An error of the library's, or one found in reading a file. The span is in the record's text.
#[derive(Clone)]
pub struct Fault {
    pub code: ErrorCode,
    pub span: Range<usize>,
    pub message: String,
}

impl From<feen::Error> for Fault {
    fn from(error: feen::Error) -> Self {
        let mut message = error.message().to_owned();
        message.extend(internal::advice(&error).map(how_to_follow));
        Self { code: error.code(), span: error.span(), message }
    }
}

/// The end of a message that gives `advice`.
fn how_to_follow(advice: Advice) -> String {
    match advice {
        Advice::Repair => " with `feen fmt`".into(),
        Advice::Convert => "; `feen convert` reads it".into(),
        Advice::Notation => " (`--from`)".into(),
        Advice::Game(Some(game)) => format!(" (`--game {game}`)"),
        Advice::Game(None) => " (`--game`)".into(),
        Advice::Turn => " (`--turn first` or `--turn second`)".into(),
        Advice::Pieces => " (`--pieces NAME=K,…`)".into(),
    }
}

impl Fault {
    pub fn json(&self) -> Value {
        json!({
            "code": self.code.name(),
            "rule": self.code.rule(),
            "offset": self.span.start,
            "length": self.span.len(),
            "message": self.message,
        })
    }
}

use std::ops::Range;

use feen::ErrorCode;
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
        Self { code: error.code(), span: error.span(), message: error.message().into() }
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

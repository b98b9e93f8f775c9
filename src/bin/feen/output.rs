//! What a command has to say about records.

use serde_json::{Value, json};

use crate::diagnostic;
use crate::input::Record;

#[derive(Default)]
pub struct Output {
    pub results: String,
    pub diagnostics: String,
    pub refused: u64,
}

impl Output {
    pub fn json(&mut self, record: &Record<'_>, fields: Value) {
        let mut object = json!({ "line": record.line });
        if let (Some(object), Value::Object(fields)) = (object.as_object_mut(), fields) {
            object.extend(fields);
        }
        self.results += &format!("{object}\n");
    }

    pub fn refuse(&mut self, record: &Record<'_>, error: &feen::Error) {
        self.refused += 1;
        self.diagnostics += &diagnostic::render(record, error);
    }

    pub fn refuse_in_json(&mut self, record: &Record<'_>, error: &feen::Error) {
        self.refused += 1;
        let fields = json!({
            "valid": false,
            "code": error.code().name(),
            "rule": error.code().rule(),
            "offset": error.span().start,
            "length": error.span().len(),
            "message": error.message(),
        });
        self.json(record, fields);
    }
}

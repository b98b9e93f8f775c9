use feen::Position;
use serde_json::json;

use super::Command;
use crate::args::Check;
use crate::input::Record;
use crate::output::Output;

impl Command for Check {
    fn run(&self, record: &Record<'_>, output: &mut Output) {
        match (Position::parse(record.text), self.json) {
            (Ok(_), false) => {}
            (Ok(position), true) => {
                let fields = json!({
                    "valid": true,
                    "squares": position.squares().len(),
                    "pieces": position.piece_count(),
                    "dimensions": position.shape().dimensions(),
                });
                output.json(record, fields);
            }
            (Err(error), false) => output.refuse(record, &error),
            (Err(error), true) => output.refuse_in_json(record, &error),
        }
    }
}

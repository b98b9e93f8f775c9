use feen::Position;

use super::Command;
use crate::args::Show;
use crate::draw::{Diagram, terminal};
use crate::input::Record;
use crate::output::Output;

impl Command for Show {
    fn run(&self, record: &Record<'_>, output: &mut Output) {
        match Position::parse(record.text) {
            Ok(position) => output.results += &terminal::draw(&Diagram::from(&position)),
            Err(error) => output.refuse(record, &error),
        }
    }
}

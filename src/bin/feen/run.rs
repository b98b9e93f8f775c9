//! Takes every record through a command, and prints what it says.

use std::io::{self, Write};
use std::process::ExitCode;

use crate::args::Inputs;
use crate::commands::Command;
use crate::input;
use crate::output::Output;

pub fn run(inputs: &Inputs, command: &dyn Command) -> ExitCode {
    let mut status = 0;
    for argument in inputs.arguments() {
        let outcome = input::read(&argument, |record| {
            let mut output = Output::default();
            command.run(record, &mut output);
            status = status.max(u8::from(output.refused > 0));
            anstream::stdout().write_all(output.results.as_bytes())?;
            anstream::stderr().write_all(output.diagnostics.as_bytes())
        });
        match outcome {
            Ok(()) => {}
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => break,
            Err(error) => {
                eprintln!("feen: {}: {error}", argument.display());
                status = 2;
            }
        }
    }
    ExitCode::from(status)
}

//! Takes every record through a command, and prints the outcome in input order.

mod job;
#[cfg(test)]
mod tests;
mod threads;

use std::io;
use std::process::ExitCode;

use job::Job;

use crate::args::Inputs;
use crate::commands::Command;
use crate::output::{Printer, rewrite};
use crate::records::Reader;

pub fn run(inputs: &Inputs, command: &dyn Command) -> ExitCode {
    let (mut arguments, mut settings) = (inputs.arguments(), command.settings());
    (settings.wanted.column, settings.wanted.finds) = (inputs.column.clone(), inputs.find);
    let (mut stdout, mut stderr) = (io::stdout(), io::stderr());
    let mut printer = Printer::new(&arguments, settings.clone(), &mut stdout, &mut stderr);
    if settings.rewrites {
        arguments = match rewrite::files(arguments) {
            Ok(files) => files,
            Err(message) => {
                printer.fail(&message);
                return printer.finish().into();
            }
        };
    }
    let job = Job { work: command.work(), settings: &settings, format: printer.format() };
    threads::run(&job, Reader::new(arguments, &settings.wanted), &mut printer);
    printer.finish().into()
}

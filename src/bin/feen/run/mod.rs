//! Takes every record through a command, and prints the outcome in input order.

mod job;
// The fuzz target includes this module too, and has the same checks already.
#[cfg(all(test, not(fuzzing)))]
mod tests;
mod threads;

use std::ffi::OsString;
use std::io;
use std::process::ExitCode;

pub use job::Job;

use crate::args::Inputs;
use crate::bytes;
use crate::commands::Command;
use crate::output::{Printer, Settings, rewrite};
use crate::records::{Reader, Wanted};

pub fn run(inputs: &Inputs, command: &dyn Command) -> ExitCode {
    let (mut stdout, mut stderr) = (io::stdout(), io::stderr());
    let (arguments, settings) = match prepare(inputs, command) {
        Ok(prepared) => prepared,
        Err(message) => {
            let mut printer = Printer::new(&[], Settings::default(), &mut stdout, &mut stderr);
            printer.fail(&message);
            return printer.finish().into();
        }
    };
    let mut printer = Printer::new(&arguments, settings.clone(), &mut stdout, &mut stderr);
    let job = Job { work: command.work(), settings: &settings, format: printer.format() };
    let sources = arguments.iter().map(|argument| bytes::open(argument, inputs.encoding()));
    threads::run(&job, Reader::new(sources, &settings.wanted), &mut printer);
    printer.finish().into()
}

/// The inputs and how to read them, or what is wrong with the usage.
pub fn prepare(
    inputs: &Inputs,
    command: &dyn Command,
) -> Result<(Vec<OsString>, Settings), String> {
    let (arguments, mut settings) = (inputs.arguments(), command.settings());
    settings.wanted = inputs.wanted(Wanted { labels: settings.json, ..settings.wanted })?;
    Ok((if settings.rewrites { rewrite::files(arguments)? } else { arguments }, settings))
}

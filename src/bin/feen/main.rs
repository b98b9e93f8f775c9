//! The `feen` command.

mod args;
mod bytes;
mod commands;
mod escape;
mod fault;
mod games;
mod generate;
mod output;
mod records;
mod run;
mod search;

use std::process::ExitCode;

use args::Command;

fn main() -> ExitCode {
    match args::parse() {
        Command::Check(check) => run::run(&check.inputs, &check),
        Command::Fmt(fmt) => run::run(&fmt.inputs, &fmt),
        Command::Convert(convert) => run::run(&convert.inputs, &convert),
        Command::Show(show) => run::run(&show.inputs, &show),
        Command::Tree(tree) => run::run(&tree.inputs, &tree),
        Command::Games => games::run(),
        Command::Generate { what } => generate::run(what),
    }
}

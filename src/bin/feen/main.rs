//! The `feen` command.

mod args;
mod commands;
mod diagnostic;
mod draw;
mod input;
mod output;
mod printer;
mod run;

use std::process::ExitCode;

use args::Command;

fn main() -> ExitCode {
    match args::parse() {
        Command::Check(check) => run::run(&check.inputs, &check),
        Command::Convert(convert) => run::run(&convert.inputs, &convert),
        Command::Show(show) => run::run(&show.inputs, &show),
        Command::Tree(tree) => run::run(&tree.inputs, &tree),
    }
}

//! Shell completions and the man page, from the same definitions as `--help`.

use std::io::{self, Write};
use std::process::ExitCode;

use clap::CommandFactory;
use clap_complete::Shell;
use clap_mangen::Man;
use clap_mangen::roff::{Roff, roman};

use crate::args::{Command, Generated};
use crate::output::print_text;

pub fn run(what: Generated) -> ExitCode {
    let mut text = Vec::new();
    let mut complete =
        |shell| clap_complete::generate(shell, &mut Command::command(), "feen", &mut text);
    match what {
        Generated::Bash => complete(Shell::Bash),
        Generated::Zsh => complete(Shell::Zsh),
        Generated::Fish => complete(Shell::Fish),
        Generated::Man => manual(&mut text).expect("a vector takes any bytes"),
    }
    print_text(&text)
}

/// One page, with a section for each subcommand.
fn manual(out: &mut Vec<u8>) -> io::Result<()> {
    let mut command = Command::command().disable_help_subcommand(true);
    command.build();
    let whole = Man::new(command.clone());
    whole.render_title(out)?;
    whole.render_name_section(out)?;
    whole.render_synopsis_section(out)?;
    Roff::new().control("SH", ["DESCRIPTION"]).to_writer(out)?;
    as_laid_out(&command, out)?;

    for subcommand in command.get_subcommands() {
        let title = format!("FEEN {}", subcommand.get_name().to_uppercase());
        Roff::new().control("SH", [&*title]).to_writer(out)?;
        let (part, mut sections) = (Man::new(subcommand.clone()), Vec::new());
        part.render_synopsis_section(&mut sections)?;
        part.render_description_section(&mut sections)?;
        part.render_options_section(&mut sections)?;
        // Each would be a section of its own, and here it is a paragraph.
        for line in String::from_utf8_lossy(&sections).lines() {
            writeln!(out, "{}", if line.starts_with(".SH ") { ".PP" } else { line })?;
        }
        as_laid_out(subcommand, out)?;
    }
    Ok(())
}

/// The examples that follow `--help`, line for line.
fn as_laid_out(command: &clap::Command, out: &mut Vec<u8>) -> io::Result<()> {
    let text = command.get_after_help().map(ToString::to_string).unwrap_or_default();
    let mut roff = Roff::new();
    roff.control("PP", []).control("nf", []);
    for line in text.lines() {
        roff.text([roman(line)]);
    }
    roff.control("fi", []).to_writer(out)
}

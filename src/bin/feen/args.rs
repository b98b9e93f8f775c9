//! The command line's grammar.

use std::ffi::OsString;

use clap::{Args, Parser};

/// Read, check, write and convert board-game positions
#[derive(Parser)]
#[command(name = "feen", version)]
pub enum Command {
    /// Say whether positions are valid
    Check(Check),
    /// Draw positions
    Show(Show),
    /// Print parse trees, for reviewing the grammar
    Tree(Tree),
}

#[derive(Args)]
pub struct Check {
    /// Print one JSON object a record
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub inputs: Inputs,
}

#[derive(Args)]
pub struct Show {
    #[command(flatten)]
    pub inputs: Inputs,
}

#[derive(Args)]
pub struct Tree {
    #[command(flatten)]
    pub inputs: Inputs,
}

#[derive(Args)]
pub struct Inputs {
    /// A file, `-` for standard input, or a position itself [default: -]
    #[arg(value_name = "INPUT", value_hint = clap::ValueHint::FilePath)]
    arguments: Vec<OsString>,
}

/// Put before a position that starts with `-`, so that clap does not take it for an option. No
/// real argument can hold it.
const NOT_AN_OPTION: &str = "\0";

impl Inputs {
    pub fn arguments(&self) -> Vec<OsString> {
        if self.arguments.is_empty() {
            return vec!["-".into()];
        }
        let restore = |argument: &OsString| {
            let marked = argument.to_str().and_then(|text| text.strip_prefix(NOT_AN_OPTION));
            marked.map_or_else(|| argument.clone(), OsString::from)
        };
        self.arguments.iter().map(restore).collect()
    }
}

pub fn parse() -> Command {
    Command::parse_from(std::env::args_os().map(|argument| match argument.to_str() {
        Some(text) if starts_with_a_piece(text) => format!("{NOT_AN_OPTION}{text}").into(),
        _ => argument,
    }))
}

/// An option's name has no space and no slash, and a position has one or the other.
fn starts_with_a_piece(argument: &str) -> bool {
    let name = argument.split('=').next().unwrap_or(argument);
    name.starts_with('-') && name.contains([' ', '/'])
}

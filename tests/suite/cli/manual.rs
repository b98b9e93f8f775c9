//! The help, the man page, the completions and the examples in the docs.

use std::path::Path;
use std::process::Command;

use super::feen;
use crate::{code_blocks, project_file};

const SUBCOMMANDS: [&str; 7] = ["check", "fmt", "convert", "show", "tree", "games", "generate"];

/// Runs a line of shell in `directory`, and gives its exit status and all that it prints.
fn shell(line: &str, directory: &Path) -> (i32, String) {
    let script = format!("exec 2>&1; feen() {{ \"$0\" \"$@\"; }}; {line}");
    let mut shell = Command::new("sh");
    shell.args(["-c", &script, env!("CARGO_BIN_EXE_feen")]).env("NO_COLOR", "1");
    let output = shell.current_dir(directory).output().unwrap();
    (output.status.code().unwrap(), String::from_utf8(output.stdout).unwrap())
}

#[test]
fn the_examples_in_each_help_succeed() {
    let directory = tempfile::tempdir().unwrap();
    let fen = "7k/8/8/8/8/8/8/K7 w - -";
    std::fs::write(directory.path().join("openings.epd"), fen).unwrap();
    std::fs::write(directory.path().join("positions.feen"), super::CHESS).unwrap();
    std::fs::create_dir(directory.path().join("problems")).unwrap();
    std::fs::write(directory.path().join("problems/1.kif"), "手合割：平手").unwrap();
    let record = crate::packed::bytes(crate::vectors("shogi-packed")[0]["psv"].as_str().unwrap());
    std::fs::write(directory.path().join("train.bin"), record).unwrap();
    for subcommand in SUBCOMMANDS.map(|name| vec![name, "--help"]).into_iter().chain([vec!["-h"]]) {
        let help = feen(&subcommand, "").stdout;
        let examples = help.split_once("Examples:\n").expect("examples").1.lines();
        for example in examples.take_while(|line| !line.is_empty()) {
            assert_eq!(shell(example, directory.path()).0, 0, "{example}");
        }
    }
}

#[test]
fn every_option_is_in_the_reference_the_man_page_and_the_completions() {
    let generated = |what| feen(&["generate", what], "").stdout;
    let pages = [
        project_file("docs/cli.md"),
        generated("man").replace("\\-", "-"),
        generated("bash"),
        generated("zsh"),
        generated("fish").replace(" -l ", " --"),
    ];
    for subcommand in SUBCOMMANDS {
        let help = feen(&[subcommand, "--help"], "").stdout;
        for word in
            help.split([' ', '\n']).filter(|word| word.starts_with("--")).chain([subcommand])
        {
            let word = word.trim_end_matches(['`', ')']);
            assert!(pages.iter().all(|page| page.contains(word)), "{word}");
        }
    }
}

/// A `console` block is commands after `$ `, each with what it prints. A page has one directory.
#[test]
fn documented_commands_print_what_they_say() {
    for page in [
        "README.md",
        "docs/feen.md",
        "docs/cli.md",
        "docs/files.md",
        "docs/games.md",
        "docs/notations.md",
        "docs/shogi.md",
        "docs/packed.md",
        "docs/errors.md",
        "docs/grammar.md",
    ] {
        let directory = tempfile::tempdir().unwrap();
        let blocks = code_blocks(page, "console");
        assert!(!blocks.is_empty());
        for block in blocks {
            for example in format!("\n{block}").split("\n$ ").skip(1) {
                let (line, expected) = example.split_once('\n').unwrap_or((example, ""));
                assert_eq!(
                    shell(line, directory.path()).1.trim_end(),
                    expected.trim_end(),
                    "{line}"
                );
            }
        }
    }
}

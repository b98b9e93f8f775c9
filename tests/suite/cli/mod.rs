//! The `feen` command, run as a user runs it.

mod accounting;
mod advice;
mod archives;
mod check;
mod convert;
mod damage;
mod data_sets;
mod diagrams;
mod encodings;
mod files;
mod find;
mod fmt;
mod json;
mod keep;
mod labels;
#[cfg(unix)]
mod manual;
mod show;
#[cfg(target_os = "linux")]
mod streams;
mod tables;
mod tags;
#[cfg(target_os = "linux")]
mod terminal;
mod training;
#[cfg(windows)]
mod windows;

use std::io::Write;
use std::process::{Command, Stdio};

pub const CHESS: &str = "-rnbqk^bn-r/+p+p+p+p+p+p+p+p/8/8/8/8/+P+P+P+P+P+P+P+P/-RNBQK^BN-R / W/w";

/// Two positions, as FEN and as FEEN. `spelled` puts them in a text for `<A>`, `<B>`, `<a>` and `<b>`.
pub const POSITIONS: [(&str, &str); 4] = [
    ("<A>", "4k3/8/8/8/8/8/4P3/4K3 w - - 0 1"),
    ("<B>", "r3k3/8/8/8/8/8/8/4K2R b Kq - 0 1"),
    ("<a>", "4k^3/8/8/8/8/8/4+P3/4K^3 / W/w"),
    ("<b>", "+r3k^3/8/8/8/8/8/8/4K^2+R / w/W"),
];

pub fn spelled(text: &str) -> String {
    POSITIONS
        .iter()
        .fold(text.into(), |text: String, (name, position)| text.replace(name, position))
}

/// What `convert` makes of each record: the name of a position above or its text, or else the
/// place and code of its refusal.
pub fn outcomes(arguments: &[&str], input: &str) -> String {
    let run = feen(&[&["convert"], arguments].concat(), spelled(input));
    let faults =
        run.stderr.lines().filter_map(|line| line.strip_prefix("<stdin>:")?.split_once("]:"));
    let faults = faults.map(|(fault, _)| fault.replace(": error[", " "));
    let results =
        POSITIONS.iter().fold(run.stdout, |text, (name, position)| text.replace(position, name));
    results.lines().map(String::from).chain(faults).collect::<Vec<_>>().join(", ")
}

#[track_caller]
pub fn assert_outcomes(arguments: &[&str], rows: &[(&str, &str)]) {
    let wrong: Vec<_> = rows
        .iter()
        .map(|&(input, expected)| (input, outcomes(arguments, input), expected))
        .filter(|(_, found, expected)| found != expected)
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[derive(Debug, PartialEq)]
pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    pub fn json(&self) -> Vec<serde_json::Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

pub fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_feen"));
    command.args(arguments).env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn finish(command: &mut Command, input: &[u8]) -> Run {
    let mut child = command.spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // The command may rightly stop before it has read everything.
        scope.spawn(move || stdin.write_all(input).ok());
        child.wait_with_output().unwrap()
    });
    Run {
        status: output.status.code().unwrap(),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

pub fn feen(arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    finish(&mut command(arguments), input.as_ref())
}

/// `text` as each kind of editor would save it, by name.
pub fn saved_forms(text: &str) -> Vec<(String, Vec<u8>)> {
    let mut forms = Vec::new();
    for (ends, end) in [("LF", "\n"), ("CRLF", "\r\n"), ("CR", "\r")] {
        let text = text.replace('\n', end);
        let marked = format!("\u{feff}{text}");
        let little = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big = |text: &str| text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        let encoded: [(&str, Vec<u8>); 7] = [
            ("UTF-8", text.clone().into()),
            ("UTF-8 with a mark", marked.clone().into()),
            ("UTF-16LE", little(&text)),
            ("UTF-16LE with a mark", little(&marked)),
            ("UTF-16BE", big(&text)),
            ("UTF-16BE with a mark", big(&marked)),
            ("Latin-1", encoding_rs::WINDOWS_1252.encode(&text).0.into()),
        ];
        forms.extend(encoded.map(|(encoding, bytes)| (format!("{encoding}, {ends}"), bytes)));
    }
    forms
}

/// A file that is removed with its value.
pub fn file(bytes: impl AsRef<[u8]>) -> tempfile::TempPath {
    let path = tempfile::NamedTempFile::new().unwrap().into_temp_path();
    std::fs::write(&path, bytes).unwrap();
    path
}

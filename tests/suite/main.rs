//! The library, the C ABI and the command, tested from outside.

#[cfg(all(feature = "capi", feature = "accelerator"))]
mod allocations;
mod allow;
#[cfg(all(feature = "capi", target_os = "linux"))]
mod c_abi;
mod chess;
mod chess_view;
#[cfg(feature = "cli")]
mod cli;
mod conversion;
#[path = "../support/counting.rs"]
mod counting;
mod damage;
mod detection;
mod diagrams;
mod dialects;
mod en_passant;
mod engines;
mod enhanced;
mod errors;
#[path = "../support/excess.rs"]
mod excess;
mod expanded;
mod fen;
mod games;
#[path = "../support/generate.rs"]
mod generate;
mod generated;
mod kings;
mod layers;
mod limits;
mod loadable;
mod locating;
mod model;
mod packed;
mod pasted;
mod pdn;
mod play;
mod prefix;
mod properties;
mod read_chess;
mod reference;
mod repair;
mod replay;
mod sanki;
mod sfen;
mod specification;
mod square_names;
mod symmetry;
mod variants;
mod vectors;
mod verdicts;

use std::path::{Path, PathBuf};

fn project_path(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn project_file(path: &str) -> String {
    std::fs::read_to_string(project_path(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
}

/// The lines of a file in `tests/vectors/`.
fn vectors(name: &str) -> Vec<serde_json::Value> {
    let text = project_file(&format!("tests/vectors/{name}.jsonl"));
    let vectors: Vec<_> = text.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert!(!vectors.is_empty());
    vectors
}

/// The fenced blocks of one language in a Markdown file.
#[cfg(any(all(feature = "capi", target_os = "linux"), all(feature = "cli", unix)))]
fn code_blocks(path: &str, language: &str) -> Vec<String> {
    let text = project_file(path);
    let fence = format!("```{language}\n");
    text.split(&fence).skip(1).map(|rest| rest.split("```").next().unwrap().into()).collect()
}

#[track_caller]
fn position(text: &str) -> feen::Position {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[track_caller]
fn piece(text: &str) -> feen::Piece {
    text.parse().unwrap()
}

/// Each piece on the board, with its square's index.
fn pieces(position: &feen::Position) -> Vec<(usize, feen::Piece)> {
    let squares = position.squares().iter().enumerate();
    squares.filter_map(|(index, square)| Some((index, (*square)?))).collect()
}

fn game(name: &str) -> feen::Options {
    feen::Options::new().with_game(name.parse().unwrap())
}

/// The text, and then the names of any notes in brackets.
#[track_caller]
fn converted(
    text: &str,
    from: feen::Notation,
    to: feen::Notation,
    options: &feen::Options,
) -> String {
    let noted = feen::convert(text, Some(from), to, options)
        .unwrap_or_else(|error| panic!("{text}: {error}"));
    noted.notes.iter().fold(noted.value, |text, note| format!("{text} ({note})"))
}

/// Takes `«` and `»` out of a text, and gives the span that they marked.
fn marked(text: &str) -> (String, std::ops::Range<usize>) {
    let (before, rest) = text.split_once('«').unwrap();
    let (token, after) = rest.split_once('»').unwrap();
    (format!("{before}{token}{after}"), before.len()..before.len() + token.len())
}

/// Checks each row's code and span, and that its message has the given words.
#[track_caller]
fn assert_faults<T: std::fmt::Debug>(
    read: impl Fn(&str) -> Result<T, feen::Error>,
    rows: &[(&str, feen::ErrorCode, &str)],
) {
    for &(row, code, words) in rows {
        let (text, span) = marked(row);
        let error = read(&text).expect_err(row);
        assert_eq!((error.code(), error.span()), (code, span), "{row}: {error}");
        assert!(error.message().contains(words), "{row}: {error}");
        // A library's caller has no command line.
        assert!(!["`--", "`feen "].iter().any(|flag| error.message().contains(flag)), "{error}");
    }
}

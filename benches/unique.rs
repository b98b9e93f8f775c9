//! `convert --unique` beside `convert | sort -u`. It needs GNU time, and 1 GB of temporary space.
//!
//!     cargo bench --bench unique [-- chess.fen]

mod support;

use std::io::{BufWriter, Write};
use std::process::Command;
use std::time::Instant;

use support::workloads::Workload;
use tempfile::NamedTempFile;

const UNIQUE: &str = r#"exec "$0" convert --unique "$1""#;
const SORT: &str = r#""$0" convert "$1" | LC_ALL=C sort -u"#;

fn main() {
    let fens = Workload::named("chess.fen", &support::files()).lines;
    println!(
        "| Rows | Distinct | `--unique` | `sort -u` | Times the speed | Peak memory | For each |"
    );
    println!("|--:|--:|--:|--:|--:|--:|--:|");
    for rows in [1_000_000, 10_000_000] {
        let file = data_set(&fens, rows);
        let best = |script| (0..2).map(|_| run(script, &file)).min_by(|a, b| a.0.total_cmp(&b.0));
        let [(ours, distinct, peak), (theirs, sorted, _)] =
            [UNIQUE, SORT].map(|script| best(script).expect("it has run"));
        assert_eq!(distinct, sorted);
        let (ratio, each) = (theirs / ours, peak / distinct as f64);
        let megabytes = peak / 1e6;
        println!(
            "| {rows} | {distinct} | {ours:.2} s | {theirs:.2} s | {ratio:.1} | {megabytes:.0} MB | {each:.0} bytes |"
        );
    }
}

/// Each row has the top half of one board over the bottom half of another, so that most are distinct.
fn data_set(fens: &[&str], rows: usize) -> NamedTempFile {
    let boards = Vec::from_iter(fens.iter().map(|fen| {
        let board = fen.split(' ').next().expect("a FEN has a board");
        board.split_at(board.match_indices('/').nth(3).expect("it has eight ranks").0)
    }));
    let file = NamedTempFile::new().expect("there is a temporary directory");
    let (mut rng, mut out) = (fastrand::Rng::with_seed(25), BufWriter::new(file.as_file()));
    for _ in 0..rows {
        let [(top, _), (_, bottom)] = [(); 2].map(|()| boards[rng.usize(..boards.len())]);
        writeln!(out, "{top}{bottom} w - - 0 {}", rng.u8(1..)).expect("there is room");
    }
    drop(out);
    file
}

/// The seconds that it takes, the lines that it prints, and its largest process's peak in bytes.
fn run(script: &str, file: &NamedTempFile) -> (f64, usize, f64) {
    let (start, timed) =
        (Instant::now(), format!("command time -f %M sh -c '{script}' \"$0\" \"$1\" | wc -l"));
    let mut shell = Command::new("sh");
    let output = shell.args(["-c", &timed, env!("CARGO_BIN_EXE_feen")]).arg(file.path()).output();
    let output = output.expect("it runs");
    let last_number = |bytes: &[u8]| {
        let text = String::from_utf8_lossy(bytes);
        text.split_whitespace()
            .last()
            .and_then(|word| word.parse::<usize>().ok())
            .expect("GNU time is installed")
    };
    (
        start.elapsed().as_secs_f64(),
        last_number(&output.stdout),
        last_number(&output.stderr) as f64 * 1024.0,
    )
}

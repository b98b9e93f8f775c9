//! The command on large inputs, beside a plain loop over the reference crate. It needs Linux.
//!
//!     cargo bench --bench bulk [-- FILE.feen…]

mod support;

use std::fs::{self, File};
use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Command, Stdio};

use support::workloads::Workload;
use support::{Pass, race};

const LINES: usize = 1_000_000;

fn main() {
    let workloads = Workload::usual(&support::files());
    println!("A million lines, in milliseconds, and times the throughput.\n");
    println!("| Positions | Loop over sashite-feen | `feen check` |\n|---|--:|--:|");
    for workload in &workloads {
        let file = tempfile::NamedTempFile::new().expect("there is a temporary directory");
        fs::write(&file, million(&workload.lines)).expect("there is room");
        let check =
            || assert!(feen(&["check"]).arg(file.path()).status().expect("it runs").success());
        let mut passes: [Pass<'_>; 2] = [Box::new(|| plain_loop(file.path())), Box::new(check)];
        let times = race(1_000_000, &mut passes);
        let (name, ratio) = (&workload.name, times[0] / times[1]);
        println!("| {name} | {:.0} | {:.0} ({ratio:.1}×) |", times[0], times[1]);
    }

    tables(&workloads[0].lines);

    println!("\n| Ten million lines, one in a hundred invalid | Peak resident memory |\n|---|--:|");
    let mut lines = workloads[0].lines.clone();
    lines.iter_mut().step_by(100).for_each(|line| *line = &line[..line.len() - 1]);
    let text = million(&lines);
    for arguments in [&["check"][..], &["check", "--json"], &["fmt"], &["convert", "--to", "fen"]] {
        println!("| `feen {}` | {:.1} MB |", arguments.join(" "), peak_memory(arguments, &text));
    }
}

/// Rows as in Lichess's file of puzzles, beside their positions alone.
fn tables(feen_lines: &[&str]) {
    let fen = |line| {
        feen::convert(line, None, feen::Notation::Fen, &feen::Options::new())
            .expect("it has a FEN")
            .value
    };
    let positions: Vec<String> = feen_lines.iter().map(fen).collect();
    let rest = "f2g3 e6e7 b2b1 b3c1,1913,75,94,6230,crushing hangingPiece long middlegame,https://example.org/787zsVup/black#48,";
    let rows: Vec<String> = positions.iter().map(|fen| format!("00008,{fen},{rest}")).collect();
    let texts = [positions, rows]
        .map(|lines| million(&lines.iter().map(|line| &**line).collect::<Vec<_>>()));
    let files = texts.each_ref().map(|text| {
        let file = tempfile::NamedTempFile::new().expect("there is a temporary directory");
        fs::write(&file, text).map(|()| file).expect("there is room")
    });
    let run = |arguments: &[&str], file: &Path| {
        assert!(feen(arguments).arg(file).status().expect("it runs").success())
    };
    let mut passes: [Pass<'_>; 2] = [
        Box::new(|| run(&["convert"], files[0].path())),
        Box::new(|| run(&["convert", "--keep"], files[1].path())),
    ];
    let times = race(1_000_000, &mut passes);
    let memory = peak_memory(&["convert", "--keep"], &texts[1]);
    println!(
        "\n| A million FENs to FEEN | The same in a puzzle CSV, `--keep` | Ten million rows: peak resident memory |\n|--:|--:|--:|"
    );
    println!(
        "| {:.0} | {:.0} ({:.2} times as long) | {memory:.1} MB |",
        times[0],
        times[1],
        times[1] / times[0]
    );
}

fn million(lines: &[&str]) -> String {
    lines.iter().cycle().take(LINES).flat_map(|&line| [line, "\n"]).collect()
}

fn feen(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_feen"));
    command.args(arguments).stdout(Stdio::null()).stderr(Stdio::null());
    command
}

/// One buffer serves every line, so the loop pays for little but the parser.
fn plain_loop(path: &Path) {
    let mut reader = BufReader::new(File::open(path).expect("it was just written"));
    let (mut line, mut valid) = (String::new(), 0);
    while reader.read_line(&mut line).expect("it is text") > 0 {
        valid += usize::from(sashite_feen::Feen::parse(line.trim_end()).is_ok());
        line.clear();
    }
    assert_eq!(valid, LINES);
}

/// The peak is read while the command still waits for more: once it ends, its figures are gone.
fn peak_memory(arguments: &[&str], million: &str) -> f64 {
    let mut child = feen(arguments).stdin(Stdio::piped()).spawn().expect("it runs");
    let mut input = child.stdin.take().expect("it is piped");
    (0..10).for_each(|_| input.write_all(million.as_bytes()).expect("it reads"));
    let status = fs::read_to_string(format!("/proc/{}/status", child.id())).expect("this is Linux");
    drop(input);
    child.wait().expect("it ends");
    let peak = status.split("VmHWM:").nth(1).and_then(|rest| rest.split_whitespace().next());
    peak.and_then(|kib| kib.parse::<f64>().ok()).expect("a number of KiB") * 1024.0 / 1e6
}

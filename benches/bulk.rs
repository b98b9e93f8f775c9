//! The command on a million lines. It needs Linux.
//!
//!     cargo bench --bench bulk [-- FILE.feen… chess.fen chess.epd crazyhouse.fen shogi.sfen draughts.txt]

mod support;

use std::fs::{self, File};
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};
use std::thread;
use std::time::Instant;

use feen::Notation;
use support::library::Library;
use support::workloads::Workload;
use support::{Pass, pass, race, race_by};
use tempfile::NamedTempFile;

const LINES: usize = 1_000_000;

fn main() {
    let files = support::files();
    let workloads = Workload::usual(&files);
    println!("Milliseconds for a million lines.");
    checks(&workloads);
    conversions(&files);
    changes(&files);
    let fens = Workload::named("chess.fen", &files).lines;
    let rest = "f2g3 e6e7 b2b1 b3c1,1913,75,94,6230,crushing hangingPiece long middlegame,https://example.org/787zsVup/black#48,";
    let puzzles = million(fens.iter().map(|fen| format!("00008,{fen},{rest}")));
    table(&million(&fens), &puzzles);
    memory(&workloads[0], &puzzles);
}

fn checks(workloads: &[Workload]) {
    println!("\n| Positions | Loop over sashite-feen | `check` | `check --json` | `show --json` |");
    println!("|---|--:|--:|--:|--:|");
    for Workload { name, lines } in workloads {
        let file = saved(&million(lines));
        let mut passes = vec![Box::new(|| plain_loop(&file)) as Pass<'_>];
        passes.extend(
            [&["check"][..], &["check", "--json"], &["show", "--json"]]
                .map(|arguments| run(arguments, &file)),
        );
        let times: Vec<String> =
            race(LINES, &mut passes).iter().map(|time| format!("{time:.0}")).collect();
        println!("| {name} | {} |", times.join(" | "));
    }
}

fn conversions(files: &[String]) {
    let library = Library::build("avx2");
    println!(
        "\n| `convert`, in processor time | `feen_convert` alone | The command | Times as long | Cores at work |"
    );
    println!("|---|--:|--:|--:|--:|");
    let row = |Workload { name, lines }: &Workload, to: Notation| {
        let (file, arguments) = (saved(&million(lines)), ["convert", "--to", to.name()]);
        let all: Vec<&str> = lines.iter().copied().cycle().take(LINES).collect();
        let convert = |lines: &[&str]| {
            let mut buffer = [0; 512];
            pass(lines, |line| library.convert(line, to.number(), &mut buffer))();
        };
        // On as many threads as the command has, since cores that share a processor slow each other.
        let share = LINES.div_ceil(thread::available_parallelism().map_or(1, usize::from));
        let calls = Box::new(|| {
            thread::scope(|scope| {
                all.chunks(share).for_each(|lines| _ = scope.spawn(|| convert(lines)))
            })
        });
        let times = race_by(processor_time, LINES, &mut [calls, run(&arguments, &file)]);
        let (start, used) = (Instant::now(), processor_time());
        run(&arguments, &file)();
        let (cores, ratio) =
            ((processor_time() - used) / start.elapsed().as_secs_f64(), times[1] / times[0]);
        println!(
            "| {name} to {to} | {:.0} | {:.0} | {ratio:.2} | {cores:.1} |",
            times[0], times[1]
        );
    };
    for (name, own) in [
        ("chess.fen", Some(Notation::Fen)),
        ("chess.epd", None),
        ("crazyhouse.fen", Some(Notation::Fen)),
        ("shogi.sfen", Some(Notation::Sfen)),
        ("draughts.txt", Some(Notation::Pdn)),
    ] {
        let workload = Workload::named(name, files);
        row(&workload, Notation::Feen);
        own.into_iter().for_each(|own| row(&workload.as_feen(), own));
    }
}

fn changes(files: &[String]) {
    println!(
        "\n| Times the processor time of `convert` | `--mirror` | `--swap-sides` | `--unique` |"
    );
    println!("|---|--:|--:|--:|");
    for (name, to) in [
        ("chess.fen", "feen"),
        ("chess.fen", "fen"),
        ("shogi.sfen", "feen"),
        ("shogi.sfen", "sfen"),
    ] {
        let file = saved(&million(&Workload::named(name, files).lines));
        let arguments = [&[][..], &["--mirror"], &["--swap-sides"], &["--unique"]]
            .map(|more| [&["convert", "--to", to], more].concat());
        let times = race_by(
            processor_time,
            LINES,
            &mut arguments.each_ref().map(|arguments| run(arguments, &file)),
        );
        let [mirror, swap, unique] = [1, 2, 3].map(|place| times[place] / times[0]);
        println!("| {name} to {to} | {mirror:.2} | {swap:.2} | {unique:.2} |");
    }
}

fn table(positions: &str, rows: &str) {
    let files = [positions, rows].map(saved);
    let times =
        race(LINES, &mut [run(&["convert"], &files[0]), run(&["convert", "--keep"], &files[1])]);
    println!(
        "\n| FEN to FEEN | The same in a puzzle CSV, `--keep` | Times as long |\n|--:|--:|--:|"
    );
    println!("| {:.0} | {:.0} | {:.2} |", times[0], times[1], times[1] / times[0]);
}

fn memory(workload: &Workload, puzzles: &str) {
    println!("\n| Ten million lines | Peak resident memory |\n|---|--:|");
    let mut lines = workload.lines.clone();
    lines.iter_mut().step_by(100).for_each(|line| *line = &line[..line.len() - 1]);
    let text = million(&lines);
    for arguments in [&["check"][..], &["check", "--json"], &["convert", "--to", "fen"]] {
        let (name, peak) = (arguments.join(" "), peak_memory(arguments, &text));
        println!("| `{name}`, one line in a hundred invalid | {peak:.1} MB |");
    }
    println!(
        "| `convert --keep`, the puzzle CSV | {:.1} MB |",
        peak_memory(&["convert", "--keep"], puzzles)
    );
}

fn million(lines: impl IntoIterator<Item: AsRef<str>, IntoIter: Clone>) -> String {
    lines
        .into_iter()
        .cycle()
        .take(LINES)
        .fold(String::new(), |text, line| text + line.as_ref() + "\n")
}

fn saved(text: &str) -> NamedTempFile {
    let file = NamedTempFile::new().expect("there is a temporary directory");
    fs::write(&file, text).map(|()| file).expect("there is room")
}

fn feen(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_feen"));
    command.args(arguments).stdout(Stdio::null()).stderr(Stdio::null());
    command
}

fn run<'a>(arguments: &'a [&str], file: &'a NamedTempFile) -> Pass<'a> {
    Box::new(move || assert!(feen(arguments).arg(file.path()).status().expect("it runs").success()))
}

/// Seconds that this process and its finished children have used, in the kernel too.
#[expect(unsafe_code)]
fn processor_time() -> f64 {
    let used = |who| {
        // SAFETY: the struct holds only numbers, and the call fills it in.
        let usage = unsafe {
            let mut usage = std::mem::zeroed();
            assert_eq!(libc::getrusage(who, &mut usage), 0);
            usage
        };
        [usage.ru_utime, usage.ru_stime].map(|time| time.tv_sec as f64 + time.tv_usec as f64 / 1e6)
    };
    [libc::RUSAGE_SELF, libc::RUSAGE_CHILDREN].into_iter().flat_map(used).sum()
}

/// One buffer serves every line, so the loop pays for little but the parser.
fn plain_loop(file: &NamedTempFile) {
    let mut reader = BufReader::new(File::open(file).expect("it was just written"));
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

//! Two properties of the whole command, which runs in this process so that each read can be chosen.
//!
//! The command's own tests give them seeded inputs, and the fuzzer its own.

use std::io::{self, Read};

use clap::Parser;
use feen::Options;

use crate::args::{self, Inputs};
use crate::bytes::Source;
use crate::commands::Command;
use crate::output::Printer;
use crate::records::Reader;
use crate::run::{Job, prepare};

pub const ARGUMENTS: [&str; 14] = [
    "convert",
    "convert --keep",
    "convert --find --keep",
    "convert --find --json",
    "convert --column fen --keep --to fen",
    "convert --column 2",
    "convert --format table",
    "convert --format json --keep",
    "convert --format pgn --game chess",
    "check",
    "check --from fen --game chess",
    "fmt --keep",
    "convert --unique --keep --swap-sides",
    "convert --unique --find --mirror --to fen",
];

pub const FIRST_LINES: [&str; 9] = [
    "",
    "\n",
    "# Studies, 2026\n",
    "; my studies\n",
    "Club puzzles\n",
    "% x\n",
    "{draft}\n",
    "1. Openings\n",
    "[draft]\n",
];

/// What comes before the records, each record round its position, and what comes after.
pub const CONTAINERS: [(&str, &str, &str); 11] = [
    ("", "@\n", ""),
    ("", "@ [0.5]\r\n", ""),
    ("fen\n", "@\n", ""),
    ("", "7,@,e2e4\n", ""),
    ("id,fen,note\n", "7,@,\"a, b\"\n", ""),
    ("name\tboard\n", "x\t\"@\"\n", ""),
    ("fen;score\n", "7;@;1\n", ""),
    ("", "{\"id\": 7, \"fen\": \"@\"}\n", ""),
    ("{\"cases\": [\n", "{\"fen\": \"@\"},\n", "{\"fen\": \"7k/8/8/8/8/8/8/K7 w - - 0 1\"}]}\n"),
    ("", "[Event \"?\"] [FEN \"@\"] 1. e4 {good} *\n", ""),
    ("[GameType \"20\"]\n", "1. 32-28 /FEN \"@\"/\n", "*\n"),
];

pub const POSITIONS: [&str; 4] = [
    "r3k3/8/8/8/8/8/8/4K2R b Kq - 0 1",
    "+r3k^3/8/8/8/8/8/4+P3/4K^2+R / w/W",
    "4k4/9/4+P4/9/9/9/9/9/4K4 b G2p 7",
    "W:W46,47:B5,K9",
];

#[derive(Debug, PartialEq)]
struct Outcome {
    status: u8,
    stdout: Vec<u8>,
    stderr: String,
}

/// Gives its bytes in reads of these lengths, over and over.
struct Cut(io::Cursor<Vec<u8>>, std::iter::Cycle<std::vec::IntoIter<usize>>);

impl Read for Cut {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.1.next().map_or(buffer.len(), |length| length.min(buffer.len()));
        self.0.read(&mut buffer[..length])
    }
}

fn run(arguments: &str, bytes: &[u8], reads: &[usize]) -> Outcome {
    let parsed = args::Command::parse_from(["feen"].into_iter().chain(arguments.split(' ')));
    let (inputs, command): (&Inputs, &dyn Command) = match &parsed {
        args::Command::Check(check) => (&check.inputs, check),
        args::Command::Fmt(fmt) => (&fmt.inputs, fmt),
        args::Command::Convert(convert) => (&convert.inputs, convert),
        _ => panic!("{arguments}"),
    };
    let (_, settings) = prepare(inputs, command).expect("the usage is right");
    let stream = Box::new(Cut(io::Cursor::new(bytes.into()), Vec::from(reads).into_iter().cycle()));
    let source = Source { name: "input".into(), ..Source::default() }.read_from(stream);
    let (mut stdout, mut stderr) = (Vec::new(), Vec::new());
    let mut printer = Printer::new(&[], settings.clone(), &mut stdout, &mut stderr);
    let job = Job { work: command.work(), settings: &settings, format: printer.format() };
    job.run(&mut Reader::new([source].into_iter(), &settings.wanted), &mut printer);
    let status = printer.finish();
    let stderr = String::from_utf8(stderr).expect("messages are text");
    assert!(!stderr.contains("a bug in feen"), "{arguments}: {stderr}");
    Outcome { status, stdout, stderr }
}

/// However the bytes arrive, the output is the same. With no position to replace, `--keep` copies them.
pub fn cuts_change_nothing(arguments: &str, bytes: &[u8], reads: &[usize]) {
    let (whole, shown) =
        (run(arguments, bytes, &[]), bytes[..bytes.len().min(2000)].escape_ascii());
    // How much of a corrupt archive is given before its error is up to the crate that unpacks it.
    let is_corrupt = whole.stderr.contains("archive");
    let cut = run(arguments, bytes, reads);
    assert!(
        is_corrupt || cut == whole,
        "{arguments} {reads:?} {shown}\n{}\n{}",
        whole.stderr,
        cut.stderr
    );
    if arguments == "fmt --keep"
        && whole.status < 2
        && !whole.stderr.contains("note[")
        && bytes.is_ascii()
    {
        assert!(whole.stdout == bytes, "{shown}");
    }
}

/// One of three records has `damage` in the place of some of its position. Unless the same positions
/// are read, or it is still a position, the run names its line or refuses the file.
pub fn damage_is_reported(choices: [usize; 4], start: usize, length: usize, damage: &str) {
    let [first_line, container, position, record] = choices;
    let (before, round, after) = CONTAINERS[container % CONTAINERS.len()];
    let position = POSITIONS[position % POSITIONS.len()];
    let (top, record) =
        (FIRST_LINES[first_line % FIRST_LINES.len()].to_owned() + before, record % 3);
    let mut damaged = position.to_owned();
    let start = start % position.len();
    damaged.replace_range(start..position.len().min(start + length), damage);
    let file = |own: &str| {
        let records =
            [0, 1, 2].map(|place| round.replace('@', if place == record { own } else { position }));
        format!("{top}{}{after}", records.concat())
    };

    let (text, line) = (file(&damaged), top.matches('\n').count() + record + 1);
    let own_line = text.lines().nth(line - 1).unwrap_or_default().trim_start();
    let options = [Options::new(), Options::new().with_game("20".parse().expect("it is a game"))];
    let is_a_position = options.iter().any(|options| {
        feen::read_prefix(&damaged, None, options).is_ok()
            || feen::read(&damaged, None, options).is_ok()
    });
    // An escape, which its container takes off, may leave a position too.
    if is_a_position
        || damage.contains('\\') && round.contains('"')
        || damage.contains(['\n', '\r'])
        || own_line.starts_with('#')
        || own_line.trim_matches(['\0', '\x1a']).is_empty()
    {
        return;
    }
    let (clean, outcome) =
        (run("convert", file(position).as_bytes(), &[]), run("convert", text.as_bytes(), &[]));
    let names_it = [format!("input:{line}:"), format!(" {line},"), format!(" {line})")]
        .iter()
        .any(|place| outcome.stderr.contains(place));
    let refuses_the_rest =
        outcome.status > 0 && (outcome.stdout.is_empty() || outcome.stderr.contains("is not read"));
    assert!(
        names_it || refuses_the_rest || outcome.stdout == clean.stdout,
        "{text}\n{}",
        outcome.stderr
    );
}

/// The first bytes choose the property, and how it is tried.
pub fn check(input: &[u8]) {
    match input {
        [b'd', a, b, c, d, start, length, damage @ ..] => {
            let (choices, damage) =
                ([a, b, c, d].map(|&byte| byte.into()), String::from_utf8_lossy(damage));
            damage_is_reported(choices, (*start).into(), usize::from(*length % 40), &damage);
        }
        [arguments, a, b, bytes @ ..] => {
            let reads = [a, b].map(|length| usize::from(length % 32) + 1);
            cuts_change_nothing(
                ARGUMENTS[usize::from(*arguments) % ARGUMENTS.len()],
                bytes,
                &reads,
            );
        }
        _ => {}
    }
}

//! Properties of the whole command, which runs in this process so that each read can be chosen.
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

pub const ARGUMENTS: [&str; 20] = [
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
    "convert --unique --find --keep",
    "convert --check --keep --exact --to fen",
    "convert --keep --encoding shift_jis",
    "convert --format psv --json --to sfen",
    "convert --format hcpe --keep --unique",
    "convert --from psfen --to kif",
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

impl Outcome {
    fn names(&self, line: usize) -> bool {
        [format!("input:{line}:"), format!(" {line},"), format!(" {line})")]
            .iter()
            .any(|place| self.stderr.contains(place))
    }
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
    let source =
        Source { name: "input".into(), ..Source::default() }.read_from(stream, inputs.encoding());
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
    let refuses_the_rest =
        outcome.status > 0 && (outcome.stdout.is_empty() || outcome.stderr.contains("is not read"));
    assert!(
        outcome.names(line) || refuses_the_rest || outcome.stdout == clean.stdout,
        "{text}\n{}",
        outcome.stderr
    );
}

/// Whole positions, with their games.
const PLAYED: [(&str, &str); 8] = [
    ("chess", "r1bqk2r/pp3ppp/2n2n2/8/3P4/2N5/PP3PPP/R2QKB1R w KQkq - 3 12"),
    ("chess", "6k1/5ppp/8/8/8/8/5PPP/R5K1 b - - 0 31"),
    ("crazyhouse", "6k1/5ppp/8/8/8/8/5PPP/R5K1[Nq] b - - 0 31"),
    ("makruk", "rnsmk3/8/ppp5/8/8/5PPP/8/3KMSNR w - - 0 9"),
    ("xiangqi", "rnbakabnr/9/1c5c1/p1p1p1p1p/9/9/P1P1P1P1P/1C5C1/9/RNBAKABNR w - - 0 1"),
    ("xiangqi", "3k5/9/9/9/2r6/9/9/4B4/9/4K1R2 b - - 4 40"),
    ("shogi", "lnsgk2nl/1r4gs1/p1pppp1pp/1p4p2/7P1/2P6/PP1PPPP1P/1SG4R1/LN2KGSNL b Bb 13"),
    ("shogi", "4k4/9/4P4/9/9/9/9/9/9 b G2r 1"),
];

/// A position after damage of one `kind` to a whole rank, letter or field, which often leaves it valid.
fn with_whole_damage(position: &str, kind: usize, place: usize) -> String {
    let (board, later) = position.split_once(' ').expect("it has fields");
    let (mut ranks, mut fields) =
        (Vec::from_iter(board.split('/')), Vec::from_iter(later.split(' ')));
    let (rank, last) = (place % (ranks.len() - 1), fields.len() - 1);
    let letters = Vec::from_iter(board.match_indices(char::is_alphabetic));
    let mut mistyped = board.to_owned();
    match kind % 7 {
        0 => _ = ranks.remove(rank),
        1 => ranks.insert(rank, ranks[rank]),
        2 => {
            // `M` makes makruk of some boards of chess.
            let typo =
                if board.contains(['M', 'm']) { "T" } else { ["T", "o", "M", "x"][place % 4] };
            let (at, _) = letters[place % letters.len()];
            mistyped.replace_range(at..=at, typo);
            ranks = vec![&mistyped];
        }
        3 => {
            fields[if last > 2 { last - place % 2 } else { last }] =
                ["O", "NaN", "null", "l2", "None"][place % 5]
        }
        4 => fields.push(
            ["e2e4", "e1e2 e8e7", "c4 e5", "Nf3 Nf6", "O-O", "7g7f 3c3d", "1. e4"][place % 7],
        ),
        5 => fields.truncate(place % 2),
        _ => _ = fields.remove(place % 2),
    }
    [&*ranks.join("/")].into_iter().chain(fields).collect::<Vec<_>>().join(" ")
}

/// One of five records has such damage. Unless the results are the same, the run names its line.
pub fn whole_damage_is_reported(choices: [usize; 6]) {
    let [container, position, record, arguments, kind, place] = choices;
    let ((game, position), record) = (PLAYED[position % PLAYED.len()], record % 5);
    let (before, round, after) = CONTAINERS[container % (CONTAINERS.len() - 1)];
    // The document's last record is of chess.
    let after = after.replace("7k/8/8/8/8/8/8/K7 w - - 0 1", position);
    let damaged = with_whole_damage(position, kind, place);
    let file = |own: &str| {
        let records =
            (0..5).map(|place| round.replace('@', if place == record { own } else { position }));
        format!("{before}{}{after}", String::from_iter(records))
    };
    let own = if game == "shogi" { "sfen" } else { "fen" };
    let arguments = match arguments % 6 {
        0 => "convert".into(),
        1 => format!("convert --game {game}"),
        2 => format!("convert --to {own}"),
        3 => format!("convert --to {own} --game {game}"),
        4 => format!("convert --keep --to {own}"),
        _ => format!("check --json --from {own}"),
    };
    let (text, line) = (file(&damaged), before.matches('\n').count() + record + 1);
    let (clean, outcome) =
        (run(&arguments, file(position).as_bytes(), &[]), run(&arguments, text.as_bytes(), &[]));
    assert!(clean.status == 0 && !clean.names(line), "{arguments}: {}", clean.stderr);
    let is_refused = outcome.status > 0 && arguments.contains("json");
    // Words after the last field may be a label, which `--keep` leaves where it is.
    let is_a_label = damaged.starts_with(position) && outcome.stdout == text.as_bytes();
    assert!(
        outcome.names(line) || is_refused || is_a_label || outcome.stdout == clean.stdout,
        "{arguments}\n{text}\n{}",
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
        [b'w', a, b, c, d, e, f] => {
            whole_damage_is_reported([a, b, c, d, e, f].map(|&byte| byte.into()))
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

//! What can be tried only from inside: a panic, and where each read ends.

#[path = "../../../../tests/support/corpus.rs"]
mod corpus;
#[path = "../../../../tests/fuzz/command.rs"]
mod properties;

use std::fs;

use properties::*;

use super::{Job, threads};
use crate::args;
use crate::commands::Command;
use crate::output::Printer;
use crate::records::Reader;

/// No input can cause a panic, so the work on one record is made to.
#[test]
fn a_file_is_left_as_it_was_if_the_work_on_a_block_panics() {
    let lines = "8 PP/ C/c\n".repeat(60_000);
    for has_threads in [true, false] {
        let texts = [format!("{lines}9 / C/c\n{lines}"), "8 PP/ C/c\n".into()];
        let directory = tempfile::tempdir().unwrap();
        let paths = ["broken", "whole"].map(|name| directory.path().join(name));
        paths.iter().zip(&texts).for_each(|(path, text)| fs::write(path, text).unwrap());

        let args::Command::Fmt(fmt) = clap::Parser::parse_from(["feen", "fmt", "--write", "x"])
        else {
            panic!("it is fmt")
        };
        let (settings, repair) = (fmt.settings(), fmt.work());
        let (mut stdout, mut stderr) = (Vec::new(), Vec::new());
        let mut printer = Printer::new(&[], settings.clone(), &mut stdout, &mut stderr);
        let job = Job {
            work: Box::new(|record, output| {
                assert_ne!(record.text(), "9 / C/c", "this failure is on purpose");
                repair(record, output)
            }),
            settings: &settings,
            format: printer.format(),
        };
        let mut reader = Reader::new(
            paths.iter().map(|path| crate::bytes::open(path.as_ref(), None)),
            &settings.wanted,
        );
        match has_threads {
            true => threads::run(&job, reader, &mut printer),
            false => job.run(&mut reader, &mut printer),
        }

        assert_eq!(printer.finish(), 2);
        assert!(String::from_utf8(stderr).unwrap().contains("broken: left as it was"));
        assert!(fs::read_to_string(&paths[0]).unwrap() == texts[0]);
        assert_eq!(fs::read_to_string(&paths[1]).unwrap(), "8 2P/ C/c\n");
    }
}

const DAMAGE: [&str; 20] = [
    "", " ", ",", ";", "|", "\t", "\"", "/", "x", "8", "[", "]", "{", "}", "#", ":", "\\", "é",
    "oops", "%",
];

#[test]
fn damage_to_any_record_is_reported() {
    let mut rng = fastrand::Rng::with_seed(22);
    for _ in 0..6000 {
        let (choices, length) =
            ([(); 4].map(|()| rng.usize(..99)), [0, 1, 1, 1, 5, 40][rng.usize(..6)]);
        let start = if length == 40 && rng.bool() { 0 } else { rng.usize(..99) };
        damage_is_reported(choices, start, length, DAMAGE[rng.usize(..DAMAGE.len())]);
    }
}

#[test]
fn damage_that_leaves_a_valid_record_is_reported() {
    let mut rng = fastrand::Rng::with_seed(31);
    (0..4000).for_each(|_| whole_damage_is_reported([(); 6].map(|()| rng.usize(..840))));
}

/// Records of one container, some of them damaged, as some editor would save them.
fn file(rng: &mut fastrand::Rng, records: usize) -> Vec<u8> {
    let (before, round, after) = CONTAINERS[rng.usize(..CONTAINERS.len())];
    let mut text = FIRST_LINES[rng.usize(..FIRST_LINES.len())].to_owned() + before;
    (0..records).for_each(|_| text += &round.replace('@', POSITIONS[rng.usize(..POSITIONS.len())]));
    let mut text: Vec<String> = (text + after).chars().map(String::from).collect();
    for _ in 0..rng.usize(..4) {
        let (place, damage) = (rng.usize(..text.len()), rng.usize(..DAMAGE.len() + 4));
        text[place] = DAMAGE.get(damage).unwrap_or(&["\n", "\r"][damage % 2]).to_string();
    }
    let text = text.concat().replace('\n', ["\n", "\n", "\r\n", "\r"][rng.usize(..4)]);
    match rng.usize(..6) {
        0 => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        1 => encoding_rs::WINDOWS_1252.encode(&text).0.into(),
        _ => text.into(),
    }
}

#[test]
fn the_output_is_the_same_wherever_the_bytes_are_cut() {
    let mut rng = fastrand::Rng::with_seed(22);
    for round in 0..2500 {
        let records = if round % 50 == 0 { 120 } else { 3 };
        let (bytes, reads) =
            (file(&mut rng, records), [(); 3].map(|()| rng.usize(1..10 * records)));
        cuts_change_nothing(ARGUMENTS[rng.usize(..ARGUMENTS.len())], &bytes, &reads);
    }
}

#[test]
fn the_output_is_the_same_round_the_limit_of_a_record() {
    let fen = POSITIONS[0];
    for (start, filler, end) in [
        ("# ".into(), "é", format!("\r\n{fen}\n")),
        (format!("fen,n\n{fen},\""), "a\n", format!("\"\n{fen},2\n")),
        (format!("[FEN \"{fen}\"]\n{{"), "a\n", format!("}}\n*\n[FEN \"{fen}\"]")),
        (format!("[\"{fen}\", \""), "é", format!("\", \"{fen}\"]")),
    ] {
        for spare in [-40, 0, 2, 3, 40] {
            let count = (feen::MAX_TEXT_LENGTH / 2).wrapping_add_signed(spare);
            // Past the limit each line is refused, which is slow, so only those near it are short.
            let is_joined = |left| filler == "a\n" && left > 100 && left % 500 != 0;
            let pairs = (0..count).rev().map(|left| if is_joined(left) { "aa" } else { filler });
            let filler = String::from_iter(pairs);
            cuts_change_nothing(
                "convert --keep",
                [&*start, &filler, &end].concat().as_bytes(),
                &[4001, 1, 3000],
            );
        }
    }
}

#[test]
fn replay_the_fuzz_corpus() {
    corpus::replay("command", check);
}

#[test]
fn records_of_several_lines_are_the_same_wherever_the_bytes_are_cut() {
    let mut rng = fastrand::Rng::with_seed(33);
    let vectors = include_str!("../../../../tests/vectors/shogi-spellings.jsonl").lines();
    let texts = Vec::from_iter(vectors.map(|line| {
        serde_json::from_str::<serde_json::Value>(line).unwrap()["text"]
            .as_str()
            .unwrap()
            .to_owned()
    }));
    for _ in 0..300 {
        let first = rng.usize(..texts.len() - 2);
        let text = texts[first..first + 3].join(["", "\n", "/\n", "▲７六歩\n"][rng.usize(..4)]);
        let text = text.replace('\n', ["\n", "\r\n", "\r"][rng.usize(..3)]);
        let bytes = if rng.bool() {
            encoding_rs::SHIFT_JIS.encode(&text).0
        } else {
            text.as_bytes().into()
        };
        let arguments =
            ["convert --to csa --unique", "convert --keep --unique", "check"][rng.usize(..3)];
        cuts_change_nothing(arguments, &bytes, &[(); 3].map(|()| rng.usize(1..90)));
    }
}

//! Files as they are really saved.

use super::{CHESS, feen, file, saved_forms};

#[test]
fn every_saved_form_gives_the_same_result_in_every_subcommand() {
    let text = format!("# café\n{CHESS}\n\n \t\n8 / C/C\né 0\nk^2/3 2P/ C/c");
    for subcommand in ["check", "fmt", "convert", "show", "tree"] {
        let clean = feen(&[subcommand], format!("{text}\n"));
        assert!(clean.stderr.contains("<stdin>:5:5: "), "{clean:?}");
        for (form, bytes) in saved_forms(&text) {
            assert_eq!(feen(&[subcommand], &bytes), clean, "{form}");
            let path = file(bytes);
            let mut run = feen(&[subcommand, path.to_str().unwrap()], "");
            run.stderr = run.stderr.replace(path.to_str().unwrap(), "<stdin>");
            assert_eq!(run, clean, "{form}");
        }
    }
}

#[test]
fn a_title_row_is_one_bad_line() {
    let run = feen(&["convert"], "Positions of 2026\n8 / C/c\n");
    assert_eq!((run.status, &*run.stdout), (1, "8 / C/c\n"));
    assert!(run.stderr.starts_with("<stdin>:1:1: ") && run.stderr.matches("error[").count() == 1);
}

#[test]
fn a_file_that_is_not_text_gets_one_message() {
    let mut rng = fastrand::Rng::with_seed(1);
    let noise: Vec<u8> = std::iter::repeat_with(|| rng.u8(..)).take(20_000).collect();
    let starts: [(&[u8], _); 5] = [
        (b"\x1f\x8b\x08", "gzip"),
        (b"\x28\xb5\x2f\xfd", "zstd"),
        (b"BZh91AY&SY", "bzip2"),
        (b"PK\x03\x04", "zip"),
        (b"\x7fELF", "a binary file"),
    ];
    for (start, what) in starts {
        let run = feen(&["check"], [start, &noise].concat());
        assert_eq!((run.status, run.stderr.lines().count()), (2, 1), "{what}");
        assert!(run.stderr.contains(what), "{run:?}");
    }
}

#[test]
fn a_missing_file_is_not_a_bad_position() {
    for name in ["positions", "data/positions.feen", "my games/old one.pgn", "/no/such/place"] {
        let run = feen(&["fmt", name, "8 / C/c"], "");
        assert_eq!(run.stderr, format!("feen: {name}: no such file\n"));
        assert_eq!((run.status, &*run.stdout), (2, "8 / C/c\n"), "the run goes on");
    }
}

#[test]
fn a_line_that_is_too_long_is_refused_and_the_next_is_read() {
    let text = format!("{}\n8 / C/c\n", "p".repeat(2_000_000));
    for (form, bytes) in saved_forms(&text).into_iter().step_by(4) {
        let objects = feen(&["check", "--json"], bytes).json();
        assert_eq!(
            (objects.len(), objects[0]["code"].as_str()),
            (2, Some("text-too-long")),
            "{form}"
        );
        assert!(objects[1]["line"] == 2 && objects[1]["valid"] == true, "{form}");
    }
}

#[test]
fn control_characters_are_escaped() {
    let run = feen(&["check"], "8 / C/c\n\x1b[2J\x07\u{202e}\u{9b} / C/c\n");
    assert!(run.stderr.contains("\\u{1b}[2J\\u{7}\\u{202e}\\u{9b}"), "{}", run.stderr);
    assert!(run.stderr.chars().all(|c| c == '\n' || c.is_ascii() && !c.is_control()));
}

#[test]
fn output_is_in_the_order_of_the_input() {
    let lines: String = (1..60_000).map(|n| format!("{n} / C/c\n")).collect();
    let path = file(&lines);
    let run = feen(&["fmt", path.to_str().unwrap(), "k / C/c", "-"], &lines);
    assert!(run.stdout == format!("{lines}k / C/c\n{lines}"));
}

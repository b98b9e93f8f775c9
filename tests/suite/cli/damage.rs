//! Damage that leaves a valid record is refused, or named by its line.

use super::{assert_outcomes, feen, file, spelled};

const SHORT: &str = "4k3/8/8/8/8/4P3/4K3 w - - 0 1";
const MISTYPED: &str = "4k3/8/8/8/8/8/4T3/4K3 w - - 0 1";

fn said(arguments: &[&str], input: &str) -> String {
    feen(arguments, spelled(input)).stderr
}

#[test]
fn mixed_games_are_said_once_for_each_input() {
    let input = format!("<A>\n<B>\n<A>\n{SHORT}\n<B>\n4k3/8/8/8/8/8/4M3/4K3 w - - 0 1\n");
    let note = "[games-mixed]: <stdin>: 4 positions were read as chess, 1 as makruk (line 6), and 1 as generic (line 4); \
                if all are of one game, name it with `--game`\n";
    assert_eq!(said(&["convert", "--to", "fen"], &input), format!("note{note}"));
    let exact = feen(&["convert", "--to", "fen", "--exact"], spelled(&input));
    assert_eq!((exact.status, exact.stderr), (1, format!("error{note}")));
    for command in [&["show"][..], &["check", "--from", "fen"]] {
        assert!(said(command, &input).contains(note));
    }
    let feen_lines = "<a>\n<b>\n4k^3/8/8/8/8/8/4K^3 / W/w\n";
    assert!(said(&["convert", "--to", "fen"], feen_lines).contains("1 as generic (line 3)"));
}

#[test]
fn a_game_that_is_named_or_is_in_another_input_is_no_mixture() {
    let other = file(SHORT);
    for (more, input) in [
        (other.to_str().unwrap(), "<A>\n<B>\n"),
        ("-", "[FEN \"<A>\"]\n*\n[Variant \"Atomic\"]\n[FEN \"<B>\"]\n*\n"),
        ("-", "<A>\nhttps://example.org/atomic/4k3/8/8/8/8/8/8/4K3_w_-_-_0_1\n"),
    ] {
        let run = feen(&["convert", "-", more], spelled(input));
        assert!(run.status == 0 && !run.stderr.contains("games-mixed"), "{run:?}");
    }
}

#[test]
fn a_note_on_a_few_records_lists_their_lines() {
    let input = format!("<A>\n{MISTYPED}\n<A>\n<B>\n{MISTYPED}\n");
    let notes = said(&["convert", "--game", "chess"], &input);
    assert!(notes.contains("note[letters-unknown]: 2 positions (lines 2, 5): "), "{notes}");
    assert!(notes.contains("note[clocks-dropped]: 5 positions: "), "{notes}");

    let other = file(MISTYPED);
    let notes = said(&["convert", "--game", "chess", "-", other.to_str().unwrap()], &input);
    assert!(notes.contains(": 3 positions (<stdin>: lines 2, 5; …): "), "{notes}");
    let notes = said(&["convert", "--game", "chess", "--unique"], &input);
    assert!(notes.contains("note[letters-unknown]: 1 position (line 2): "), "{notes}");
    let notes = said(&["convert", "--game", "chess"], &input.repeat(9000));
    assert!(notes.contains("18,000 positions (lines 2, 5, 7, ") && notes.contains(" 47, 50, …): "));
}

#[test]
fn check_filters_a_data_set() {
    let (no_king, kept) = ("8/8/8/8/8/8/8/4K3 w - - 0 1", ["convert", "--check", "--keep"]);
    assert_outcomes(
        &["--check"],
        &[
            (
                &format!("<A>\n{no_king}\n{SHORT}\n<B>\n"),
                "<a>, <b>, 2:1 king-count, 3:1 game-needed",
            ),
            ("[Variant \"Horde\"]\n[FEN \"<A>\"]\n*", "2:26 king-count"),
        ],
    );
    let run = feen(&kept, spelled(&format!("fen,n\n<A>,1\n{no_king},2\n")));
    assert_eq!((run.status, run.stdout), (1, spelled(&format!("fen,n\n<a>,1\n{no_king},2\n"))));
}

#[test]
fn a_duplicate_with_lines_under_it_stays() {
    let arguments = ["convert", "--keep", "--unique", "--find"];
    let run = feen(&arguments, spelled("<A>\ne2e4\n<B>\n<A>\n# none\n<B>\n\ne8d8\n"));
    assert_eq!((run.status, run.stdout), (1, spelled("<a>\ne2e4\n<b>\n# none\n<B>\n\ne8d8\n")));
    assert!(
        run.stderr.contains("<stdin>:6:1: error[") && run.stderr.contains("dropped 1 duplicate\n")
    );
}

#[test]
fn an_export_with_no_records_is_no_error() {
    for input in [
        "[]",
        "[\n]\n",
        "{\"cases\": []}\n",
        "id,fen\n",
        "FEN\r\n",
        "sep=;\nid;fen\n;\n",
        "| fen |\n|---|\n",
    ] {
        let run = feen(&["convert"], input);
        assert_eq!((run.status, &*run.stdout, &*run.stderr), (0, "", ""), "{input}");
        assert_eq!(feen(&["convert", "--keep"], input).stdout, input);
    }
    assert_eq!(feen(&["convert", "--column", "after"], "before,after\n").status, 0);
    for input in ["[{\"id\": 1}]", "id,score\n", "id,fen\n7,\n", "[]\n[]x"] {
        assert_eq!(feen(&["convert"], input).status, 1, "{input}");
    }
}

#[test]
fn ordinary_forms() {
    assert_outcomes(
        &[],
        &[
            ("<a> \n <b>\t\n", "<a>, <b>"),
            ("+r3k^3\\/8\\/8\\/8\\/8\\/8\\/8\\/4K^2+R \\/ w\\/W\n", "<b>"),
            ("# Puzzles\n\n| fen | id |\n| :-- | --: |\n| `<A>` | 1 |\n| <B> | 2 |\n", "<a>, <b>"),
            ("fen | id\n--- | ---\n<A> | 1\n", "<a>"),
        ],
    );
    assert_eq!(feen(&["show"], spelled("<a> \n")).status, 0);
    for strict in [&["check"][..], &["convert", "--from", "feen"]] {
        assert_eq!(feen(strict, spelled("<a> \n")).status, 1);
    }
}

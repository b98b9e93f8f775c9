//! What follows a position on its line.

use super::{assert_outcomes, feen, outcomes, spelled};

const EPD: &str = "4k3/8/8/8/8/8/4P3/4K3 w - -";

#[test]
fn a_label_is_left_out_with_a_note() {
    let labels = [
        " [0.5] -35",
        "[1.0]",
        "|35|0.5",
        " 1/2-1/2",
        " 0.5",
        ";0-1",
        " \"1-0\";",
        " {x}",
        " (a, b)",
        " # c",
        " bm #1; 00:00;",
        " PV: e2e4;",
        "\0",
    ];
    for position in ["<A>", EPD, "<a>", "position fen <A>"] {
        for label in labels {
            let run = feen(&["convert"], spelled(&format!("{position}{label}\n")));
            assert_eq!(run.stdout, spelled("<a>\n"), "{position}{label}: {}", run.stderr);
            assert!(run.stderr.contains("text-dropped"), "{position}{label}");
        }
    }
    assert_outcomes(
        &["--to", "sfen"],
        &[(
            "2/2 b P 7 | 35\n2/2 w - 8 -0.25\n2/2 b - 9 bm 1a1b;",
            "2/2 b P 7, 2/2 w - 8, 2/2 b - 9",
        )],
    );
    assert_outcomes(&["--exact"], &[("<a> [0.5]", "1:1 inexact")]);
}

#[test]
fn operations_that_are_well_formed_stay_with_their_fen() {
    assert_eq!(
        outcomes(&["--to", "fen"], &format!("{EPD} bm e4; id \"x\"")),
        format!("{EPD} bm e4; id \"x\";")
    );
}

#[test]
fn a_damaged_field_is_no_label() {
    let board = "4k3/8/8/8/8/8/4P3/4K3";
    for fields in [
        "w - - 0 x1",
        "w - - 0 1x",
        "w - - 0 -1",
        "w - - -1 1",
        "w - - 0 1.5",
        "w - - 0 1 2",
        "w - - 0 1 junk",
        "w - - 0 1 [Qn]",
        "w - [0.5]",
        "w - e [0.5]",
        "w | 35",
        "w - - 0 1 moves e2e4",
        "w - - 0 1; moves e2e4",
        "w - - 0 1 4k3/8/8/8/8/8/8/4K3 w - - 0 1",
    ] {
        for keep in [&[][..], &["--keep"]] {
            assert_eq!(
                feen(&[&["convert"], keep].concat(), format!("{board} {fields}\n")).status,
                1,
                "{fields}"
            );
        }
    }
}

#[test]
fn check_is_strict_about_a_line_of_feen() {
    for line in [
        "<a> [0.5]",
        "<a> | 35",
        "<a> # c",
        "<a>;",
        "<a>,",
        "\"<a>\"",
        "FEEN: <a>",
        "<a>\0",
        "<a>\t",
        " <a>",
    ] {
        assert_eq!(feen(&["check"], spelled(line)).status, 1, "{line}");
    }
    assert_eq!(feen(&["check", "--from", "fen"], spelled("<A> [0.5]")).status, 0);
}

#[test]
fn a_stray_carriage_return_does_not_make_two_positions() {
    assert_outcomes(
        &[],
        &[
            ("<B>\nr3k3/8/8/8/8/8/8/4K2R b\r Kq - 0 1\n<A>\n", "<b>, <a>, 2:24 bad-fields"),
            ("r3k3/8/\r8/8/8/8/8/4K2R b Kq - 0 1\n", "1:8 bad-fields"),
            ("<A>\r<B>\n<A>\r\r\n", "<a>, <b>, <a>"),
        ],
    );
}

#[test]
fn a_blank_of_no_width_may_stand_before_a_labelled_position() {
    assert_outcomes(&[], &[("<A> [0.5]\n\u{200b}<B> [1.0]\n", "<a>, <b>")]);
}

#[test]
fn before_moves_takes_the_position_before_them() {
    let link = "https://example.org/?fen=4k3/8/8/8/8/8/4P3/4K3_w_-_-&moves=e4";
    for line in ["position fen <A> moves e2e4 e8d8", "\"<A> moves e2e4\"", "<A>; moves e2e4", link]
    {
        let line = spelled(&format!("{line}\n"));
        let run = feen(&["convert", "--before-moves"], &line);
        assert!(run.stdout == spelled("<a>\n") && run.stderr.contains("moves-dropped"), "{run:?}");
    }
    let flags = ["convert", "--before-moves", "--find", "--keep"];
    let run = feen(&flags, spelled("1: <A> moves e2e4 e8d8, 2: <B> moves e8d8\n"));
    assert_eq!(run.stdout, spelled("1: <a> moves e2e4 e8d8, 2: <b> moves e8d8\n"));
}

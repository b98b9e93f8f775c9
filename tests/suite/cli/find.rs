//! `--find`.

use super::{assert_outcomes, feen, spelled};

#[test]
fn positions_wherever_they_stand() {
    assert_outcomes(
        &["--find"],
        &[
            ("[INFO] 12:30:01 fen=<A>, next: **<B>**.\n", "<a>, <b>"),
            ("{\"fen\":\"<A>\",\"n\":1} <td><B></td>\n", "<a>, <b>"),
            ("See \u{200b}<A> or \u{feff}<B>\n", "<a>, <b>"),
            ("See \u{2066}<A>\u{2069} or \u{200e}<B>\u{200f}.\n", "<a>, <b>"),
            ("\u{200e}W:W46,47:B5\u{200f}, x\n", "9m/10/10/10/10/10/10/10/10/M1M7 / D/d"),
            ("# Try '<a>' or “<b>”!\n", "<a>, <b>"),
            ("From 4k3/8/8/8/8/8/4P3/4K3 w - - White wins.\n", "<a>"),
            ("See https://example.org/analysis/4k3/8/8/8/8/8/4P3/4K3_w_-_-_0_1.\n", "<a>"),
            (">> position fen <A> moves\n", "<a>"),
            ("go sfen rbsgk/4p/5/P4/KGSBR b - 1 7g7f\n", "rbsgk^/4p/5/P4/K^GSBR / J/j"),
            ("W:W46,\u{a0}47:B5 wins\n", "9m/10/10/10/10/10/10/10/10/M1M7 / D/d"),
            ("Solve W:W46,47:B5, then rest.\n", "9m/10/10/10/10/10/10/10/10/M1M7 / D/d"),
            (
                "/usr/share/a/b/c/d/e/f 1 and/or 1/2-1/2 on 1/2/2026 0, I/O n/a TCP/IP https://example.org/a/b\n",
                "",
            ),
        ],
    );
}

#[test]
fn an_invisible_mark_hides_no_damage_and_no_moves() {
    for fields in ["K@,q - 0 1", "Kq@ e 0 1", "Kq - 0 1@ [2P]", "Kq - 0 1@ moves e8e7"] {
        let line = format!("x r3k3/8/8/8/8/8/8/4K2R b {}\n", fields.replace('@', "\u{200e}"));
        let run = feen(&["convert", "--find"], &line);
        assert_eq!((run.status, run.stdout.as_str()), (1, ""), "{fields}");
    }
}

#[test]
fn a_comma_with_no_visible_space_after_it_ends_no_clause() {
    for damaged in [
        "r3k3/8/8/8/8/8/8/4K2R b K,@q - 0 1",
        "4k4/9/9/9/9/9/9/9/4K4 w 2P;@b 1",
        "W:W31-35,47:,@B15,16",
    ] {
        for mark in ["", "\u{200b}", "\u{2060}\u{feff}", "\u{200e}"] {
            let line = format!("x {}\n", damaged.replace('@', mark));
            let run = feen(&["convert", "--find"], &line);
            assert_eq!((run.status, run.stdout.as_str()), (1, ""), "{line:?}");
        }
    }
}

#[test]
fn what_starts_like_a_position_is_refused_and_not_cut_short() {
    assert_outcomes(
        &["--find"],
        &[
            ("x r3k3/8/8/8/8/8/8/4K2R b K,q - 0 1\n", "1:27 bad-castling"),
            ("x r3k3/8/8/8/8/8/8/4K2R b K\u{ad}q - 0 1\n", "1:27 bad-castling"),
            ("x r3k3/8/8/8/8/8/8/4K2R b K\u{200e}q - 0 1\n", "1:27 bad-castling"),
            ("x r3k3/8/8/8/8/8/8/4K2R b Kq e 0 1\n", "1:30 bad-en-passant"),
            ("x https://example.org/r3k3/8/8/8/8/8/8/4K2R b K,q - 0 1\n", "1:47 bad-castling"),
            ("x https://example.org/r3k3/8/8/8/8/8/8/4K2R b Kq e 0 1\n", "1:50 bad-en-passant"),
            ("x https://example.org/r3k3/8/8/8/8/8/8/4K2R b Kq - 0 1 [2P]\n", "1:56 bad-fields"),
            ("x r3k3/8/8/8/8/8/8/4K2R B Kq - 0 1\n", "1:25 turn-needed"),
            ("x r3k3/8/8/ 8/8/8/8/4K2R b Kq - 0 1\n", "1:12 bad-board"),
            ("x r3k3/8/8 /8/8/8/8/4K2R b Kq - 0 1\n", "1:11 bad-board"),
            ("x r3k3/8/8/8,8/8/8/4K2R b - - 0 1\n", "1:13 bad-piece"),
            ("x r3k3/8/8/8,\u{200e}8/8/8/4K2R b - - 0 1\n", "1:13 bad-piece"),
            ("x r3k3/8/8/8 \u{200e}8/8/8/4K2R b - - 0 1\n", "1:13 bad-board"),
            ("x r3k3/8/8/8 \u{200b}8/8/8/4K2R b - - 0 1\n", "1:13 bad-board"),
            ("> position sfen 2/2/2 b - 1 moves 1a1b\n", "1:29 move-list"),
            ("> position startpos moves e2e4\n", "1:12 bad-board"),
        ],
    );
}

/// These take minutes if each word is searched to the end of the line.
#[test]
fn a_long_line_may_have_many_words_that_are_no_position() {
    for word in ["50% ", "https://example.org/a,", "W:", "a/b\u{200b}"] {
        let line = format!("see {} <A>\n", word.repeat(200_000 / word.len()));
        assert_outcomes(&["--find"], &[(&line, "<a>")]);
    }
}

#[test]
fn a_game_of_pgn_still_has_its_variant() {
    let game = "[FEN \"4k3/8/8/8/8/8/8/K3R3 b - -\"]\n[Variant \"Antichess\"]\n\n1... Kd8 {not 3k4/8/8/8/8/8/8/K2R4 b - -} *\n";
    assert_outcomes(
        &["--find"],
        &[(game, "4k3/8/8/8/8/8/8/K3R3 / w/W, 3k4/8/8/8/8/8/8/K2R4 / w/W")],
    );
}

#[test]
fn it_counts_what_it_passes_over_and_is_suggested_once() {
    let log = spelled("id 0\n\n1: <A>\n2: <B>\nbestmove e2e4\n");
    let run = feen(&["convert", "--find"], &log);
    assert!(
        run.status == 0
            && run.stderr.contains("<stdin>:1: passed over 2 lines with no position (lines 1, 5)"),
        "{run:?}"
    );
    assert_eq!(feen(&["convert"], &log).stderr.matches("--find").count(), 1);
    assert!(!feen(&["convert"], "id 0\nid 1\n").stderr.contains("--find"));
    assert!(!feen(&["convert"], spelled("<A>\n<A>\n1: <B>\n")).stderr.contains("--find"));
}

#[test]
fn a_long_line_may_have_many_links_or_many_refused_positions() {
    let links = format!("see {} <A>\n", "http://localhost:8080/games/12,".repeat(10_000));
    assert_outcomes(&["--find"], &[(&links, "<a>")]);
    let run = feen(&["convert", "--find", "--json"], "k1/3 w - - 0 1; ".repeat(20_000));
    assert_eq!(run.stdout.matches("rank-length").count(), 20_000);
}

#[test]
fn a_full_stop_before_a_board_makes_no_domain() {
    let start = "rnbakabnr/9/1c5c1/p1p1p1p1p/9/9/P1P1P1P1P/1C5C1/9/RNBAKABNR w - - 0 1";
    assert_outcomes(&["--find", "--to", "fen"], &[(&format!("1.{start}\n"), start)]);
    assert_eq!(feen(&["convert"], format!("1.{start}\n")).status, 1);
}

#[test]
fn a_link_with_no_position_is_passed_over() {
    for link in ["https://example.org", "example.org/a?pos=3", "https://example.org/?moves=e4"] {
        assert_outcomes(&["--find"], &[(&format!("see {link} and <A>\n"), "<a>")]);
    }
}

#[test]
fn a_word_before_a_whole_board_is_no_part_of_it() {
    assert_outcomes(&["--find"], &[("<td><a></td> x,<b>,y\n", "<a>, <b>")]);
    assert_outcomes(&["--find", "--to", "pdn"], &[("x|W:W46:B5|35\n", "W:W46:B5")]);
}

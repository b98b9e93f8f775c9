//! Every line is read, refused or noted, and no guess is silent.

use super::{assert_outcomes, feen, spelled};

/// The notes on what was passed over, without their common words.
fn passed_over(input: &str) -> String {
    let run = feen(&["convert"], spelled(input));
    assert_eq!(run.status, 0, "{input}: {}", run.stderr);
    let notes = run
        .stderr
        .lines()
        .filter_map(|line| line.strip_prefix("note: <stdin>:")?.split_once(": passed over "));
    notes.map(|(line, what)| format!("{line}: {what}")).collect::<Vec<_>>().join("; ")
}

#[test]
fn what_is_passed_over_is_noted_with_its_line() {
    for (input, expected) in [
        ("# a\n\nsep=,\nid,FEN\n,\n1,<A>\n# b\nid,FEN\n", ""),
        (
            "[Event \"?\"]\n[FEN \"<A>\"]\n\n1. e4!? {good} (1. O-O $2) ; x\n1... e5 +/- 1-0 {won}\n",
            "",
        ),
        ("Club puzzles\n\nid,fen\n1,<A>\n", "1: 1 line above the table"),
        ("studies\nfen\n<A>\n", "1: 1 line above the table"),
        ("n,board\n1,<A>\nn,board\n", "1: 2 lines taken for a header (lines 1, 3)"),
        ("; studies\n[FEN \"<A>\"]\n*\n", "1: 1 comment outside any game"),
        ("[FEN \"<A>\"]\n1. e4\nsome nonsense\n", "3: 1 line with words that are no moves"),
        (
            "[FEN \"<A>\"]\n[FEM \"<B>\"]\n",
            "2: 1 position in a comment or another tag, which `--find` reads",
        ),
        ("[Event \"open\n[FEN \"\"]\n*", "1: 1 malformed tag; 2: 1 empty FEN tag"),
    ] {
        assert_eq!(passed_over(input), expected, "{input}");
    }
}

#[test]
fn a_file_is_pgn_only_by_a_tag_or_a_setup() {
    for first in ["; studies", "% studies", "{studies}", "1. Studies", "1. e4 e5"] {
        let run =
            feen(&["check"], format!("{first}\n8/8 B2P/ CHESS/chess\nnonsense\n8/8 2PB/ C/c\n"));
        assert_eq!((run.status, run.stderr.matches("error[").count()), (1, 3), "{first}");
        assert!(
            run.stderr.contains("read as lines; if that is wrong, say what it is with `--format`")
        );
    }
    assert_outcomes(&[], &[("{ From\n<B>\n}\n[FEN \"<A>\"]\n", "<a>")]);
}

#[test]
fn a_record_with_a_second_position_is_not_half_read() {
    let rows = "<A>,x\n".repeat(150);
    let lines = "{\"fen\": \"<A>\"}\n".repeat(150);
    for input in [
        "<A> | 35 | <B>".into(),
        "<A> # or <B>".into(),
        "<A> then <B>".into(),
        "<a> [<b>]".into(),
        "https://example.org/?fen=8/8/8/8/8/8/8/k6K_w_-_-&next=8/8/8/8/8/8/8/K6k_w_-_-".into(),
        format!("{rows}<B>,<A>"),
        format!("{lines}{{\"fen\": \"<B>\", \"next\": \"<A>\"}}"),
    ] {
        let run = feen(&["convert"], spelled(&input));
        assert!(
            run.status == 1 && !run.stdout.contains(&spelled("<b>")),
            "{input:.90}: {}",
            run.stderr
        );
        assert!(
            run.stdout.lines().count().is_multiple_of(150) && run.stderr.contains("`--find`"),
            "{input:.90}"
        );
    }
    assert_outcomes(&[], &[("<A> c0 \"from <B>\";", "<a>")]);
}

#[test]
fn a_cell_that_may_have_slipped_is_refused() {
    assert_outcomes(
        &["--column", "before"],
        &[("id,before,after\n1,<A>,<B>\n<A>,<B>\n", "<a>, 3:1 bad-fields")],
    );
    assert_outcomes(
        &[],
        &[("id,fen\n1,<A>\n2,r3k3/8/8/8/8/8/8/4K2R b,Kq - 0 1\n", "<a>, 3:3 bad-fields")],
    );
}

#[test]
fn a_header_with_no_cell_for_row_names_is_aligned() {
    assert_outcomes(
        &["--column", "after"],
        &[
            ("before,after\n0,<A>,<B>\n", "<b>"),
            ("\"before\"\t\"after\"\n\"a\"\t\"<A>\"\t\"<B>\"\n", "<b>"),
            ("before,after\n0,<A>,\n1,<A>,<B>\n", "<b>, 2:35 bad-fields"),
            ("after\n0,<B>\n", "<b>"),
            // These rows only end in a delimiter, or have one too many.
            ("after,before\n<B>,<A>,\n", "<b>"),
            ("after,note\n<B>,a,b\n<B>,c\n<B>,d\n", "<b>, <b>, <b>"),
        ],
    );
}

#[test]
fn format_settles_the_container() {
    assert_outcomes(
        &["--format", "lines"],
        &[("fen\n<A>\n1,<B>\n", "<a>, 1:1 unknown-notation, 3:2 bad-piece")],
    );
    assert_outcomes(&["--format", "table"], &[("<A>;x\n", "<a>"), ("fen\n<A>\n", "<a>")]);
    assert_outcomes(&["--format", "table", "--column", "2"], &[("x,k 0\n", "k / G/g")]);
    assert_outcomes(&["--format", "json"], &[("<A>\n", "1:1 bad-fields")]);
    assert_outcomes(
        &["--format", "pdn"],
        &[("1. 32-28 *\n", ""), ("A title\n[FEN \"<A>\"]", "<a>")],
    );
    assert!(
        !feen(&["convert", "--format", "table"], spelled("n,p\n1,<A>\n"))
            .stderr
            .contains("--format")
    );
    assert!(feen(&["convert"], spelled("n,p\n1,<A>\n")).stderr.contains("read as a table"));
    assert_eq!(feen(&["check", "--format", "lines", "--column", "2"], "").status, 2);
}

#[test]
fn a_file_of_another_kind_gets_one_message_that_names_it() {
    for (bytes, name) in [
        (&b"version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 12\n"[..], "Git LFS"),
        (b"PAR1\x15\x04\x15\x10\n\0\0PAR1", "Parquet"),
        (b"SQLite format 3\0\x10\0\x01\x01\0@  \0\0", "SQLite"),
        (&[&b"book.fen"[..], &[0; 249], b"ustar\0", &[0; 249]].concat(), "tar archive"),
    ] {
        let run = feen(&["convert"], bytes);
        let messages = run.stderr.matches("error[").count() + run.stderr.matches("feen: ").count();
        assert!(run.status != 0 && messages == 1 && run.stderr.contains(name), "{run:?}");
    }
    for (path, name) in [(env!("CARGO_MANIFEST_DIR"), "a folder"), ("games.hcpe3.gz", "hcpe3")] {
        let run = feen(&["convert", path], "");
        assert!(
            run.status == 2 && run.stderr.contains(name) && !run.stderr.contains("psv"),
            "{run:?}"
        );
    }
    assert_eq!(feen(&["fmt"], "PAR1/4 / C/c").status, 0);
}

#[test]
fn a_cell_that_becomes_a_formula_is_noted_once() {
    let notes =
        |input| feen(&["convert", "--keep"], spelled(input)).stderr.matches("formula").count();
    assert_eq!(
        ["fen,n\n<B>,1\n<B>,2\n", "fen\n<B>\n", "fen,n\n<A>,1\n", "<B>\n"].map(notes),
        [1, 1, 0, 0]
    );
}

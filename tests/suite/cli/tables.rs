//! CSV and its relatives.

use super::{assert_outcomes, feen, spelled};

#[test]
fn tables_as_they_are_saved() {
    assert_outcomes(
        &[],
        &[
            ("id,fen\n1,<A>\n2,<B>\n", "<a>, <b>"),
            ("1,<A>,x\r\n2,<B>,y", "<a>, <b>"),
            ("\"id\",\"fen\"\n\"1\",\"<A>\"\n\"2\",\"<B>\"\n", "<a>, <b>"),
            ("id|fen|note\n1|<A>|a, b\n2 | <B> | c\n", "<a>, <b>"),
            ("sep=;\nid;fen\n1;<A>\n;\n\n2;<B>\n", "<a>, <b>"),
            ("Club puzzles,,\n,,\nid,fen,n\n1,<A>,1\n,,\n2,<B>,2\n", "<a>, <b>"),
            ("Puzzles, 2026\nid\tfen\tn\n1\t<A>\t1\n", "<a>"),
            (";fen\n0;<A>\n1;<B>\n", "<a>, <b>"),
            (",0,1\n0,<A>,5\n", "<a>"),
            ("# exported\n#id,fen\n#1,<A>\n# a remark\n2,<B>\n", "<a>, <b>"),
            ("note,fen\n\"two\nlines, \"\"quoted\"\"\",<A>\n\"x\r\n\r\ny\",<B>\n", "<a>, <b>"),
            ("\"long\nname\",fen\n1,<A>\n", "<a>"),
            ("id,fen\n1,<A>\nid,fen\n2,<B>\n", "<a>, <b>"),
            ("fen\n<A>\n<B>\n", "<a>, <b>"),
            ("\"FEN\"\n\"<A>\"\n", "<a>"),
            ("epd,n\n\"<A> id \"\"a, b\"\";\",1\n", "<a>"),
            ("date,url,fen\n1/2/2026 0,https://example.org/787zsVup/black#48,<A>\n", "<a>"),
            ("name,fen\n<em>Amar Opening: Paris</em>,<A>\nWhite wins and/or,<B>\n", "<a>, <b>"),
            ("size,fen\n5\" board,<A>\n6,<B>\n", "<a>, <b>"),
        ],
    );
}

#[test]
fn a_position_with_delimiters_of_its_own_is_no_row() {
    let draughts = "9m/10/10/10/10/10/10/10/10/M1M7 / D/d";
    assert_outcomes(
        &[],
        &[
            ("W:W46,47:B5\n", draughts),
            ("W:W46,47:B,,5\n", "1:11 bad-square"),
            ("<A> c0 \"a, b\"; id \"c\";\n<B>;\n", "<a>, <b>"),
            ("<A> ;D1 20 ;D2 400\n", "<a>"),
            ("4k3/8/8/8/8/8/4P3/4K3\tw\t-\t-\t0\t1\n", "<a>"),
            ("n,tag\n1,\"W:W46,47:B5\"\n", draughts),
            ("n;tag\n1;W:W46,47:B5\n", draughts),
            // The part before the first comma would be a position too.
            ("n,tag\n1,W:W46,47:B5\n", "2:3 bad-fields"),
            ("1,W:W46,47:B5\n", "1:3 bad-fields"),
        ],
    );
}

#[test]
fn a_fault_has_its_real_line_and_column() {
    assert_outcomes(
        &[],
        &[
            ("n,fen\n\"é\né\",8/7/8 w - -\n2,<B>\n", "<b>, 3:6 rank-length"),
            ("n,fen\n1,<A>\n2,\n3\n", "<a>, 3:3 bad-fields, 4:2 bad-fields"),
            ("1,oops\n2,<A>\n", "<a>, 1:3 unknown-notation"),
            ("n,epd\n1,<A>\n2,\"8/8 w - - c0 \"\"x\"\"; 7\"\n", "<a>, 8/8 / G/g"),
        ],
    );
}

#[test]
fn a_stray_quote_costs_one_row() {
    assert_outcomes(
        &[],
        &[
            ("fen,note\n<A>,x\n<A>,\"open\n<B>,y\n", "<a>, <b>, 3:33 bad-fields"),
            ("fen,note\n<A>,x\n<A>,\"open\n<B>,y\n<A>,\"z\"\n", "<a>, <b>, <a>, 3:33 bad-fields"),
        ],
    );
    let rows = spelled("<B>,y\n").repeat(40_000);
    let run = feen(&["convert"], spelled("fen,note\n<A>,x\n<A>,\"open\n") + &rows);
    assert_eq!((run.stdout.lines().count(), run.stderr.matches("error[").count()), (40_001, 1));
}

#[test]
fn the_column_is_named_where_several_hold_positions() {
    let table = "Before,id,after\n<A>,1,\n<A>,2,<B>\n";
    let run = feen(&["convert"], spelled(table));
    assert!(
        run.status == 1
            && run.stdout.is_empty()
            && run.stderr.contains("`Before`, `after`: name one (`--column`)")
    );
    assert_outcomes(
        &["--column", "before"],
        &[(table, "<a>, <a>"), ("<A>\n", "1:1 invalid-option")],
    );
    assert_outcomes(
        &["--column", "3"],
        &[(table, "<b>, 2:35 bad-fields"), ("<A>,<B>\n", "1:1 invalid-option")],
    );
    assert_outcomes(&["--column", "2"], &[("<A>;<B>\n", "<b>"), ("<A> | <B>\n", "<b>")]);
    assert_outcomes(&["--column", "1"], &[("<A>\n", "<a>")]);
    assert!(
        feen(&["convert", "--column", "x"], spelled(table))
            .stderr
            .contains("`Before`, `id`, `after`")
    );
    assert_outcomes(&[], &[("<A>\t<B>\n", "1:1 bad-fields")]);
}

#[test]
fn every_subcommand_reads_a_table() {
    for subcommand in ["check", "fmt", "convert", "show", "tree"] {
        let plain = feen(&[subcommand], spelled("<a>\n<b>\n"));
        assert_eq!(feen(&[subcommand], spelled("id,position\n1,<a>\n2,\"<b>\"\n")), plain);
        assert_eq!(feen(&[subcommand], spelled("{\"p\":\"<a>\"}\n{\"p\":\"<b>\"}\n")), plain);
    }
}

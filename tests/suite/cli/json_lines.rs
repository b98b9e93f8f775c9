//! JSON lines.

use super::{assert_outcomes, feen, spelled};

#[test]
fn the_key_is_found_at_any_depth() {
    assert_outcomes(
        &[],
        &[
            (
                "{\"a\": {\"b.c\": {\"fen\": \"<A>\"}}}\n\n{\"a\": {\"b.c\": {\"fen\": \"<B>\"}}}",
                "<a>, <b>",
            ),
            ("[1, \"<A>\"]\n[2, \"<B>\"]\n", "<a>, <b>"),
            (
                r#"{"note": "\"fen\": 1", "fen": "4k3\/8\/8\/8\/8\/8\/4P3\/4K3\u0020w - - 0 1"}"#,
                "<a>",
            ),
        ],
    );
}

#[test]
fn a_bad_line_is_one_refusal() {
    assert_outcomes(
        &[],
        &[
            (
                "{\"fen\":\"<A>\"}\n{\"fen\":null}\n{\"x\":1}\n{\"fen\" 1}\n",
                "<a>, 2:8 bad-fields, 3:1 bad-fields, 4:8 bad-fields",
            ),
            ("{\"fen\":\"4k3\n{\"fen\":\"<B>\"}\n", "<b>, 1:11 bad-fields"),
            (r#"{"é":1,"fen":"8\/8\/7 w - -"}"#, "1:21 rank-length"),
        ],
    );
}

#[test]
fn the_key_is_named_where_several_hold_positions() {
    let line = "{\"from\": \"<A>\", \"to\": {\"fen\": \"<B>\"}}\n";
    assert!(
        feen(&["convert"], spelled(line))
            .stderr
            .contains("`from`, `to.fen`: name one (`--column`)")
    );
    assert_outcomes(&["--column", "to.fen"], &[(line, "<b>")]);
    assert_outcomes(&["--column", "fen"], &[(line, "1:1 invalid-option")]);
}

#[test]
fn a_whole_document_gets_one_message() {
    let long = format!("[{}{{}}]", "{\"fen\": \"<A>\"},".repeat(30_000));
    for document in [
        "[{\"fen\": \"<A>\"}, {\"fen\": \"<B>\"}]",
        "[\n  {\"fen\": \"<A>\"},\n  {\"fen\": \"<B>\"}\n]\n",
        "[\n{\"fen\": \"<A>\"}\n]\n",
        "[{\"fen\": \"<A>\"},\n{\"fen\": \"<B>\"}]\n",
        "{\n  \"fen\": \"<A>\"\n}\n",
        "{\"all\": [\"<A>\", \"<B>\"]}\n",
        "[\"<A>\",\n \"<B>\"]\n",
        &long,
    ] {
        let run = feen(&["convert"], spelled(document));
        assert_eq!(
            (run.status, &*run.stdout, run.stderr.matches("error[").count()),
            (1, "", 1),
            "{document:.60}"
        );
        assert!(run.stderr.contains("jq -c"), "{document:.60}: {}", run.stderr);
    }
}

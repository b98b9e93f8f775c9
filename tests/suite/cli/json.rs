//! JSON lines and documents.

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
            ("{\"fen\":\"4k3\n{\"fen\":\"<B>\"}\n", "<b>, 1:8 bad-fields"),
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
fn documents_as_they_are_saved() {
    let both = [
        r#"[{"fen": "<A>"}, {"fen": "<B>"}]"#,
        "[\n  {\"fen\": \"<A>\", \"cp\": NaN},\n  {\"fen\": \"<B>\", \"cp\": -Infinity}\n]\n",
        "[{\"fen\": \"<A>\"},\n{\"fen\": \"<B>\"}]\n",
        "{\"cases\": [\n{\"fen\": \"<A>\"}\n,{\"fen\": \"<B>\"}]}",
        "{\n  \"fen\": \"<A>\"\n}\n{\n  \"fen\": \"<B>\"\n}\n",
        r#"{"all": ["<A>", "<B>"]}"#,
        "[\"<A>\",\n \"<B>\"]\n",
        r#"[["one", "<A>"], ["two", "<B>"]]"#,
        r#"{"parts": [{"all": [{"f\u0065n": "<A>"}]}, {"all": []}, {"all": [{"fen": "<B>"}]}]}"#,
        r#"{"fen": "<A>", "fen": "<B>"}"#,
    ];
    assert_outcomes(&[], &both.map(|document| (document, "<a>, <b>")));
}

#[test]
fn a_document_may_be_one_line_of_any_length() {
    for start in ["", "{\n\"version\": 2,\n\"cases\":\n"] {
        let items = "{\"é\": 1, \"fen\": \"<A>\"},".repeat(30_000);
        let document = format!(
            "{start}[{items}{{\"fen\": \"<B>\"}}]{}",
            if start.is_empty() { "" } else { "}" }
        );
        let kept = feen(&["convert", "--keep"], spelled(&document));
        assert!(kept.stdout == spelled(&document.replace("<A>", "<a>").replace("<B>", "<b>")));
        assert_eq!(kept.status, 0, "{}", kept.stderr);
    }
}

#[test]
fn a_column_passes_through_arrays() {
    let document = "{\"cases\": [\n{\"from\": \"<A>\", \"to\": \"<B>\"},\n{\"from\": \"<B>\"}\n]}";
    assert_outcomes(&[], &[(document, "1:1 bad-fields")]);
    assert_outcomes(&["--column", "cases.from"], &[(document, "<a>, <b>")]);
    assert_outcomes(&["--column", "cases.to"], &[(document, "<b>, 3:44 bad-fields")]);
    assert_outcomes(&["--column", "cases.2.from"], &[(document, "<b>")]);
    assert_outcomes(&["--column", "from"], &[(document, "1:1 invalid-option")]);
    assert_outcomes(&["--column", "2"], &[(r#"[["<A>", "<B>"], ["<B>", "<A>"]]"#, "<b>, <a>")]);
}

#[test]
fn a_document_that_is_damaged_says_where() {
    let nested = |depth: usize| format!("{}\"<A>\"{}", "[".repeat(depth), "]".repeat(depth));
    assert_outcomes(
        &[],
        &[
            ("[\n\"<A>\",\n7,\n\"<B>\"]", "<a>, <b>, 3:1 bad-fields"),
            ("[\n\"<A>\",\n\"<B>\"", "<a>, <b>, 3:35 bad-fields"),
            ("[\n\"<A>\",\n\"x\" \"<B>\"]", "<a>, 3:2 unknown-notation, 3:5 bad-fields"),
            (&format!("[\"<A>\",\n\"{}\"]", "x".repeat(600_000)), "<a>, 2:1 text-too-long"),
            (&nested(128), "<a>"),
            (&nested(129), "1:129 bad-fields"),
        ],
    );
}

#[test]
fn find_reads_decoded_strings_and_keys() {
    assert_outcomes(
        &["--find"],
        &[
            (r#"{"<A>": {"next": "Then:\n<B>\nYour move?"}}"#, "<a>, <b>"),
            ("[\n\"4k3\\/8\\/8\\/8\\/8\\/8\\/4P3\\/4K3 w - - 0 1\"]", "<a>"),
            ("a log\n{\"text\": \"x\\t<A>\\n\"}\n", "<a>"),
            ("{\"fen\": \"<A>\", // not JSON\nfen: '<B>'}", "<a>, <b>"),
        ],
    );
}

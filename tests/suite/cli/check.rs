//! `feen check` and `feen tree`.

use serde_json::json;

use super::{CHESS, Run, feen};

#[test]
fn a_valid_position_passes_in_silence() {
    let silent = Run { status: 0, stdout: String::new(), stderr: String::new() };
    assert_eq!(feen(&["check", CHESS], ""), silent);
    assert_eq!(feen(&["check"], format!("# a comment\n\n{CHESS}\n")), silent);
}

#[test]
fn options_may_follow_a_position_that_starts_with_a_hyphen() {
    let object = &feen(&["check", CHESS, "--json"], "").json()[0];
    for (field, value) in [("line", 1), ("squares", 64), ("pieces", 32), ("dimensions", 2)] {
        assert_eq!(object[field], value);
    }
    assert_eq!(feen(&["check", "--jsno"], "").status, 2);
}

#[test]
fn the_fault_is_underlined_and_the_run_goes_on() {
    let run = feen(&["check", "-"], "8 / C/c\n8/8 B2P/ C/c\na//b / C/c\n");
    assert_eq!((run.status, &*run.stdout), (1, ""));
    assert!(run.stderr.starts_with("<stdin>:2:6: error[hand-order]: "), "{}", run.stderr);
    assert!(run.stderr.contains("2 | 8/8 B2P/ C/c\n  |      ^^\n"), "{}", run.stderr);
    assert!(run.stderr.contains("<stdin>:3:1: error[incoherent]"), "{}", run.stderr);
}

#[test]
fn json_has_an_object_for_every_record() {
    let run = feen(&["check", "--json"], "8 1P/ C/c\n\nk / C/c\n");
    let [refused, valid] = &run.json()[..] else { panic!("{run:?}") };
    let fields = ["line", "valid", "code", "rule", "offset"].map(|field| refused[field].clone());
    assert_eq!(json!(fields), json!([1, false, "hand-count", "11.1", 2]));
    assert!(refused["message"].as_str().unwrap().contains("write `P`"));
    assert_eq!((&valid["line"], &valid["valid"], run.status), (&json!(3), &json!(true), 1));
}

#[test]
fn the_tree_shows_productions_and_spans() {
    let run = feen(&["tree", "k /2p C/c"], "");
    let start =
        "feen 0..9\n  piece_placement 0..1\n    segment 0..1\n      epin_token 0..1 \"k\"\n";
    assert!(run.stdout.starts_with(start), "{}", run.stdout);
    assert!(run.stdout.contains("        hand_count 3..4 \"2\"\n"));
    assert_eq!(run.status, 1, "three pieces do not fit one square");
}

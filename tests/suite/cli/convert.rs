//! `feen convert`, and the other commands on other notations.

use serde_json::json;

use super::feen;
use crate::expanded::FOUR_PLAYERS;

pub fn assert_cases(file: &str) {
    for case in crate::vectors(file) {
        let arguments: Vec<_> =
            case["args"].as_array().unwrap().iter().map(|a| a.as_str().unwrap()).collect();
        let run = feen(&arguments, format!("{}\n", case["input"].as_str().unwrap()));
        let is_refused = run.status == 1 && run.stderr.contains("error[");
        // Only an input of several lines may have a good record beside the bad one.
        let is_refused =
            is_refused && (run.stdout.is_empty() || case["input"].to_string().contains("\\n"));
        let is_refused = is_refused || case["any_status"] == true && run.status == 2;
        match case["output"].as_str() {
            _ if is_refused && case["or_refused"] == true => continue,
            Some(_) if case["any_output"] == true => assert_eq!(run.status, 0, "{case}"),
            Some(output) => assert_eq!(
                (run.status, run.stdout.trim_end_matches('\n')),
                (0, output),
                "{case}: {}",
                run.stderr
            ),
            None => assert!(is_refused, "{case}"),
        }
        let notes = case["notes"].as_array().into_iter().flatten();
        for words in notes.chain(case.get("says")) {
            assert!(run.stderr.contains(words.as_str().unwrap()), "{case}: {}", run.stderr);
        }
    }
}

#[test]
fn the_cases() {
    assert_cases("cases-seed-notations");
    assert_cases("cases-engine-notations");
    assert_cases("cases-games");
    assert_cases("cases-files");
    assert_cases("cases-silence");
    assert_cases("cases-dialects");
    assert_cases("cases-damage");
    assert_cases("cases-prose");
}

#[test]
fn each_kind_of_note_is_printed_once_with_a_count() {
    let run = feen(&["convert"], "k 0\nK 1\n1 - GO/go\nnonsense\n");
    assert_eq!((run.status, &*run.stdout), (1, "k / G/g\nK / g/G\n1 / G/g\n"));
    let notes: Vec<_> = run.stderr.lines().filter(|line| line.starts_with("note")).collect();
    assert_eq!(notes.len(), 2);
    assert!(notes[0].starts_with("note[styles-assumed]: 2 positions: "), "{notes:?}");
    assert_eq!(feen(&["convert", "--exact", "k 0"], "").status, 1);
}

#[test]
fn json() {
    let objects = feen(&["convert", "--json"], "k 0\nk 2\n").json();
    assert_eq!(
        objects[0],
        json!({"line": 1, "output": "k / G/g", "notes": ["styles-assumed"], "game": null})
    );
    assert_eq!(
        json!(["line", "code", "rule", "offset"].map(|key| &objects[1][key])),
        json!([2, "too-many-players", "", 2])
    );
}

#[test]
fn bad_options_are_wrong_usage() {
    for option in [
        ["--to", "epd"],
        ["--game", "go"],
        ["--styles", "w/W"],
        ["--pieces", "a"],
        ["--turn", "white"],
    ] {
        assert_eq!(feen(&["convert", option[0], option[1]], "k 0").status, 2, "{option:?}");
    }
}

#[test]
fn check_takes_what_is_valid_in_its_own_notation() {
    let figures = |from, text| {
        let object = &feen(&["check", "--json", "--from", from], text).json()[0];
        json!(["valid", "squares", "pieces", "dimensions"].map(|key| &object[key]))
    };
    assert_eq!(figures("expanded", FOUR_PLAYERS), json!([true, 196, 64, 2]));
    assert_eq!(figures("enhanced", "a//b 9P GO/go"), json!([true, 2, 11, 3]));
    assert_eq!(figures("pdn", "?:W40:B1"), json!([true, 100, 2, 2]));
    assert_eq!(figures("pdn", "W:W21:B12"), json!([true, null, null, null]));
    assert_eq!(figures("pdn", "W:W21:B21"), json!([false, null, null, null]));
}

#[test]
fn a_game_check_reports_every_finding() {
    let run = feen(&["check", "--from", "fen", "--game", "chess"], "P7/8/8/8/8/8/8/8 w - -");
    assert_eq!((run.status, run.stderr.matches("(section 11.5)").count()), (1, 3));
    let object =
        &feen(&["check", "--json", "--game", "chess"], "k^7/8/8/8/8/8/8/6pA / W/w").json()[0];
    let codes: Vec<_> =
        object["findings"].as_array().unwrap().iter().map(|finding| &finding["code"]).collect();
    assert_eq!(json!(codes), json!(["foreign-piece", "king-count", "pawn-on-back-rank"]));
    assert_eq!((&object["code"], &object["offset"]), (&json!("foreign-piece"), &json!(18)));
}

#[test]
fn every_notation_has_a_tree_and_a_picture() {
    for (notation, text) in
        crate::conversion::SAMPLES.into_iter().filter(|(_, text)| !text.contains("a1"))
    {
        let tree = feen(&["tree", "--from", notation.name(), text], "");
        assert_eq!((tree.status, &tree.stdout), (0, &feen(&["tree", text], "").stdout), "{text}");
        assert!(tree.stdout.lines().count() > 8, "{text}");
        assert!(feen(&["show", text], "").stdout.ends_with(" to move\n\n"), "{text}");
    }
    let four = feen(&["show", FOUR_PLAYERS], "").stdout;
    assert!(
        four.starts_with("14  .  .  .  yR yN") && four.ends_with("player 0 to move\n\n"),
        "{four}"
    );
    assert!(feen(&["show", "?:W40:B1"], "").stdout.ends_with("the turn is not known\n\n"));
}

#[test]
fn advice_ends_with_the_flag_that_follows_it() {
    for (subcommand, text, ending) in [
        ("check", "8 PP/ C/c", "this can be repaired with `feen fmt`"),
        ("check", "8/8/8/8/8/8/8/8 w - - 0 1", "`feen convert` reads it"),
        ("convert", "9/9/9/9/9/9/9/9/9 b", "name the notation (`--from`)"),
        ("convert", "W:W1:B2", "such as english (`--game english`)"),
        ("convert", "?:W50:B1", "give the turn (`--turn first` or `--turn second`)"),
        ("convert", "C:P1/2 0", "name the pieces (`--pieces NAME=K,…`)"),
    ] {
        let record = &feen(&[subcommand, "--json"], text).json()[0];
        assert!(record["message"].as_str().unwrap().ends_with(ending), "{record}");
    }
}

#[test]
fn a_flag_that_has_no_effect_is_noted() {
    let is_noted = |arguments: &[&str]| {
        feen(arguments, "k1/1* w - - 0 1\n").stderr.contains("was not applied")
    };
    assert!(
        is_noted(&["convert", "--to", "fen", "--pieces", "k=q"])
            && is_noted(&["show", "--pieces", "k=q"])
    );
    assert!(is_noted(&["convert", "--castling", "shredder"]));
    assert!(
        !is_noted(&["convert", "--pieces", "*=x"])
            && !is_noted(&["convert", "--to", "expanded", "--pieces", "*=x,king=k"])
    );
}

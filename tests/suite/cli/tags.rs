//! PGN and PDN files.

use super::{assert_outcomes, feen, outcomes};

/// The line of each record, with the number of squares on its board or the code of its refusal.
fn boards(arguments: &[&str], file: &str) -> Vec<String> {
    let objects = feen(&[&["show", "--json"], arguments].concat(), file).json();
    let outcome = |object: &serde_json::Value| match object["squares"].as_array() {
        Some(squares) => format!("{}: {}", object["line"], squares.len()),
        None => format!("{}: {}", object["line"], object["code"].as_str().unwrap()),
    };
    objects.iter().map(outcome).collect()
}

#[test]
fn each_tag_is_under_its_own_game_type() {
    let file = "\
[GameType \"21\"]
[FEN \"W:W21:B12\"]
1. 21-17 *

[FEN \"W:W21:B12\"]

[GameType \"27,W,12,12,N2,0\"]
*
[Event \"no type\"] [FEN \"W:W21:B12\"]
[Event \"no moves before\"] [GameType \"20\"] [FEN \"W:W21:B12\"]
[GameType \"nonsense\"] [FEN \"W:W21:B12\"]
";
    assert_eq!(
        boards(&[], file),
        ["2: 64", "5: 144", "9: game-needed", "10: 100", "11: unknown-game"]
    );
    assert_eq!(
        boards(&["--game", "italian"], file),
        ["2: 64", "5: 64", "9: 64", "10: 64", "11: 64"]
    );
}

#[test]
fn comments_and_other_tags_hold_no_tags() {
    let file = r#"{ a file's comment
[FEN "W:W1:B1"] }
% [FEN "W:W2:B2"]
[Event "The "Big" [FEN \"W:W3:B3\"] {"]
[FEN "W:W40:B1"] ; [FEN "W:W4:B4"]
1. 40-35 { [GameType "21"]

# [FEN "W:W5:B5"] } 1/2-1/2
[FEN "W:W41:B1"]
"#;
    assert_eq!(boards(&[], file), ["5: 100", "9: 100"]);
}

#[test]
fn pgn() {
    let file = "[Event \"?\"]\n[FEN \"7k/8/8/8/8/8/8/K7 w - - 0 1\"]\n\n1. Ka2 1/2-1/2\n\n\
                [Variant \"Crazyhouse\"]\n[FEN \"7k/8/8/8/8/8/8/K7/N w - - 0 1\"]\n*\n\
                [Site \"é\"] [FEN \"7k/7/8 w\"]\n";
    let run = feen(&["convert"], file);
    assert_eq!(run.stdout, "7k^/8/8/8/8/8/8/K^7 / W/w\n7k^/8/8/8/8/8/8/K^7 N/ W/w\n");
    assert!(run.stderr.starts_with("<stdin>:9:21: error[rank-length]"), "{}", run.stderr);
}

#[test]
fn nothing_is_skipped_in_silence() {
    assert_eq!(
        boards(&[], "[FEN \"W:W40:B1\"]\nW:W41:B1\n8/8/8/7 w - -\n"),
        ["1: 100", "2: 100", "3: rank-length"]
    );
    assert_eq!(
        boards(&[], "W:W41:B1\n[FEN \"W:W40:B1\"]\nnonsense\n"),
        ["1: 100", "2: 100", "3: unknown-notation"]
    );
    assert_eq!(
        boards(&[], "[Event \"\"]\n[FEN W:W40:B1]\n{ open\n[FEN \"W:W40:B1\"]"),
        ["2: bad-fields", "3: bad-fields"]
    );
    assert_eq!(boards(&[], "{\"fen\": 1}\n"), ["1: bad-fields"]);
    let run = feen(&["convert"], "[Event \"?\"]\n1. e4 *\n");
    assert_eq!((run.status, &*run.stderr), (0, "note: <stdin>: no game has a FEN tag\n"));
}

#[test]
fn a_header_is_whole_before_its_position_is_read() {
    let (checked, unmarked) =
        ("[FEN \"4k3/8/8/8/8/8/8/K3R3 b - -\"]", "4k3/8/8/8/8/8/8/K3R3 / w/W");
    let marked = "4-k^3/8/8/8/8/8/8/K^3R3 / w/W";
    for (file, expected) in [
        ("* {x} % y\n; z\n[Variant\n\"Anti-Chess\"\n]\n\n1... Kd8 *\n", unmarked),
        ("[Site \"C:\\\"]\n*\n[Variant \"Suicide\"]", unmarked),
        ("[Event \"open\n*\n[Variant \"giveaway\"]", unmarked),
        ("[Event \"a\" * [Variant \"antichess\"]", unmarked),
        ("*\n1... Kd8 1-0\n[Variant \"Antichess\"]\n1. e3 *", marked),
        ("[GameType \"0,W,8,8,S0\"]\n*", marked),
        ("*\n[Variant Antichess]", "1:7 bad-fields"),
    ] {
        assert_eq!(outcomes(&[], &file.replacen('*', checked, 1)), expected, "{file}");
    }
    let two = format!("{checked}\n\n[Variant \"Antichess\"]\n{checked}\n");
    assert_eq!(outcomes(&[], &two), format!("{marked}, {unmarked}"));
    assert_outcomes(&["--exact"], &[("[Variant \"House Rules\"][FEN \"<a>\"]", "1:30 inexact")]);
}

#[test]
fn games_with_no_header_and_setups() {
    assert_outcomes(
        &["--to", "pdn"],
        &[
            ("1. 32-28 19-23 *\n[FEN \"W:W50:B1\"] *", "W:W50:B1"),
            ("32-28 19-23 2-0 [FEN \"W:W50:B1\"] *", "W:W50:B1"),
            (
                "/FEN \"W:W50:B1\"/ 1. 50-45/FEN\n\"B:W45:B1\" / (1... /FEN \"B::\"/) /W:W44:B1/ *",
                "W:W50:B1, B:W45:B1, W:W44:B1",
            ),
            (
                "[Variant \"Standard\"][FEN \"W:W50:B1\"] * [Variant \"Breakthrough\"][FEN \"W:W9:B1\"]",
                "W:W50:B1, W:W9:B1",
            ),
            ("[FEN \"W:WK47:B5:H0:F9:+0+147\"]", "W:WK47:B5:H0:F9:+0+147"),
            ("1. 32-28 *\n", "1:1 unknown-notation"),
        ],
    );
    let file = "[GameType \"21\"] 1. 9-13 /FEN \"W:W21:B12\"/ 1-0 1. 9-13 /FEN \"W:W21:B12\"/ *";
    assert_eq!(boards(&[], file), ["1: 64", "1: game-needed"]);
}

#[test]
fn a_tag_that_is_cut_short_is_refused() {
    assert_outcomes(
        &[],
        &[
            ("[Event \"\"]\n[FEN \"W:W50,49\n\n1. 50-45 *\n", "2:7 bad-fields"),
            ("[Event \"\"]\n[FEN \"W:W50,49\n[Site \"\"]\n", "2:7 bad-fields"),
            ("[Event \"\"]\n[FEN \"W:W50,49", "2:7 bad-fields"),
            ("[Event \"\"]\n[FEN <A>]\n", "2:6 bad-fields"),
            ("[FEN \"W:W50,\n49:B1,x\"]\n", "2:7 bad-square"),
        ],
    );
}

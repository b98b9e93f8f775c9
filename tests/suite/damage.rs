//! Damage to letters and fields, which would leave some other valid position.

use feen::ErrorCode::*;
use feen::Notation::{self, *};
use feen::{Note, Options};

use crate::{assert_faults, converted, game, position};

const BOARD: &str = "6k1/8/8/8/8/8/8/R3K3";

fn notes(text: &str, to: Notation, options: &Options) -> feen::Notes {
    feen::convert(text, None, to, options).unwrap_or_else(|error| panic!("{text}: {error}")).notes
}

#[test]
fn a_letter_that_the_game_lacks_is_noted_on_every_way() {
    for (name, text) in [
        ("chess", "6k1/8/8/8/8/8/8/?3K3 w - - 0 1"),
        ("crazyhouse", "6k1/8/8/8/8/8/8/4K3[?] w - - 0 1"),
        ("chess", "6k^1/8/8/8/8/8/8/?3K^3 / W/w"),
        ("chess", "6k1/8/8/8/8/8/8/?3K3 - CHESS/chess"),
        ("shogi", "4k4/9/4?4/9/9/9/9/9/4K4 b G 1"),
        ("shogi", "4k4/9/9/9/9/9/9/9/4K4 b 2? 1"),
        ("xiangqi", "4k4/9/9/9/9/9/9/9/9/?2K5 w - - 0 1"),
    ] {
        for (to, letter) in [Feen, Fen].into_iter().flat_map(|to| [(to, "R"), (to, "O")]) {
            let is_noted =
                notes(&text.replace('?', letter), to, &game(name)).contains(Note::LettersUnknown);
            assert_eq!(is_noted, letter == "O", "{text} to {to}");
        }
    }
    assert!(
        notes("4k4/9/4O4/9/9/9/9/9/4K4 b G 1", Sfen, &Options::new())
            .contains(Note::LettersUnknown)
    );
    assert!(
        notes("1x6/8/8/8/8/8/8/6M1 / D/d", Feen, &game("english")).contains(Note::LettersUnknown)
    );
    let written =
        feen::write(&position("6k^1/8/8/8/8/8/8/O3K^3 / W/w"), Fen, &game("chess")).unwrap();
    assert!(written.notes.contains(Note::LettersUnknown));
    let duck = game("duck").with_pieces("*=x").unwrap();
    for text in ["6k1/8/8/*7/8/8/8/4K3 w - - 0 1", "6k1/8/8/x7/8/8/8/4K3 / G/g"] {
        assert!(
            !(notes(text, Feen, &duck) | notes(text, Fen, &duck)).contains(Note::LettersUnknown)
        );
    }
}

#[test]
fn a_board_of_janggi_is_not_xiangqi_in_silence() {
    let is_noted = |text, to, options| notes(text, to, &options).contains(Note::GameAssumed);
    let janggi = "9/4k4/9/9/9/9/1P7/9/4K4/9 w - - 0 1";
    assert!(is_noted(janggi, Feen, Options::new()) && is_noted(janggi, Fen, Options::new()));
    assert!(is_noted("9/4g^4/9/9/9/9/1P7/9/4G^4/9 / C/c", Fen, Options::new()));
    assert!(!is_noted(janggi, Fen, game("janggi")) && !is_noted(janggi, Fen, game("xiangqi")));
    assert!(!is_noted("9/4k4/9/9/9/9/P8/9/4K4/9 w - - 0 1", Fen, Options::new()));
}

#[test]
fn words_with_no_semicolon_are_seldom_an_operation() {
    let rows = [
        ("«O» 1", BadClock, "whole number"),
        ("0 «l»", BadClock, "whole number"),
        ("«null» null", BadClock, "end it with `;`"),
        ("0 1 «e1e2 e8e7»", MoveList, "moves"),
        ("«c4 e5»", MoveList, "moves"),
        ("0 1 «O-O-O Kg7»", MoveList, "moves"),
        ("0 1 «1. Ra8+ Kg7»", MoveList, "moves"),
        ("0 1 «score 57»", BadOperation, "end it with `;`"),
    ]
    .map(|(rest, code, words)| (format!("{BOARD} w Q - {rest}"), code, words));
    let rows = rows.each_ref().map(|(text, code, words)| (&**text, *code, *words));
    assert_faults(|text| feen::read_chess(text, None, &Options::new()), &rows);
    for operation in ["bm Kd2", "c0 mate", "c4 \"e5\"", "D1 16", "title \"x\"", "hmvc 3"] {
        let text = format!("{BOARD} w Q - {operation}");
        assert_eq!(converted(&text, Fen, Fen, &Options::new()), text + ";");
    }
}

#[test]
fn shogi_has_no_en_passant_field() {
    let rows = [
        ("4k4/9/4P4/9/9/9/9/9/4K4 b G «NaN»", BadClock, "move number"),
        ("4k4/9/4P4/9/9/9/9/9/4K4 b - «l»", BadClock, "move number"),
        ("4k4/9/4P4/9/9/9/9/9/4K4 b G 1 «5»", BadFields, "ends with the move number"),
        ("4k4/9/4P4/9/9/9/9/9/4K4[G] w - «NaN»", BadClock, "move counters"),
    ];
    for options in [Options::new(), game("shogi")] {
        assert_faults(|text| feen::read(text, None, &options), &rows);
    }
}

#[test]
fn the_checks_see_fields_that_a_position_does_not_hold() {
    for (name, fields, expected) in [
        ("3check", "w Q - 3+1 0 9", None),
        ("3check", "w Q - 0 9 +3+0", None),
        ("5check", "w 5+4 0 9", None),
        ("generic", "w Q - 9+9 0 9", None),
        ("3check", "w Q - 4+1 0 9", Some("4+1")),
        ("3check", "w Q - 0 9 +0+99999999999", Some("+0+99999999999")),
        ("chess", "w Q - 3+3 0 9", Some("3+3")),
        ("chess", "w QQ - 0 9", Some("Q")),
        ("almost", "w QQ - 0 9", Some("Q")),
        ("chess", "r Q - 0 9", Some("r")),
    ] {
        let text = format!("{BOARD} {fields}");
        let findings = feen::check_text(&text, None, &game(name)).unwrap();
        let found =
            Vec::from_iter(findings.iter().map(|finding| (finding.code(), &text[finding.span()])));
        assert_eq!(
            found,
            Vec::from_iter(expected.map(|field| (ImpossibleField, field))),
            "{name}: {text}"
        );
    }
    assert!(notes(&format!("{BOARD} r Q - 0 9"), Fen, &Options::new()).contains(Note::TurnAssumed));
}

#[test]
fn the_words_of_uci_may_have_any_blanks_between_them() {
    for prefix in ["position  fen ", "position\tfen\t", " position \t fen  "] {
        let command = format!("{prefix}{BOARD} w Q - 0 1\tmoves e1e2");
        let (_, used) = feen::read_prefix(&command, None, &Options::new()).unwrap();
        assert_eq!(&command[used..], "\tmoves e1e2");
    }
}

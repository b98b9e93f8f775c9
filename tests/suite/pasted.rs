//! Positions as they come from pages, logs and address bars.

use feen::ErrorCode::*;
use feen::Notation::{Feen, Fen};
use feen::Options;

use crate::{assert_faults, game};

const CHESS: &str = "4k3/8/8/8/8/8/4P3/4K3";
const SHOGI: &str = "4k4/9/9/9/9/9/9/9/+b+r2K4";

/// The text in its own notation's standard spelling, and its notes.
fn restated(text: &str, options: &Options) -> String {
    let text = text.replace("CHESS", CHESS).replace("SHOGI", SHOGI);
    let notation =
        feen::read(&text, None, options).unwrap_or_else(|error| panic!("{text}: {error}")).notation;
    assert_eq!(feen::detect(&text, options), Ok(notation), "{text}");
    let noted = feen::convert(&text, None, notation, options).unwrap();
    let text = noted.notes.iter().fold(noted.value, |text, note| format!("{text} ({note})"));
    text.replace(CHESS, "CHESS").replace(SHOGI, "SHOGI")
}

#[test]
fn each_form_has_its_note() {
    for (text, expected) in [
        ("“CHESS w - - 3 9”", "CHESS w - - 3 9 (quotes-stripped)"),
        ("'CHESS w - - 3 9',", "CHESS w - - 3 9 (quotes-stripped) (text-dropped)"),
        ("`8/8 / C/c`", "8/8 / C/c (quotes-stripped)"),
        ("FEN: CHESS w - - 3 9", "CHESS w - - 3 9 (text-dropped)"),
        ("fen=\"CHESS w - - 3 9\"", "CHESS w - - 3 9 (quotes-stripped) (text-dropped)"),
        ("FEN: W:W46:B5", "W:W46:B5 (text-dropped)"),
        ("epd CHESS w - - bm e4;", "CHESS w - - bm e4; (text-dropped)"),
        ("SFEN: rbsgk/4p/5/P4/KGSBR b - 7", "rbsgk/4p/5/P4/KGSBR b - 7 (text-dropped)"),
        ("[SFEN \"SHOGI b - 7\"]", "SHOGI b - 7 (quotes-stripped) (text-dropped)"),
        ("position fen CHESS w - - 3 9 moves", "CHESS w - - 3 9 (text-dropped)"),
        ("CHESS\u{a0}w\u{202f}- - 3 9", "CHESS w - - 3 9 (spaces-replaced)"),
        ("CHESS_w_-_-_3+3_3_9", "CHESS w - - 3+3 3 9 (url-decoded)"),
        ("CHESS%5BNq%5D+b+-+-+3+9", "CHESS[Nq] b - - 3 9 (url-decoded)"),
        ("SHOGI+b+b+7", "SHOGI b b 7 (url-decoded)"),
        ("k%5E1%2F2%20/%20C/c", "k^1/2 / C/c (url-decoded)"),
        (
            "example.org/editor/CHESS_w_-_-_3_9?color=white",
            "CHESS w - - 3 9 (text-dropped) (url-decoded)",
        ),
        (
            "https://example.org/analysis/standard/CHESS_w_-_-_3_9#1",
            "CHESS w - - 3 9 (text-dropped) (url-decoded)",
        ),
        (
            "https://example.org/a?x=1&fen=CHESS+w+-+-+3+9&flip=1",
            "CHESS w - - 3 9 (text-dropped) (url-decoded)",
        ),
        ("https://example.org/analysis/SHOGI_b_-_7", "SHOGI b - 7 (text-dropped) (url-decoded)"),
        ("CHESS w – − 3 9", "CHESS w - - 3 9 (dashes-replaced)"),
        ("https://example.org/a/b/SHOGI_b_-_7", "SHOGI b - 7 (text-dropped) (url-decoded)"),
        (
            "https://example.org/study/42/CHESS_w_-_-_3_9/",
            "CHESS w - - 3 9 (text-dropped) (url-decoded)",
        ),
        ("https://example.org/bookmarks/SHOGI_b_-_7", "SHOGI b - 7 (text-dropped) (url-decoded)"),
        (
            "https://example.org/#/board/CHESS%20w%20-%20-%203%209",
            "CHESS w - - 3 9 (text-dropped) (url-decoded)",
        ),
        ("https://example.org/app?CHESS+w+-+-+3+9", "CHESS w - - 3 9 (text-dropped) (url-decoded)"),
        ("https://example.org/#k1/2%20/%20C/c", "k1/2 / C/c (text-dropped) (url-decoded)"),
        ("https://example.org/analysis/W:W46:B5", "W:W46:B5 (text-dropped)"),
    ] {
        assert_eq!(restated(text, &Options::new()), expected);
    }
}

#[test]
fn a_url_may_name_its_game() {
    let read = |text: &str| feen::read(text, None, &Options::new()).unwrap().position.to_string();
    let checked = "4k3/8/8/8/8/8/8/K3R3_b_-_-_0_1";
    assert!(read(&format!("https://example.org/analysis/{checked}")).starts_with("4-k^3"));
    assert!(read(&format!("https://example.org/analysis/antichess/{checked}")).starts_with("4k3"));
    assert!(
        read(&format!("https://example.org/editor/{checked}?variant=atomic")).starts_with("4k^3")
    );
    let pockets = read("https://example.org/analysis/crazyhouse/4k3/8/8/8/8/8/8/4K3/Nq_w_-_-_0_1");
    assert!(pockets.ends_with(" N/q W/w"));
}

#[test]
fn startpos_is_the_start_of_the_game_that_is_named() {
    let start = |name| restated("position startpos moves", &game(name));
    assert!(
        start("capablanca").starts_with("rnabqkbcnr/")
            && start("gothic").starts_with("rnbqckabnr/")
    );
    assert!(start("chess").ends_with("w KQkq - 0 1 (text-dropped) (start-assumed)"));
    assert_faults(
        |text| feen::read(text, None, &Options::new()),
        &[("position «startpos»", GameNeeded, "name the game")],
    );
    assert_faults(
        |text| feen::read(text, None, &game("gryphon")),
        &[("«startpos»", GameNeeded, "not known")],
    );
    assert_faults(
        |text| feen::read(text, None, &game("chess")),
        &[("startpos «moves e2e4»", MoveList, "does not play")],
    );
}

#[test]
fn a_fault_is_placed_in_the_text_as_it_was_pasted() {
    assert_faults(
        |text| feen::read(text, None, &Options::new()),
        &[
            ("FEN: \"4k3/8/8/8/8/8/8/4K3%20w%20«K»%20-\"", BadCastling, "no rook"),
            ("https://example.org/4k3/8/8/«7»/8/8/8/4K3_w_-_-", RankLength, "7 squares"),
            (
                "«https://example.org/analysis/rnbxkbnr/8/8/8/8/8/8/4K3_w_-_-»",
                UnknownNotation,
                "no position",
            ),
            (
                "https://example.org/«8»/4k3/8/8/8/8/8/8/4K3_w_-_-",
                BadBoard,
                "a rank or a part of the path",
            ),
            (
                "https://example.org/a/«9»/4k4/9/9/9/9/9/9/9/4K4_w_-_-",
                BadBoard,
                "a rank or a part of the path",
            ),
            ("https://example.org/«4k3»/9/9/9/9/9/9/9/9/4K4_w_-_-", BadBoard, "a rank or a part"),
            (
                "«https://example.org/specs/abc/1.0.0/app/some-page/»",
                UnknownNotation,
                "no position",
            ),
            ("«https://example.org/787zsVup/black#48»", UnknownNotation, "no position"),
            (
                "https://example.org/?fen=4k3/8/8/8/8/8/8/4K3_w_-_-&moves=«Kd1»",
                MoveList,
                "does not play",
            ),
        ],
    );
}

#[test]
fn feen_that_is_named_stays_strict_and_an_exact_reading_refuses_the_notes() {
    assert!(feen::read("\"8/8 / C/c\"", Some(Feen), &Options::new()).is_err());
    let exact = Options::new().with_exact(true);
    assert_eq!(
        feen::read(format!("\"{CHESS} w - -\""), Some(Fen), &exact).unwrap_err().code(),
        Inexact
    );
}

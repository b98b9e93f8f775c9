//! Expanded FEEN.

use feen::ErrorCode::*;
use feen::Notation::{Expanded, Feen};
use feen::{Options, Side};

use crate::{assert_faults, converted};

pub const FOUR_PLAYERS: &str = "3yRyNyByKyQyByNyR3/3yPyPyPyPyPyPyPyP3/14/bRbP10gPgR/bNbP10gPgN/\
    bBbP10gPgB/bKbP10gPgQ/bQbP10gPgK/bBbP10gPgB/bNbP10gPgN/bRbP10gPgR/14/3rPrPrPrPrPrPrPrP3/\
    3rRrNrBrQrKrBrNrR3 0";

fn pieces(text: &str, options: &Options) -> Vec<String> {
    let expanded = feen::Expanded::parse(text, options).unwrap().value;
    expanded.squares().flatten().map(String::from).collect()
}

fn named(vocabulary: &str) -> Options {
    Options::new().with_pieces(vocabulary).unwrap().with_styles("G/g").unwrap()
}

#[test]
fn examples_of_the_specification() {
    let chess = "rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR";
    let same = [
        "6",
        "8/8/8/8",
        "7/7/7/7/7/7/7",
        "5/5/5/5/5//5/5/5/5/5//5/5/5/5/5//5/5/5/5/5//5/5/5/5/5",
        chess,
        "rmes1semr/4g4/1p5p1/j1j1j1j1j/9/9/J1J1J1J1J/1P5P1/4G4/RMES1SEMR",
        "rnbqkbnr/8/pppppppp/8/8/PPPPPPPP/8/RNBKQBNR",
        "lnsgkgsnl/1r5b1/ppppppppp/9/9/9/PPPPPPPPP/1B5R1/LNSGKGSNL",
        "rheagaehr/9/1c5c1/s1s1s1s1s/9/9/S1S1S1S1S/1C5C1/9/RHEAGAEHR",
        "3sks3/9/4+P4/9/7+B1/9/9/9/9",
    ];
    let glyphs = [
        ("♜♞♝♛♚♝♞♜/♟♟♟♟♟♟♟♟/8/8/8/8/♙♙♙♙♙♙♙♙/♖♘♗♕♔♗♘♖", chess),
        (
            "♜♞♝♛♚♝♞♜/♟♟♟♟♟♟♟♟/8/8/4♙3/8/♙♙♙♙1♙♙♙/♖♘♗♕♔♗♘♖",
            "rnbqkbnr/pppppppp/8/8/4P3/8/PPPP1PPP/RNBQKBNR",
        ),
        (
            "車馬象士將士象馬車/9/1砲5砲1/卒1卒1卒1卒1卒/9/9/兵1兵1兵1兵1兵/1炮5炮1/9/俥傌相仕帥仕相傌俥",
            "rheagaehr/9/1c5c1/p1p1p1p1p/9/9/P1P1P1P1P/1C5C1/9/RHEAGAEHR",
        ),
    ];
    for (board, placement) in same.map(|board| (board, board)).into_iter().chain(glyphs) {
        let text = format!("{board} 0");
        assert_eq!(feen::detect(&text, &Options::new()), Ok(Expanded));
        assert_eq!(converted(&text, Expanded, Expanded, &Options::new()), text);
        assert_eq!(
            converted(&text, Expanded, Feen, &Options::new()),
            format!("{placement} / G/g (styles-assumed)")
        );
    }
}

#[test]
fn four_players() {
    let expanded: feen::Expanded = FOUR_PLAYERS.parse().unwrap();
    assert!(expanded.segments().iter().map(|rank| rank.length).eq([14; 14]));
    assert_eq!(
        (expanded.squares().flatten().count(), expanded.to_string()),
        (64, FOUR_PLAYERS.into())
    );
    let error = expanded.to_position(&Options::new()).unwrap_err();
    assert_eq!((error.code(), error.span()), (TooManyPlayers, 1..3));
    assert!(error.message().contains("4 players"));
}

#[test]
fn what_a_piece_is() {
    assert_eq!(
        pieces("+p♔C:P卒-♟\u{fe0e}S:+r 0", &Options::new()),
        ["+p", "♔", "C:P", "卒", "-♟\u{fe0e}", "S:+r"]
    );
    assert_eq!(pieces("ab/cd 0", &Options::new()), ["a", "b", "c", "d"]);
    assert_eq!(pieces("abc/d 0", &Options::new()), ["a", "b", "c", "d"], "pairs are no better");
    assert_eq!(
        converted("ab1/2 0", Expanded, Expanded, &Options::new()),
        "ab1/2 0 (two-character-pieces)"
    );
    assert_eq!(pieces("foobarfoo1f 0", &named("foo=F,foobar=K")), ["foobar", "foo", "f"]);
    assert_eq!(converted("+♟\u{fe0f}-♔foo 0", Expanded, Feen, &named("foo=+K^")), "+p-K+K^ / G/g");
}

#[test]
fn turns() {
    for (players, styles) in [("0wsr", "G/g"), ("1bg", "g/G")] {
        for player in players.chars() {
            assert_eq!(
                converted(&format!("1 {player}"), Expanded, Feen, &named("a=a")),
                format!("1 / {styles}")
            );
        }
    }
    assert_eq!(converted("1 x", Expanded, Feen, &named("a=a").with_turn(Side::Second)), "1 / g/G");
}

#[test]
fn from_feen() {
    let lossy = "+k2/3 1 (styles-dropped) (hands-dropped) (marks-changed)";
    assert_eq!(converted("+k^2/3 P/ c/C", Feen, Expanded, &Options::new()), lossy);
    assert_eq!(converted("K^1p / G/g", Feen, Expanded, &named("king=K^,♟=p")), "king1♟ 0");
    let refused = |text, options| feen::convert(text, None, Expanded, &options).unwrap_err().code();
    assert_eq!(refused("ab/1 / G/g", Options::new()), NoEquivalent, "`ab` would be one piece");
    assert_eq!(refused("ab / G/g", named("ab=K")), NoEquivalent);
    assert_eq!(refused("a / G/g", named("a=K")), NoEquivalent);
}

#[test]
fn faults() {
    assert_faults(
        |text| feen::read(text, Some(Expanded), &Options::new()),
        &[
            ("8«»", BadFields, "found 1 field,"),
            ("«/»8 0", BadBoard, "start"),
            ("♔«0» 0", BadBoard, "at least 1"),
            ("♔«\u{200b}» 0", BadPiece, "visible"),
            ("1K«+»/2 0", BadPiece, "followed by its piece"),
            ("8 «white»", BadTurn, "one letter"),
            ("8 «01»", BadTurn, "number"),
            ("♔2/1♚«C:P» 0", UnknownPiece, "name the pieces"),
            ("1/«龍» 0", UnknownPiece, "`龍`"),
            ("8 «2»", TooManyPlayers, "third"),
            ("8 «y»", TooManyPlayers, "third"),
            ("8 «x»", TurnNeeded, "give the turn"),
            ("«♔»//♚ 0", Incoherent, "no `/`"),
            ("♔«65536» 0", TooManySquares, "limit"),
        ],
    );
    for vocabulary in ["", "a", "=K", "a=KK", "a1=K", "a=K,a=Q"] {
        assert_eq!(Options::new().with_pieces(vocabulary).unwrap_err().code(), InvalidOption);
    }
}

#[test]
fn a_name_that_could_not_be_written_is_refused() {
    for name in ["f\u{feff}nr", "a\u{200b}", "a b", "a1", "a/b", ""] {
        let error = feen::Options::new().with_pieces(&format!("{name}=p")).unwrap_err();
        assert_eq!(error.code(), feen::ErrorCode::InvalidOption, "{name}");
    }
    let long = feen::Options::new().with_pieces(&format!("{}=p", "x".repeat(300_000))).unwrap();
    let error = feen::write(&crate::position("pp / G/g"), feen::Notation::Expanded, &long);
    let error = error.unwrap_err();
    assert_eq!((error.code(), error.span()), (feen::ErrorCode::TextTooLong, 0..0));
}

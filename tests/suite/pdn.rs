//! The PDN FEN tag.

use feen::ErrorCode::*;
use feen::Notation::{Feen, Pdn};
use feen::{Clocks, Game, Options, Side};

use crate::{assert_faults, converted, game};

fn restated(text: &str) -> String {
    converted(text, Pdn, Pdn, &Options::new())
}

#[test]
fn examples_of_the_specification() {
    for value in [
        "B:W18,24,27,28,K10,K15:B12,16,20,K22,K25,K29",
        "B:W18,19,21,23,24,26,29,30,31,32:B1,2,3,4,6,7,9,10,11,12",
    ] {
        let feen = converted(&format!("[FEN \"{value}\"]"), Pdn, Feen, &game("english"));
        assert_eq!(converted(&feen, Feen, Pdn, &game("english")), value);
    }
    let start = converted("[FEN \"W:W31-50:B1-20\"]", Pdn, Feen, &Options::new());
    assert!(
        start.starts_with("1m1m1m1m1m/m1m1m1m1m1/")
            && start.ends_with("/M1M1M1M1M1 / D/d (game-assumed)")
    );
}

#[test]
fn spellings() {
    for (text, standard) in [
        ("W:WK1-3,05:B9-9", "W:W5,K1,K2,K3:B9"),
        ("?:B1:W2.", "?:W2:B1"),
        ("W:W:B", "W:W:B"),
        ("W::.", "W:W:B"),
        ("B:B7", "B:W:B7"),
        ("W:B:W28", "W:W28:B"),
        ("W:W1,1:?K3:W2", "W:W1,2:B:?K3"),
        ("W:Wb2,Ka1,a3:Bh8", "W:Wa3,b2,Ka1:Bh8"),
        ("W:W:BKh8", "W:W:BKh8"),
        (" [FEN \"W : W 1, K 2 : B 3 .\"] ", "W:W1,K2:B3"),
        ("W:W0:B1:F9:H2", "W:W0:B1:H2:F9"),
        ("W:B:W28:B12", "B:W28:B12 (spurious-field)"),
        ("B:W:W28:B", "W:W28:B (spurious-field)"),
    ] {
        assert_eq!(restated(text), standard);
    }
    let reading = feen::read("W:W46:B1:F7", None, &Options::new()).unwrap();
    assert_eq!(reading.clocks, Some(Clocks { halfmove: 0, move_number: 7 }));
    assert_eq!(converted("?:W1:B2", Pdn, Pdn, &game("21").with_turn(Side::First)), "B:W1:B2");
}

#[test]
fn the_fourteen_games() {
    // The name, the full GameType, and where White's man on the first square stands.
    for (name, full, square, feen) in [
        ("international", "20,W,10,10,N2,0", "1", "1M8/10/10/10/10/10/10/10/10/10 / D/d"),
        ("english", "21,B,8,8,N1,0", "1", "8/8/8/8/8/8/8/6m1 / d/D"),
        ("italian", "22,W,8,8,N2,1", "1", "M7/8/8/8/8/8/8/8 / D/d"),
        ("pool", "23,B,8,8,N1,0", "1", "8/8/8/8/8/8/8/6m1 / d/D"),
        ("spanish", "24,W,8,8,N1,1", "1", "8/8/8/8/8/8/8/7M / D/d"),
        ("russian", "25,W,8,8,A0,0", "a1", "8/8/8/8/8/8/8/M7 / D/d"),
        ("brazilian", "26,W,8,8,A0,0", "a1", "8/8/8/8/8/8/8/M7 / D/d"),
        ("canadian", "27,W,12,12,N2,0", "1", "1M10/12/12/12/12/12/12/12/12/12/12/12 / D/d"),
        ("portuguese", "28,W,8,8,N1,1", "1", "8/8/8/8/8/8/8/7M / D/d"),
        ("czech", "29,W,8,8,A0,0", "a1", "8/8/8/8/8/8/8/M7 / D/d"),
        ("turkish", "30,W,8,8,A0,0", "b1", "8/8/8/8/8/8/8/1M6 / D/d"),
        ("thai", "31,B,8,8,N2,0", "1", "1m6/8/8/8/8/8/8/8 / d/D"),
        ("frisian", "40,W,10,10,N2,0", "1", "1M8/10/10/10/10/10/10/10/10/10 / D/d"),
        ("spantsiretti", "41,W,10,8,A0,0", "j8", "9M/10/10/10/10/10/10/10 / D/d"),
    ] {
        let [by_name, by_number, in_full] =
            [name, &full[..2], full].map(|text| text.parse::<Game>().unwrap());
        assert_eq!((by_number, in_full, by_name.to_string()), (by_name, by_name, name.into()));
        assert_eq!(converted(&format!("W:W{square}:B"), Pdn, Feen, &game(name)), feen, "{name}");
    }
    for text in [
        "checkers",
        "19",
        "20,W,10",
        "20,X,10,10,N2,0",
        "20,W,1,10,N2",
        "20,W,8,8,N4",
        "20,W,8,8,N2,2",
        "25,W,27,8,A0",
    ] {
        assert_eq!(text.parse::<Game>().unwrap_err().code(), UnknownGame, "{text}");
    }
    assert_eq!("20,W,257,256,N2".parse::<Game>().unwrap_err().code(), TooManySquares);
}

#[test]
fn numbers_run_along_the_rows_from_any_corner() {
    for (kind, files, ranks) in [(99, 2, 2), (99, 5, 4), (99, 4, 5), (99, 7, 7), (30, 3, 4)] {
        for (corner, invert) in (0..4).flat_map(|corner| [(corner, 0), (corner, 1)]) {
            let full = format!("{kind},W,{files},{ranks},N{corner},{invert}");
            assert_eq!(full.parse::<Game>().unwrap().to_string(), full);
            let rows = (0..ranks).map(|row| if corner < 2 { ranks - 1 - row } else { row });
            let columns =
                (0..files).map(|file| if corner % 2 == 1 { files - 1 - file } else { file });
            let squares = rows.flat_map(|row| columns.clone().map(move |file| [row, file]));
            let played: Vec<_> = squares
                .filter(|[row, file]| kind == 30 || (ranks - 1 - row + file) % 2 == invert)
                .collect();
            let read = |number| feen::read(format!("W:W{number}:B"), None, &game(&full));
            for (number, square) in (1..).zip(&played) {
                let position = read(number).unwrap().position;
                assert!(position.square_at(square).unwrap().is_some(), "{full}: {number}");
                assert_eq!(
                    feen::write(&position, Pdn, &game(&full)).unwrap().value,
                    format!("W:W{number}:B")
                );
            }
            assert_eq!(read(played.len() + 1).unwrap_err().code(), OffBoard, "{full}");
        }
    }
}

#[test]
fn numbers_in_a_game_of_names_count_from_the_top_left() {
    assert_eq!(
        converted("W:W29:B1", Pdn, Feen, &game("russian")),
        "1m6/8/8/8/8/8/8/M7 / D/d (numbering-assumed)"
    );
    assert_eq!(
        converted("W:W2:B", Pdn, Feen, &game("turkish")),
        "1M6/8/8/8/8/8/8/8 / D/d (numbering-assumed)"
    );
}

#[test]
fn faults() {
    assert_faults(
        |text| feen::read(text, Some(Pdn), &Options::new()),
        &[
            ("«X»:W1", BadTurn, "`W`, `B` or `?`"),
            ("W«»", BadFields, "W:W31-50:B1-20"),
            ("W:«X1»", BadFields, "a side starts"),
            ("W:W1.«x»", BadFields, "after"),
            ("[FEN \"W:W1«»", BadFields, "ends with"),
            ("«[»Event \"x\"]", BadFields, "whole tag"),
            ("W:W1,«»", BadSquare, "found the end"),
            ("W:W1,«,»2", BadSquare, "where a square"),
            ("W:W1 «2»", BadSquare, "must come before"),
            ("W:W0«01»", BadSquare, "one leading zero"),
            ("W:W1,«a1»", BadSquare, "mixes"),
            ("W:Wa1:B«7»", BadSquare, "mixes"),
            ("W:Wa1«-»a3", BadSquare, "range"),
            ("W:W«40-35»", FallingRange, "write `35-40`"),
            ("W:W28:B«20-30»", SquareConflict, "square 28"),
            ("W:W28,K«28»", SquareConflict, "two different pieces"),
            ("W:W«i1»", OffBoard, "beyond `h8`"),
            ("W:W«1-99999999999999999999»", TooManySquares, "limit of 65536"),
            ("W:W1-40000,«1-40000»", TooManySquares, "limit of 65536"),
            ("W:W40:H1:«H2»", BadClock, "repeats"),
            ("W:W40:H«4294967296»", BadClock, "limit"),
            ("«W:W32:B1»", GameNeeded, "name the game"),
            ("«W:W51:B1»", GameNeeded, "name the game"),
            ("«?:W33:B1»", TurnNeeded, "give the turn"),
            ("«W:W33:?1»", NoEquivalent, "colour `?`"),
            ("«W:W50:B0»", OffBoard, "square 0"),
        ],
    );
    let read = |name: &'static str| move |text: &str| feen::read(text, Some(Pdn), &game(name));
    assert_faults(
        read("english"),
        &[
            ("W:W«30-33»", OffBoard, "33 is off the board of english"),
            ("W:W«a1»", OffBoard, "numbers"),
        ],
    );
    assert_faults(
        read("russian"),
        &[("W:W«a2»", OffBoard, "not played on"), ("W:W«a9»", OffBoard, "off the board")],
    );
    assert_faults(read("chess"), &[("«»W:W1", WrongGame, "draughts")]);
}

#[test]
fn positions_that_are_not_draughts() {
    assert_faults(
        |text| feen::convert(text, None, Pdn, &game("99,W,2,2,N0,0")),
        &[
            ("«3/3 / D/d»", NoEquivalent, "2 ranks of 2"),
            ("«2/Q1 / D/d»", NoEquivalent, "not a draughts piece"),
            ("«2/1M / D/d»", NoEquivalent, "not played on"),
        ],
    );
    assert_eq!(
        feen::convert("8/8/8/8/8/8/8/8 / D/d", None, Pdn, &Options::new()).unwrap_err().code(),
        GameNeeded
    );
    let international = "10/10/10/10/10/10/10/10/10/K^9 /M C/c";
    let lossy = "W:WK46:B (game-assumed) (styles-dropped) (hands-dropped) (marks-changed)";
    assert_eq!(converted(international, Feen, Pdn, &Options::new()), lossy);
}

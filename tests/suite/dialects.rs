//! Castling as each game has it, and the spellings of other programs.

use feen::ErrorCode::*;
use feen::Notation::{Feen, Fen, Sfen};
use feen::{Castling, Options};

use crate::{assert_faults, converted, game, position};

fn findings(text: &str, options: &Options) -> Vec<feen::ErrorCode> {
    feen::check_text(text, None, options).unwrap().iter().map(feen::Error::code).collect()
}

#[test]
fn standard_castling_is_from_home() {
    assert_faults(
        |text| feen::read(text, None, &game("standard")),
        &[
            ("4k3/8/8/8/8/8/8/4K1R1 w «K» -", BadCastling, "no rook"),
            ("4k3/8/8/8/8/8/8/R4K2 w «Q» -", BadCastling, "starting square"),
            ("4k3/8/8/8/8/8/8/4K1RR w «G» -", BadCastling, "no such rook"),
        ],
    );
    let off_home = "4k^3/8/8/8/8/8/8/4K^1+R1 / W/w";
    assert_eq!(
        ["standard", "chess", "chess960"].map(|name| findings(off_home, &game(name)).len()),
        [1, 0, 0]
    );
    let mut edited = position(off_home);
    edited.update_marks("standard".parse().unwrap()).unwrap();
    assert_eq!(edited, position("4k^3/8/8/8/8/8/8/4K^1R1 / W/w"));
}

#[test]
fn a_game_without_castling_has_no_rights() {
    let fen = "4k3/8/8/8/8/8/8/4K2R w K - 0 1";
    for name in ["nocastle", "antichess", "racingkings", "shatranj", "makruk", "asean"] {
        let verdict = feen::check_text(fen, None, &game(name));
        assert!(!verdict.is_ok_and(|findings| findings.is_empty()), "{name}");
        let dropped = converted(fen, Fen, Fen, &game(name).with_lenient(true));
        assert_eq!(dropped, "4k3/8/8/8/8/8/8/4K2R w - - 0 1 (rights-dropped)", "{name}");
    }
    assert_eq!(
        ["giveaway", "placement", "grid"].map(|name| findings(fen, &game(name)).len()),
        [0; 3]
    );
}

#[test]
fn shredder_fen_is_written_on_request() {
    let shredder = |name| game(name).with_castling(Castling::Shredder);
    for (name, fen, rights) in [
        ("chess", "r3k2r/8/8/8/8/8/8/R3K2R", "HAha"),
        ("capablanca", "r4k3r/10/10/10/10/10/10/R4K3R", "JAja"),
    ] {
        let (fen, expected) = (format!("{fen} w KQkq - 0 1"), format!("{fen} w {rights} - 0 1"));
        assert_eq!(converted(&fen, Fen, Fen, &shredder(name)), expected);
        let position = feen::read(&expected, None, &game(name)).unwrap().position;
        assert_eq!(feen::write(&position, Fen, &shredder(name)).unwrap().value, expected);
    }
    let unknown = feen::convert("4k3/8/8/8/8/8/8/4K2R w K - 0 1", None, Fen, &shredder("almost"));
    assert_eq!(unknown.unwrap_err().code(), NoEquivalent);
}

#[test]
fn one_dash_stands_for_both_rights_where_there_are_none() {
    let (shogi, xiangqi) = ("4k4/9/9/9/9/9/9/9/4K4", "4k4/9/9/9/9/9/9/9/9/3K5");
    let restated = |text: String, options| {
        feen::convert(text, None, Fen, &options).map(|fen| fen.value).map_err(|error| error.code())
    };
    assert_eq!(
        restated(format!("{shogi}[P] b - 32"), Options::new()),
        Ok(format!("{shogi}[P] b - - 0 32"))
    );
    assert_eq!(
        restated(format!("{xiangqi} b - 3 9"), Options::new()),
        Ok(format!("{xiangqi} b - - 3 9"))
    );
    assert_eq!(
        restated(format!("{xiangqi} b - 9"), game("xiangqi")),
        Ok(format!("{xiangqi} b - - 0 9"))
    );
    // The turn would be the other player's in SFEN.
    assert_eq!(restated(format!("{shogi} b - 1 35"), Options::new()), Err(AmbiguousNotation));
    assert_eq!(restated("4k3/8/8/8/8/8/8/4K3 w - 0 1".into(), Options::new()), Err(BadEnPassant));
}

#[test]
fn other_programs_letters() {
    let read =
        |text, from, name| feen::read(text, Some(from), &game(name)).unwrap().position.to_string();
    assert_eq!(
        read("1gks1/5/2r2/5/1BKG1 w Tt 9", Sfen, "kyotoshogi"),
        "1+nk^s1/5/2+p2/5/1+SK^+N1 L/l j/J"
    );
    assert_eq!(read("rkb/1+P1/3/BKR b P 1", Sfen, "dobutsu"), "gle/1+C1/3/ELG C/ G/g");
    assert_eq!(read("x5o/7/7/7/7/7/o5x o 0 1", Fen, "ataxx"), "P5p/7/7/7/7/7/p5P / g/G");
    assert_faults(
        |text| feen::read(text, None, &Options::new()),
        &[("x5o/7/7/7/7/7/o5x «x» 0 1", BadTurn, "ataxx")],
    );
}

#[test]
fn giveaway_may_have_promoted_kings_and_name_the_one_that_castles() {
    let options = game("giveaway");
    assert_eq!(findings("4k3/8/8/8/8/8/8/1k~2K2R w K - 0 2", &options), []);
    assert_eq!(
        converted("4k3/8/8/8/8/8/8/R2KK2R w EHA -", Fen, Feen, &options),
        "4k3/8/8/8/8/8/8/-R2KK2-R / W/w"
    );
    let off_home = "4k3/8/8/8/8/8/8/R2KK2R w DHA - 0 1";
    assert_eq!(
        (converted(off_home, Fen, Fen, &options), findings(off_home, &options)),
        (off_home.into(), vec![])
    );
    assert_eq!(feen::read(off_home, None, &options).unwrap_err().code(), NoEquivalent);
}

#[test]
fn a_name_of_two_games_is_the_one_of_its_board() {
    assert_eq!(findings("W:W31-50:B1-20", &game("breakthrough")), []);
    assert_eq!(findings("W:W1:B20", &game("breakthrough")), [UncrownedMan]);
    assert_eq!(findings("pppppppp/8/8/8/8/8/8/PPPPPPPP w - -", &game("breakthrough")), []);
    for name in ["draughts", "Checkers"] {
        assert!(
            name.parse::<feen::Game>().unwrap_err().message().contains("international, english")
        );
    }
}

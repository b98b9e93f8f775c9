//! The table of games, against random play in Fairy-Stockfish.

use feen::ErrorCode::*;
use feen::Notation::{Feen, Fen, Sfen};
use feen::{Game, Options, Position, Side, State};

use crate::{assert_faults, converted, game, position, vectors};

/// Each vector's FEN, with options that name its game and give a letter to `*`.
pub fn played() -> impl Iterator<Item = (String, Options, serde_json::Value)> {
    vectors("variants").into_iter().map(|vector| {
        let options = game(vector["game"].as_str().unwrap()).with_pieces("*=z").unwrap();
        (vector["fen"].as_str().unwrap().to_owned(), options, vector)
    })
}

/// `None` if its pockets hold more than FEEN can.
pub fn as_position(fen: &str, options: &Options) -> Option<Position> {
    match feen::read(fen, Some(Fen), options) {
        Ok(reading) => Some(reading.position),
        Err(error) if error.code() == TooManyPieces => None,
        Err(error) => panic!("{fen}: {error}"),
    }
}

#[test]
fn fen_to_fen_keeps_everything() {
    let sorted = |text: &str| {
        let mut bytes = text.as_bytes().to_vec();
        bytes.sort_unstable();
        bytes
    };
    for (fen, options, vector) in played() {
        let written = converted(&fen, Fen, Fen, &options);
        match vector["game"].as_str().unwrap() {
            // Their standard spellings are SFEN's order of hands, and X-FEN.
            "shogi" => assert_eq!(sorted(&written), sorted(&fen)),
            "fischerandom" => {
                assert_eq!(as_position(&written, &options), as_position(&fen, &options))
            }
            _ => assert_eq!(written, fen, "{vector}"),
        }
    }
}

#[test]
fn no_mark_is_false_and_legal_play_has_no_finding() {
    for (fen, options, vector) in played() {
        let Some(position) = as_position(&fen, &options) else { continue };
        let name = vector["game"].as_str().unwrap();
        let has_rights = converted("startpos", Fen, Fen, &options).contains("pppppppp")
            && position.style(Side::First).letter(Side::First) == 'W';
        let has_attacks =
            has_rights && !["atomic", "antichess", "suicide", "giveaway"].contains(&name);
        let count = |letter: char, state, side| {
            let is_it = |piece: &&feen::Piece| {
                (piece.letter().to_ascii_uppercase(), piece.state(), piece.side())
                    == (letter, state, side)
            };
            position.squares().iter().flatten().filter(is_it).count()
        };
        let turn = position.turn();
        assert_eq!(count('K', State::Diminished, !turn), 0, "{vector}");
        assert_eq!(
            count('K', State::Diminished, turn) > 0,
            has_attacks && vector["check"] == true,
            "{vector}"
        );
        if has_attacks {
            assert_eq!(count('R', State::Enhanced, turn), vector["castlings"], "{vector}");
            assert_eq!(count('P', State::Diminished, !turn) > 0, vector["en_passant"], "{vector}");
        } else if has_rights {
            assert_eq!(count('R', State::Enhanced, turn), 0, "{vector}");
            assert!(
                count('P', State::Diminished, !turn) > 0 || vector["en_passant"] == false,
                "{vector}"
            );
        }
        let findings = feen::check_game(&position, name.parse().unwrap());
        assert!(
            findings.iter().all(|finding| finding.message().starts_with("`z`")),
            "{vector}: {findings:?}"
        );
    }
}

#[test]
fn what_is_written_reads_back_and_converts_back() {
    for (fen, options, vector) in played() {
        let Some(position) = as_position(&fen, &options) else { continue };
        let back = feen::write(&position, Fen, &options).unwrap();
        assert!(back.notes.iter().eq([feen::Note::ClocksDefaulted]), "{vector}: {back:?}");
        assert_eq!(as_position(&back.value, &options).as_ref(), Some(&position));
        let name = vector["game"].as_str().unwrap();
        if ["atomic", "antichess", "giveaway", "suicide", "capablanca", "gothic"].contains(&name) {
            let rights = |fen: &str| fen.split(' ').take(4).collect::<Vec<_>>().join(" ");
            assert_eq!(rights(&back.value), rights(&fen));
        }
    }
}

#[test]
fn a_king_in_hand_converts_back() {
    for (notation, text) in [
        (Fen, "4k3/8/8/8/8/8/8/8[KQ] w - - 0 1"),
        (Fen, "4k4/9/9/9/9/9/9/9/9[KP] w - - 0 1"),
        (Sfen, "9/9/9/9/9/9/9/9/4K4 b Pk 1"),
    ] {
        let position = feen::read(text, None, &Options::new()).unwrap().position;
        assert_eq!(feen::write(&position, notation, &Options::new()).unwrap().value, text);
    }
}

#[test]
fn names() {
    let name = |text: &str| text.parse::<Game>().map(|game| game.to_string());
    for (text, own) in [
        ("From Position", "chess"),
        ("Chess 960", "chess"),
        ("Three-check", "3check"),
        ("kingOfTheHill", "kingofthehill"),
        ("Atomic960", "atomic"),
        ("Duck Chess", "duck"),
        ("AI WOK", "ai-wok"),
        ("Frysk!", "international"),
        ("98", "international"),
        ("25,W,8,8,S0", "russian"),
    ] {
        assert_eq!(name(text).unwrap(), own);
    }
    for (text, nearest) in
        [("atomik", "atomic"), ("shougi", "shogi"), ("Internationl", "international")]
    {
        let error = name(text).unwrap_err();
        assert!(error.code() == UnknownGame && error.message().ends_with(nearest), "{error}");
    }
    assert!(name("Mini Chess").is_err() && name("Thai Chess").is_err() && name("19").is_err());
}

#[test]
fn breakthrough_is_a_game_of_both_fen_and_pdn() {
    let read = |text| feen::read(text, None, &game("breakthrough")).unwrap().position.to_string();
    assert_eq!(read("W:W46:B5"), "9m/10/10/10/10/10/10/10/10/M9 / D/d");
    assert_eq!(read("p7/8/8/8/8/8/P7/8 w - - 0 1"), "p7/8/8/8/8/8/P7/8 / G/g");
}

#[test]
fn rights_without_attacks() {
    for (name, fen, feen) in [
        ("atomic", "4k3/8/8/3pP3/8/8/8/R3K2R w KQ d6", "4k^3/8/8/3-pP3/8/8/8/-R3K^2-R / W/w"),
        ("giveaway", "8/8/8/8/8/8/P7/1K2K2R w K -", "8/8/8/8/8/8/+P7/1K2K2-R / W/w"),
        ("gothic", "5k4/10/10/10/8pP/10/10/RR3K4 b B j3", "5k^4/10/10/10/8p-P/10/10/R-R3K^4 / g/G"),
    ] {
        assert_eq!(converted(fen, Fen, Feen, &game(name)), feen);
        assert_eq!(
            converted(feen, Feen, Fen, &game(name)),
            format!("{fen} 0 1 (clocks-defaulted)")
        );
    }
    let alone = converted("4k3/8/8/3p4/8/8/8/4K3 w - d6", Fen, Feen, &game("atomic"));
    assert!(alone.ends_with("3p4/8/8/8/4K^3 / W/w (en-passant-dropped)"));
    let findings =
        |text, name: &str| feen::check_game(&position(text), name.parse().unwrap()).len();
    assert_eq!(findings("4-k^3/4R3/8/8/8/8/8/4K^2+R / w/W", "atomic"), 2);
    assert_eq!(findings("8/8/8/8/8/8/8/4K^3 / W/w", "antichess"), 1);
    assert_eq!(findings("4k^3/8/8/8/8/8/8/P7 / W/w", "horde"), 0);
    assert_eq!(findings("P3k^3/8/8/8/8/8/8/K^7 / W/w", "horde"), 2);
}

#[test]
fn walls() {
    let (duck, lettered) = ("k*/x1 w - - 0 1", Options::new().with_pieces("*=d").unwrap());
    assert_eq!(duck.parse::<feen::Fen>().unwrap().walls(), [1]);
    assert_eq!(
        converted("kd/x1 / G/g", Feen, Fen, &lettered),
        format!("{duck} (clocks-defaulted)")
    );
    let read = |options: Options| move |text: &str| feen::read(text, None, &options);
    assert_faults(
        read(Options::new()),
        &[
            ("«k*/2 w - -»", UnknownPiece, "give it a letter"),
            ("2/2«[*]» w - -", BadHand, "pockets"),
        ],
    );
    assert_faults(read(lettered), &[("«k*/d1 w - -»", UnknownPiece, "on the board already")]);
    assert_faults(read(game("chess")), &[("8/8/8/8/8/8/8/«*»7 w - -", ForeignPiece, "no `*`")]);
}

#[test]
fn a_refusal_under_a_guess_says_to_name_the_game() {
    let text = "4k3/8/8/8/8/8/8/4K3 w B - 0 1";
    let message = |options| feen::read(text, None, &options).unwrap_err().to_string();
    assert!(message(Options::new()).ends_with("if this is not chess, name the game"));
    assert!(!message(game("chess")).contains("name the game"));
}

#[test]
fn a_lenient_reading_drops_only_what_cannot_be_true() {
    let lenient = Options::new().with_lenient(true);
    let kept = converted("r3k3/8/8/3pP3/8/8/8/4K2R w KQkq d6", Fen, Fen, &lenient);
    assert_eq!(kept, "r3k3/8/8/3pP3/8/8/8/4K2R w Kq d6 0 1 (clocks-defaulted) (rights-dropped)");
    assert!(
        converted("8/8/8/8/8/8/8/+R7 / W/w", Feen, Fen, &lenient).ends_with("(rights-dropped)")
    );
    assert_faults(
        |text| feen::read(text, None, &lenient),
        &[
            ("4k3/8/8/8/8/8/8/4K2R w K«X» -", BadCastling, "a rook's file"),
            ("4k3/8/8/8/8/8/8/4K2R w K «z9»", BadEnPassant, "one square"),
        ],
    );
}

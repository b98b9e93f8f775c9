//! FEN and EPD, in every game.

use feen::ErrorCode::*;
use feen::Notation::{Feen, Fen};
use feen::{Clocks, Game, Options, Side};

use crate::{assert_faults, converted, game, position};

const KINGS: &str = "7k/8/8/8/8/8/8/K7";

fn restated(text: &str) -> String {
    converted(text, Fen, Fen, &Options::new())
}

#[test]
fn what_users_really_have() {
    for (text, standard) in [
        ("*", "* w - - 0 1 (clocks-defaulted) (turn-assumed) (rights-assumed)"),
        ("* b", "* b - - 0 1 (clocks-defaulted) (rights-assumed)"),
        ("* b - -", "* b - - 0 1 (clocks-defaulted)"),
        ("* b - - 7", "* b - - 7 1 (clocks-defaulted)"),
        ("* w - - 0 0", "* w - - 0 0"),
        ("  *  w\t- -   3 9 \r\n", "* w - - 3 9"),
        ("position fen * w - - 3 9", "* w - - 3 9"),
        ("[FEN \"* w - - 3 9\"]", "* w - - 3 9"),
        ("* w - - bm  Ka2 Kb1;id \"a; \\\"b\\\"\" ;", "* w - - bm Ka2 Kb1; id \"a; \\\"b\\\"\";"),
        ("* w - - 3 9 c0 \"é\"", "* w - - 3 9 c0 \"é\";"),
        ("* w - - 0 1 ;D1 3 ;D2 9", "* w - - 0 1 D1 3; D2 9;"),
        ("* w - - 3 9;", "* w - - 3 9"),
        ("* w - - 3+3 0 1", "* w - - 3+3 0 1"),
        ("* w - - 0 1 +0+2", "* w - - 0 1 +0+2"),
        ("*[nP2Q] w - - 0 1", "*[QQPn] w - - 0 1"),
        ("*[-] w - - 0 1", "*[] w - - 0 1"),
    ] {
        assert_eq!(restated(&text.replace('*', KINGS)), standard.replace('*', KINGS));
    }
}

#[test]
fn what_a_position_cannot_hold_is_noted() {
    let notes = |text: &str| {
        converted(text, Fen, Feen, &Options::new())
            .split_once(" (")
            .unwrap_or_default()
            .1
            .to_owned()
    };
    assert_eq!(notes(&format!("{KINGS} w - -")), "");
    assert_eq!(notes(&format!("{KINGS} w - - 3+3 0 1")), "clocks-dropped) (fields-dropped)");
    assert_eq!(notes(&format!("{KINGS} w - - bm Ka2;")), "operations-dropped)");
    assert_eq!(notes("7k/8/8/8/P7/8/8/K7 b - a3"), "en-passant-dropped)");
    let epd = feen::read(format!("{KINGS} w - - hmvc 4; fmvn 30;"), None, &Options::new()).unwrap();
    assert_eq!(epd.clocks, Some(Clocks { halfmove: 4, move_number: 30 }));
    let second = Options::new().with_turn(Side::Second);
    assert_eq!(feen::read(KINGS, None, &second).unwrap().position.turn(), Side::Second);
}

#[test]
fn each_game_there_and_back() {
    for (name, fen, feen) in [
        ("crazyhouse", "7k/8/8/8/8/8/8/K1Q~5[NPPp] w - -", "7k^/8/8/8/8/8/8/K^1Q'5 2PN/p W/w"),
        ("shogi", "4k4/9/4+P4/9/9/9/9/9/4K4[RGPPs] b - -", "4k^4/9/4+P4/9/9/9/9/9/4K^4 2PGR/s j/J"),
        ("xiangqi", "3k5/9/9/9/9/9/9/9/9/1NB1K4 w - -", "3g^5/9/9/9/9/9/9/9/9/1HE1G^4 / C/c"),
        ("makruk", "3mk3/8/8/8/8/8/P7/2SK4 w - -", "3mk^3/8/8/8/8/8/P7/2SK^4 / M/m"),
        ("generic", "k9/+A1Q~7[Z~a] b - -", "k9/+A1Q'7 Z'/a g/G"),
    ] {
        assert_eq!(fen.parse::<feen::Fen>().unwrap().game().to_string(), name);
        assert_eq!(feen::read(fen, None, &Options::new()).unwrap().position, position(feen));
        assert_eq!(
            converted(feen, Feen, Fen, &Options::new()),
            format!("{fen} 0 1 (clocks-defaulted)")
        );
    }
}

#[test]
fn other_games_keep_their_fields() {
    let capablanca = "r4k3r/10/10/10/10/10/10/R4K3R w KQkq j6 0 1";
    assert_eq!(restated(capablanca), capablanca);
    let feen =
        "r4k3r/10/10/10/10/10/10/R4K3R / G/g (styles-assumed) (clocks-dropped) (fields-dropped)";
    assert_eq!(converted(capablanca, Fen, Feen, &Options::new()), feen);
    assert_eq!(
        restated("3mk3/8/8/8/8/8/8/3K4 w - 128 10 50"),
        "3mk3/8/8/8/8/8/8/3K4 w - 128 10 50"
    );
    assert_eq!(restated("4k4/9/9/9/9/9/9/9/4K4[] w 0 1"), "4k4/9/9/9/9/9/9/9/4K4[] w - - 0 1");
    assert_eq!(
        restated("3k5/9/9/9/9/9/9/9/9/1HE1K4 r - - 0 1"),
        "3k5/9/9/9/9/9/9/9/9/1NB1K4 w - - 0 1"
    );
}

#[test]
fn a_ninth_rank_is_pockets_only_in_crazyhouse() {
    for (ninth, hands) in [("Nq", "N/q"), ("", "/"), ("PPPPPPPP", "8P/")] {
        let feen = converted(&format!("{KINGS}/{ninth} w - -"), Fen, Feen, &game("crazyhouse"));
        assert_eq!(feen, format!("7k^/8/8/8/8/8/8/K^7 {hands} W/w"));
    }
}

#[test]
fn the_game_follows_from_shape_and_letters_alone() {
    let board = "7k^/8/8/8/8/8/8/K^7";
    assert_eq!(Game::guess(&position(&format!("{board} / J/j"))), Game::Chess);
    assert_eq!(Game::guess(&position(&format!("{board} P/q W/w"))), Game::Crazyhouse);
    assert_eq!(Game::guess(&position("k/K//k/K / W/w")), Game::Generic);
    let captured = converted(&format!("{board} p/Q W/w"), Feen, Fen, &Options::new());
    assert_eq!(captured, format!("{KINGS} w - - 0 1 (hands-dropped) (clocks-defaulted)"));
    let unmarked = converted(&format!("{KINGS} / C/c"), Feen, Fen, &Options::new());
    assert_eq!(
        unmarked,
        format!("{KINGS} w - - 0 1 (styles-dropped) (marks-changed) (clocks-defaulted)")
    );
}

#[test]
fn faults() {
    assert_faults(
        |text| feen::read(text, Some(Fen), &Options::new()),
        &[
            (" «»", BadFields, "no board"),
            ("«7»/8/8/8/8/8/8/8 w", RankLength, "has 7 squares, but others have 8"),
            ("8/8/8/8/8/8/8/8/«Nq» w", RankLength, "such as crazyhouse"),
            ("8/8«/» w", BadBoard, "such as crazyhouse"),
            ("8/«/»8 w", BadBoard, "one `/`"),
            ("9/4P«+»4 w", BadPiece, "write `+P`"),
            ("9/4K«^»4 w", BadPiece, "not a piece"),
            ("9/4« »P4/9 w - - 0 1", BadBoard, "it was a `+`"),
            ("9/« »P8 w - - 0 1", BadBoard, "it was a `+`"),
            ("8/8«[P» w", BadHand, "between `[` and `]`"),
            ("8/8[«99999»P] w", CountTooLarge, "limit"),
            ("8/8 «white» - -", BadTurn, "`w` or `b`"),
            ("8/8 w «K-q» -", BadCastling, "KQkq"),
            ("8/8 w - «e»", BadEnPassant, "such as `e3`"),
            ("8/8 w - - «-1» 1", BadClock, "whole number"),
            ("8/8 w - - 0 «4294967296»", BadClock, "limit"),
            ("8/8 w - - 0 1 «2»", BadFields, "neither"),
            ("8/8 w - - 0 1 «junk»", BadOperation, "neither"),
            ("8/8 w - - «id \"open»", BadOperation, "closed"),
            ("8/8 w - - 1+1 0 1 «+1+1»", BadFields, "second time"),
            ("position fen 8/8 w - - 0 1 «moves e2e4»", MoveList, "does not play"),
            ("«[FEN \"8/8 w - -»", BadFields, "whole tag"),
            ("[FEN \"8/8 «x»\"]", BadTurn, "not `x`"),
            ("4k3/8/8/8/8/8/8/R3K3 w Q«K» -", BadCastling, "no rook on the kingside"),
            (
                "r7/4k3/8/8/8/8/8/8 w «q» -",
                BadCastling,
                "Black cannot have the castling right `q`: there is no king",
            ),
            ("8/8/8/8/8/8/8/R2KK3 w «Q» -", BadCastling, "more than one king"),
            ("8/8/8/8/8/8/8/R3K3 w «B» -", BadCastling, "no such rook"),
            ("8/8/8/8/8/8/8/RR2K3 w A«B» -", BadCastling, "another rook"),
            ("8/8/8/8/8/8/8/R3K3 w «X» -", BadCastling, "a rook's file"),
            ("8/8/8/8/P7/8/8/8 w - «a3»", BadEnPassant, "rank 6"),
            ("8/8/8/8/P7/8/8/8 b - «b3»", BadEnPassant, "no pawn"),
            ("8/8/8/8/P7/8/N7/8 b - «a3»", BadEnPassant, "not empty"),
        ],
    );
    let read = |name: &'static str| move |text: &str| feen::read(text, Some(Fen), &game(name));
    assert_faults(
        read("chess"),
        &[
            ("«8/8» w", BoardSize, "such as generic"),
            ("8/8/8/8/8/8/8/«Q~»7 w", ForeignPiece, "no `Q~`"),
            ("8/8/8/8/8/8/8/8«[P]» w", BadHand, "crazyhouse"),
        ],
    );
    assert_faults(read("xiangqi"), &[("9/9/9/9/9/9/9/9/9/«G»8 w", ForeignPiece, "no `G`")]);
}

#[test]
fn positions_without_a_fen() {
    assert_faults(
        |text| feen::convert(text, None, Fen, &Options::new()),
        &[
            ("«2/3 / G/g»", NoEquivalent, "rectangular"),
            ("«8/8/8/8/8/8/8/+R7 / W/w»", NoEquivalent, "a1: there is no king"),
            ("«8/8/8/8/-P7/8/8/8 / W/w»", NoEquivalent, "a4: no pawn of the waiting side"),
            ("«8/8/8/8/-P-P6/8/8/8 / w/W»", NoEquivalent, "only one pawn"),
            ("«3/3 p/ G/g»", NoEquivalent, "holds `p`"),
        ],
    );
    let error =
        feen::convert("9/9/9/9/9/9/9/9/9/K8 / C/c", None, Fen, &game("xiangqi")).unwrap_err();
    assert_eq!(error.code(), NoEquivalent);
}

#[test]
fn a_generic_board_that_would_be_read_back_as_xiangqi_has_a_note() {
    let text = "4k4/9/9/9/9/9/9/9/9/1HN1K4 / G/g";
    let written = converted(text, feen::Notation::Feen, feen::Notation::Fen, &Options::new());
    assert!(
        written.starts_with("4k4/9/9/9/9/9/9/9/9/1NN1K4 w") && written.contains("(marks-changed)")
    );
    let named = converted(text, feen::Notation::Feen, feen::Notation::Fen, &game("generic"));
    assert_eq!(named, "4k4/9/9/9/9/9/9/9/9/1HN1K4 w - - 0 1 (clocks-defaulted)");
}

//! SFEN.

use feen::ErrorCode::*;
use feen::Notation::{Feen, Fen, Sfen};
use feen::Options;

use crate::{assert_faults, converted, game};

const KINGS: &str = "4k4/9/9/9/9/9/9/9/4K4";

#[test]
fn what_users_really_have() {
    for (text, standard) in [
        ("* w", "* w - 1 (clocks-defaulted) (hands-assumed)"),
        ("* b 1P", "* b P 1 (clocks-defaulted)"),
        ("sfen  * b p10PLNSGBR2P 0 \n", "* b RBGSNL12Pp 0"),
        ("position sfen * b - 1 moves", "* b - 1"),
    ] {
        assert_eq!(
            converted(&text.replace('*', KINGS), Sfen, Sfen, &Options::new()),
            standard.replace('*', KINGS)
        );
    }
}

#[test]
fn the_first_player_is_b_in_sfen_and_w_in_fen() {
    let fen = converted(&format!("{KINGS} b 2P 9"), Sfen, Fen, &Options::new());
    assert_eq!(fen, format!("{KINGS}[PP] w - - 0 1 (clocks-dropped) (clocks-defaulted)"));
}

#[test]
fn other_boards() {
    let minishogi = converted("rbsgk/4p/5/P4/KGSBR b - 1", Sfen, Feen, &Options::new());
    assert_eq!(minishogi, "rbsgk^/4p/5/P4/K^GSBR / J/j (clocks-dropped)");
    assert_eq!(
        converted("k2/2Q b Z", Sfen, Feen, &game("generic")),
        "k2/2Q Z/ G/g (styles-assumed)"
    );
    assert_eq!(
        converted("k'2/2Q / G/g", Feen, Sfen, &game("generic")),
        "k2/2Q b - 1 (marks-changed) (clocks-defaulted)"
    );
    assert_faults(
        |text| feen::convert(text, None, Sfen, &Options::new()),
        &[("«Q1/2 / J/j»", GameNeeded, "as generic"), ("«2/2 +P/ J/j»", NoEquivalent, "mark")],
    );
}

#[test]
fn faults() {
    assert_faults(
        |text| feen::read(text, Some(Sfen), &Options::new()),
        &[
            ("9/«8»/9 b - 1", RankLength, "has 8 squares"),
            ("«9/9» b - 1", BoardSize, "9 ranks of 9"),
            ("2/P«+»1 b - 1", BadPiece, "write `+P`"),
            ("2/1« »P b - 1", BadBoard, "it was a `+`"),
            ("position «startpos» moves 7g7f", BadBoard, "write the board out"),
            ("2/2 «s» - 1", BadTurn, "`b` or `w`"),
            ("2/2 b «P2» 1", BadHand, "after its count"),
            ("2/2 b «+P» 1", BadHand, "letters"),
            ("2/2 b «0P»", BadHand, "letters"),
            ("2/2 b - «x»", BadClock, "whole number"),
            ("2/2 b P 1 «2»", BadFields, "ends with"),
            ("2/2 b - 1 «moves 5i5h»", MoveList, "does not play"),
            ("2/2 b 65536P«p» 1", CountTooLarge, "limit"),
            ("«2/2 b 5P 1»", TooManyPieces, "5 pieces"),
        ],
    );
    assert_eq!(feen::read("1 b - 1", Some(Sfen), &game("chess")).unwrap_err().code(), WrongGame);
}

#[test]
fn a_king_in_hand_is_terminal_too() {
    let reading = feen::read("2/2 b 2PKk 1", Some(feen::Notation::Sfen), &Options::new()).unwrap();
    assert_eq!(reading.position.to_string(), "2/2 2PK^/k^ J/j");
}

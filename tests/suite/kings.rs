//! Counting kings, and the letters that a finding uses.

use feen::ErrorCode::*;
use feen::Notation::{Fen, Kif, Sfen};

use crate::{assert_faults, converted, game, variants};

/// The games in which pyffish 0.0.90's `validate_fen` does not count kings.
const UNCOUNTED: &str = "amazons antichess ataxx atomar atomic breakthrough clobber clobber10 codrus dobutsu duck \
    extinction flipello flipello10 flipersi fox-and-hounds giveaway isolation isolation7x7 jesonmor joust kinglet \
    koedem nocheckatomic petrified shoshogi snailtrail spartan suicide threekings";

#[test]
fn a_missing_or_second_king_is_found_wherever_pyffish_finds_it() {
    for (fen, options, vector) in variants::played() {
        let is_counted = !UNCOUNTED.split_whitespace().any(|name| vector["game"] == name);
        let has_finding = |fen: &str| {
            let findings = feen::check_text(fen, Some(Fen), &options.clone().with_lenient(true));
            findings.unwrap().iter().any(|finding| finding.code() == KingCount)
        };
        assert!(!has_finding(&fen), "{vector}");
        let (board, fields) = fen.split_once(' ').unwrap();
        let is_another = |c: char| c.is_ascii_lowercase() && c != 'k';
        let Some(other) = board.chars().find(|&c| is_another(c)) else { continue };
        for board in [board.replacen('k', &other.to_string(), 1), board.replacen(other, "k", 1)] {
            assert_eq!(
                has_finding(&format!("{board} {fields}")),
                is_counted,
                "{board} in {vector}"
            );
        }
    }
}

#[test]
fn a_king_may_be_in_hand_only_where_it_is_dropped() {
    let count =
        |name| feen::check_text("4k3/8/8/8/8/8/8/8[K] w - - 0 1", None, &game(name)).unwrap().len();
    assert_eq!([count("placement"), count("seirawan")], [0, 2]);
}

#[test]
fn in_tsume_one_player_may_have_no_king() {
    for (top, bottom, findings) in
        [("4k4", "9", 0), ("9", "4K4", 0), ("4k4", "4K4", 0), ("9", "9", 1), ("3kk4", "9", 1)]
    {
        let sfen = format!("{top}/9/9/9/9/9/9/9/{bottom} b G 1");
        assert_eq!(
            feen::check_text(&sfen, None, &game("tsume")).unwrap().len(),
            findings,
            "{sfen}"
        );
        let kif = converted(&sfen, Sfen, Kif, &game("tsume"));
        assert_eq!(feen::convert(kif, None, Sfen, &game("tsume")).unwrap().value, sfen);
    }
}

#[test]
fn a_message_about_a_fen_has_its_letters() {
    let first = |name: &'static str| {
        move |text: &str| {
            feen::check_text(text, None, &game(name))?.into_iter().next().map_or(Ok(()), Err)
        }
    };
    assert_faults(
        first("xiangqi"),
        &[
            ("«9/9/9/9/9/9/9/9/9/4K4» w", KingCount, "one `k`"),
            ("«9/9/9/9/9/9/9/9/9/4G^4» / C/c", KingCount, "one `g`"),
            ("3k5/9/9/9/9/NN«N»6/9/9/9/4K4 w", TooManyOfAKind, "3 of `N`"),
            ("3k5/9/9/9/9/«Q»8/9/9/9/4K4 w", ForeignPiece, "KABNRCP"),
            ("3k5/9/9/9/«S»8/9/9/9/9/4K4 w", ForeignPiece, "no `S`"),
        ],
    );
    assert_faults(
        first("shogi"),
        &[("4k4/9/9/9/9/9/9/9/4«+K»4 b - 1", ImpossibleMark, "`+K` cannot")],
    );
    assert_faults(
        first("crazyhouse"),
        &[
            ("4k3/8/8/8/8/8/«P~»7/4K3[] w - - 0 1", ImpossibleMark, "`P~` on a2"),
            ("4k3/8/8/8/8/8/8/4K3[«K»] w - - 0 1", KingCount, "`K` in hand"),
        ],
    );
}

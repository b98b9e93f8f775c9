//! What passes a game's checks is something that an engine can load.

use feen::ErrorCode::*;
use feen::{Notation, Note, Piece, Position, Side};

use crate::variants::{as_position, played};
use crate::{game, piece, pieces, position};

/// The letters on the board, each player's own pieces in hand, and the turn.
fn essentials(position: &Position) -> impl PartialEq + std::fmt::Debug + use<> {
    let squares: Vec<_> =
        position.squares().iter().map(|square| square.map(Piece::letter)).collect();
    let pocket = |side| {
        Vec::from_iter(position.hand(side).iter().copied().filter(|item| item.piece.side() == side))
    };
    (squares, Side::BOTH.map(pocket), position.turn())
}

#[test]
fn what_has_no_finding_survives_its_games_notation() {
    let (mut rng, mut passed, mut found) = (fastrand::Rng::with_seed(23), 0, 0);
    for (fen, _, vector) in played().filter(|(fen, ..)| !fen.contains('*')) {
        let (name, options) =
            (vector["game"].as_str().unwrap(), game(vector["game"].as_str().unwrap()));
        let Some(start) = as_position(&fen, &options).filter(|start| !pieces(start).is_empty())
        else {
            continue;
        };
        for _ in 0..20 {
            // One piece goes to either hand or stays, as either side's, perhaps with a mark.
            let (index, own) = rng.choice(pieces(&start)).unwrap();
            let [before, after] = rng
                .choice([["", ""], ["", ""], ["", ""], ["+", ""], ["-", ""], ["", "^"], ["", "'"]])
                .unwrap();
            let moved = piece(&format!("{before}{}{after}", own.letter()))
                .with_side(rng.choice(Side::BOTH).unwrap());
            let (mut edited, holder) =
                (start.clone(), rng.choice([None, Some(Side::First), Some(Side::Second)]).unwrap());
            edited.set_square(index, holder.is_none().then_some(moved)).unwrap();
            if let Some(side) = holder {
                edited.set_hand_count(side, moved, edited.hand_count(side, moved) + 1).unwrap();
            }
            if !feen::check_game(&edited, name.parse().unwrap()).is_empty() {
                found += 1;
                continue;
            }
            let has_sfen = feen::write(&start, Notation::Sfen, &options).is_ok();
            for to in [Notation::Fen].into_iter().chain(has_sfen.then_some(Notation::Sfen)) {
                let written = feen::write(&edited, to, &options)
                    .unwrap_or_else(|error| panic!("{name}, {edited}: {error}"));
                let back = feen::read(&written.value, Some(to), &options).unwrap().position;
                assert_eq!(essentials(&back), essentials(&edited), "{name}, {edited}");
            }
            passed += 1;
        }
    }
    assert!(passed > 1000 && found > 1000, "{passed} {found}");
}

#[test]
fn a_hand_holds_drops_or_captives_as_its_game_does() {
    let chess = "4k^3/8/8/8/8/8/8/4K^3";
    for (name, board, hands, expected) in [
        ("shogi", "4k^4/9/9/9/9/9/9/9/4K^4", "2p/", &[WrongHand][..]),
        ("minishogi", "4k^/5/5/5/K^4", "+P/", &[ImpossibleMark]),
        ("crazyhouse", chess, "/P", &[WrongHand]),
        ("crazyhouse", chess, "K^/", &[KingCount]),
        ("seirawan", chess, "H'/", &[ImpossibleMark]),
        ("chess", chess, "p/P", &[]),
        ("chess", chess, "P/", &[WrongHand]),
        ("shatranj", chess, "p/", &[WrongHand]),
        ("english", "8/8/8/8/8/8/8/8", "mM/", &[WrongHand]),
    ] {
        let text = feen::repair(format!("{board} {hands} W/w")).unwrap().value;
        let findings = feen::check_game(&position(&text), name.parse().unwrap());
        assert_eq!(
            Vec::from_iter(findings.iter().map(feen::Error::code)),
            expected,
            "{name}: {hands}"
        );
    }
}

#[test]
fn a_hand_that_is_written_is_not_noted_as_dropped() {
    let written =
        feen::write(&position("9/9/9/9/9/9/9/9/9 KP/ J/j"), Notation::Sfen, &game("shogi"))
            .unwrap();
    assert!(written.value.ends_with(" b KP 1") && written.notes.contains(Note::MarksChanged));
    assert!(!written.notes.contains(Note::HandsDropped));
}

#[test]
fn the_chess_view_has_an_en_passant_square_only_where_a_capture_is_legal() {
    let square = |text: &str| position(text).get_chess().unwrap().en_passant;
    assert_eq!(square("4k^3/8/8/3-pP3/8/8/8/4K^3 / W/w"), 1 << 43);
    assert_eq!(square("4k^3/8/8/3-p4/8/8/8/4K^3 / W/w"), 0);
    assert_eq!(square("4k^3/8/8/K^2-pP2r/8/8/8/8 / W/w"), 0);
}

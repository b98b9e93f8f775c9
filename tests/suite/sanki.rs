//! Chess, ōgi and xiongqi against each other, as Sashité's own engine plays them.

use feen::ErrorCode::*;
use feen::{Game, Position, State};
use sashite_sanki_engine::engine;
use sashite_sanki_engine::position::Position as Theirs;

use crate::{pieces, position, vectors};

/// Each army's style, back rank and foot soldier.
const ARMIES: [(&str, &str, &str); 3] =
    [("W", "-RNBQK^BN-R", "+P"), ("J", "-RNBIK^BN-R", "+F"), ("C", "-RNBEG^BN-R", "+S")];

fn named(name: &str) -> Game {
    name.parse().unwrap()
}

fn codes(position: &Position, game: &str) -> Vec<feen::ErrorCode> {
    feen::check_game(position, named(game)).iter().map(feen::Error::code).collect()
}

/// Positions from random play in all nine pairings.
fn played() -> Vec<Position> {
    let (mut rng, mut all) = (fastrand::Rng::with_seed(23), Vec::new());
    for (first, second) in
        ARMIES.iter().flat_map(|first| ARMIES.iter().map(move |second| (first, second)))
    {
        let far = format!("{}/{}", second.1, second.2.repeat(8)).to_lowercase();
        let start = format!(
            "{far}/8/8/8/8/{}/{} / {}/{}",
            first.2.repeat(8),
            first.1,
            first.0,
            second.0.to_lowercase()
        );
        for _ in 0..6 {
            let mut theirs = Theirs::parse(&start).unwrap();
            for _ in 0..120 {
                all.push(position(&theirs.to_feen()));
                let Some(played) = rng.choice(engine::legal_moves(&theirs)) else { break };
                theirs = engine::apply(&theirs, &played).unwrap();
            }
        }
    }
    all
}

#[test]
fn play_has_no_finding_its_marks_stay_and_a_false_one_is_found() {
    let (mut rng, mut marks) = (fastrand::Rng::with_seed(1), std::collections::BTreeSet::new());
    for played in played() {
        assert_eq!(feen::check_game(&played, named("sanki")), [], "{played}");
        let mut updated = played.clone();
        updated.update_marks(named("sanki")).unwrap();
        assert_eq!(updated, played);
        marks.extend(pieces(&played).iter().map(|(_, piece)| piece.to_string().to_uppercase()));

        // The position cannot show that a plain rook or foot soldier has moved, so those may gain a mark.
        let is_certain = |&(_, piece): &(usize, feen::Piece)| {
            piece.state() != State::Normal || !"RPFS".contains(piece.letter().to_ascii_uppercase())
        };
        let (index, piece) =
            rng.choice(pieces(&played).into_iter().filter(is_certain).collect::<Vec<_>>()).unwrap();
        let state =
            if piece.state() == State::Diminished { State::Enhanced } else { State::Diminished };
        let mut falsified = played.clone();
        falsified.set_square(index, Some(piece.with_state(state))).unwrap();
        assert_eq!(codes(&falsified, "sanki"), [ImpossibleMark], "{falsified}");
    }
    for mark in ["-K^", "-G^", "+R", "-R", "-P", "-F", "-S", "T"] {
        assert!(marks.contains(mark), "play has not reached {mark}");
    }
}

#[test]
fn the_vectors() {
    for vector in vectors("sanki") {
        let found = codes(&position(vector["feen"].as_str().unwrap()), "sanki");
        assert_eq!(
            found,
            if vector["marks"] == true { &[][..] } else { &[ImpossibleMark] },
            "{vector}"
        );
    }
}

#[test]
fn each_side_has_the_army_of_its_style() {
    for (text, game, expected) in [
        ("4k^3/8/8/8/8/8/8/F3K^3 2F/r J/w", "sanki", &[WrongHand][..]),
        ("4k^3/8/8/8/8/8/8/4K^3 T/I J/w", "sanki", &[ForeignPiece]),
        ("3g^4/8/8/8/8/8/8/Q3K^3 / J/c", "sanki", &[ForeignPiece]),
        ("3g^4/8/8/8/8/8/8/4K^3 / W/x", "sanki", &[WrongStyle]),
        ("4g^3/8/8/8/8/8/8/4K^3 / c/W", "sanki", &[WaitingSideInCheck]),
        ("4k^3/8/8/8/F7/F7/8/4K^3 / J/j", "ogi", &[TwoPawnsOnFile]),
        ("4k^3/8/8/8/8/8/8/4K^3 / W/j", "ogi", &[WrongStyle]),
        ("3g^4/8/8/8/8/8/8/S3G^3 / C/c", "xiongqi", &[PawnOnBackRank]),
        ("3g^4/8/8/8/8/8/8/4G^1+R1 / C/c", "xiongqi", &[ImpossibleMark]),
        ("8/8/8/8/8/8/8/4G^3 / C/c", "xiongqi", &[KingCount]),
    ] {
        assert_eq!(codes(&position(text), game), expected, "{text}");
    }
}

#[test]
fn update_marks_sets_what_the_board_shows() {
    let mut edited = position("4g3/+s1s5/8/8/8/8/F+F6/4K2-R / J/c");
    edited.update_marks(named("sanki")).unwrap();
    assert_eq!(edited.to_string(), "4g^3/+s1+s5/8/8/8/8/F+F6/4-K^2-R / J/c");
    assert_eq!(
        feen::write(&edited, feen::Notation::Fen, &crate::game("sanki")).unwrap_err().code(),
        WrongGame
    );
}

#[cfg(feature = "draw")]
#[test]
fn the_armies_can_be_told_apart() {
    let rook = |styles: &str| {
        let diagram = feen::Diagram::new(
            &position(&format!("8/8/8/8/8/8/8/R7 / {styles}")),
            Some(named("sanki")),
        );
        let shape = diagram
            .svg()
            .split("<title>R</title>")
            .nth(1)
            .unwrap()
            .split("</g>")
            .next()
            .unwrap()
            .to_owned();
        (shape, diagram.to_string())
    };
    let [chess, ogi, xiongqi] = ["W/j", "J/j", "C/j"].map(rook);
    assert!(chess.0 != ogi.0 && ogi.0 != xiongqi.0 && xiongqi.0 != chess.0);
    assert!(xiongqi.1.contains("White, xiongqi") && xiongqi.1.contains("Black, ōgi"));
}

//! KIF, BOD and CSA.

use feen::ErrorCode::*;
use feen::Notation::{self, Csa, Kif, Sfen};
use feen::{Game, Note, Options, Position, Side};

use crate::{assert_faults, converted, game, position, vectors};

pub const PROBLEM: &str = "4k4/9/4+P4/9/9/9/9/9/9 b G2r2b3g4s4n4l17p 1";

pub fn spelled(sfen: &str, to: Notation) -> String {
    feen::convert(sfen, Some(Sfen), to, &Options::new()).unwrap().value
}

fn sfen(text: &str, from: Option<Notation>) -> Option<String> {
    feen::convert(text, from, Sfen, &Options::new()).ok().map(|converted| converted.value)
}

fn read(text: &str) -> Result<feen::Reading, feen::Error> {
    feen::read(text, None, &Options::new())
}

/// Some of the set anywhere, with any kings, and some of the rest in hand.
pub fn random_position(rng: &mut fastrand::Rng, kings: &[&str]) -> Position {
    let mut made = position("9/9/9/9/9/9/9/9/9 / J/j");
    let mut squares = Vec::from_iter(0..81);
    rng.shuffle(&mut squares);
    for king in kings {
        made.set_square(squares.pop().unwrap(), Some(crate::piece(king))).unwrap();
    }
    let in_hand = rng.u8(..8);
    for letter in "RRBBGGGGSSSSNNNNLLLLPPPPPPPPPPPPPPPPPP".chars() {
        let side = Side::BOTH[rng.usize(..2)];
        let piece = feen::Piece::new(letter).unwrap().with_side(side);
        match rng.u8(..10) {
            9 => {}
            share if share < in_hand => {
                made.set_hand_count(side, piece, made.hand_count(side, piece) + 1).unwrap()
            }
            _ => {
                let state = if letter != 'G' && rng.bool() {
                    feen::State::Enhanced
                } else {
                    feen::State::Normal
                };
                made.set_square(squares.pop().unwrap(), Some(piece.with_state(state))).unwrap();
            }
        }
    }
    made.set_turn(Side::BOTH[rng.usize(..2)]);
    made
}

#[test]
fn the_vectors_are_read_and_written() {
    for vector in vectors("shogi-diagrams") {
        let text = |key: &str| vector[key].as_str().unwrap();
        assert_eq!(spelled(text("sfen"), Kif), text("bod"));
        assert_eq!(spelled(text("sfen"), Csa), text("csa"));
        for key in ["bod", "csa", "bod_tsshogi", "csa_tsshogi", "bod_shogiops"] {
            assert_eq!(sfen(text(key), None).as_deref(), Some(text("sfen")), "{}", text(key));
        }
    }
}

#[test]
fn each_spelling_is_read_or_refused() {
    for vector in vectors("shogi-spellings") {
        let (text, notation) =
            (vector["text"].as_str().unwrap(), vector["format"].as_str().unwrap().parse().unwrap());
        assert_eq!(feen::detect(text, &Options::new()), Ok(notation), "{text}");
        for from in [None, Some(notation)] {
            assert_eq!(sfen(text, from).as_deref(), vector["sfen"].as_str(), "{}", vector["case"]);
            let prefix =
                feen::read_prefix(text, from, &Options::new()).map(|(reading, _)| reading.position);
            assert_eq!(prefix.ok(), read(text).ok().map(|reading| reading.position), "{text}");
        }
    }
    assert_eq!("bod".parse(), Ok(Kif));
}

#[test]
fn a_position_comes_back_the_same() {
    let (mut rng, exact) = (fastrand::Rng::with_seed(33), Options::new().with_exact(true));
    for round in 0..300 {
        let original = random_position(&mut rng, &["k^", "K^"][..round % 3]);
        for to in [Kif, Csa] {
            let text = feen::write(&original, to, &exact).unwrap().value;
            assert_eq!(feen::read(&text, None, &exact).unwrap().position, original, "{text}");
        }
    }
}

#[test]
fn damage_to_a_cell_is_refused_or_changes_only_that_cell() {
    const DAMAGE: [&str; 24] = [
        "", " ", "v", "|", "\n", "・", " ・", "v・", "歩", " 歩", "v龍", "v象", " 成銀", " ・ ・",
        "：", "#", "*", " * ", "+FU", "-OU", "+XX", ",", "'", "+FU-FU",
    ];
    let (mut rng, mut counts) = (fastrand::Rng::with_seed(33), [0; 2]);
    for _ in 0..3000 {
        let (original, cell) = (random_position(&mut rng, &["k^", "K^"]), rng.usize(..81));
        // The line of the top rank, the characters before its cells, and those of a cell.
        let (to, top, start, width) = [(Kif, 3, 1, 2), (Csa, 0, 2, 3)][rng.usize(..2)];
        let text = feen::write(&original, to, &Options::new()).unwrap().value;
        let mut lines = Vec::from_iter(text.lines().map(|line| Vec::from_iter(line.chars())));
        let (at, kept) = (start + width * (cell % 9), rng.usize(..width));
        lines[top + cell / 9].splice(
            at + kept..at + rng.usize(kept..=width),
            DAMAGE[rng.usize(..DAMAGE.len())].chars(),
        );
        let text = Vec::from_iter(lines.iter().map(String::from_iter)).join("\n");
        let outcome = read(&text);
        counts[usize::from(outcome.is_ok())] += 1;
        if let Ok(feen::Reading { mut position, .. }) = outcome {
            position.set_square(cell, original.squares()[cell]).unwrap();
            assert_eq!(position, original, "{text}");
        }
    }
    assert!(counts.iter().all(|&count| count > 100), "{counts:?}");
}

#[test]
fn faults_of_kif() {
    let bod = spelled(PROBLEM, Kif);
    let with = |old: &str, new: &str| bod.replacen(old, new, 1);
    let empty = "| ・ ・ ・ ・ ・ ・ ・ ・ ・|";
    assert_faults(
        read,
        &[
            (&with(" と", "« 象»"), BadPiece, "is not a cell"),
            (&with("v玉", "«玉»"), BadPiece, "is not a cell"),
            (&with("|三", "|«四»"), BadBoard, "rank `三` should stand here"),
            (&with("|三", "|三«x»"), BadBoard, "only its numeral"),
            (&with(&format!("{empty}二"), "«| ・ ・|二»"), RankLength, "has 2 cells"),
            (
                &with(&format!("{empty}八\n{empty}九"), &format!("«{empty}八»")),
                BadBoard,
                "has 8 ranks",
            ),
            (&with("：金", "：金　«と»"), BadHand, "cannot stand here"),
            (&with("：金", "：金　«金二»"), BadHand, "repeats"),
            (&with("：金", "：«金0»"), BadHand, "from 1 to 81"),
            (&with("先手の持駒", "«先手の持騎»"), BadHand, "a hand starts with"),
            (
                &with("９ ８ ７ ６ ５ ４ ３ ２ １", "«１ ２ ３ ４ ５ ６ ７ ８ ９»"),
                BadBoard,
                "from 9 down",
            ),
            (&format!("{bod}\n«後手晩»"), BadFields, "no line of KIF"),
            (&format!("{bod}\n後手番\n«先手番»"), BadFields, "repeated"),
            (&format!("{bod}\n▲５二金\n«手合割：平手»"), BadFields, "another position"),
            (&format!("{bod}\n手数＝«99999999999»"), BadClock, "too many"),
            ("手合割：«九枚落ち»　", BadBoard, "sixteen handicaps"),
            ("手合割：«その他»", BadBoard, "no board"),
            ("手合割：平手\n«先手の持駒：金»", BadBoard, "there is none"),
            ("«手合剖»：香落ち\n手数----", BadFields, "a handicap starts with"),
        ],
    );
    for text in ["", "# a comment", "作者：a", "W:W31:B1", "8 / C/c"] {
        assert!(feen::read(text, Some(Kif), &Options::new()).is_err(), "{text}");
    }
}

#[test]
fn faults_of_csa() {
    let csa = spelled(PROBLEM, Csa);
    let with = |old: &str, new: &str| csa.replacen(old, new, 1);
    let empty = " * ".repeat(9);
    assert_faults(
        read,
        &[
            (&with("+TO", "«+XX»"), BadPiece, "is not a cell"),
            (&with(&format!("P2{empty}"), "«P2 *  *» "), RankLength, "has 2 cells"),
            (
                &with(&format!("P4{empty}"), &format!("«P2{}» ", empty.trim_end())),
                BadBoard,
                "given already",
            ),
            ("«P1 *  *  *  *  *  *  *  *  *»\n+", BadBoard, "no line `P2`"),
            ("P+«00OU»\nP-51OU\n+", BadHand, "cannot be in hand"),
            ("P+51OU\nP-«51OU»\n+", SquareConflict, "has a piece already"),
            ("P-00AL\nP+«00KI»\n+", BadHand, "must come after"),
            ("PI«82KA»\n-", BadPiece, "which has HI"),
            ("V2.2\n«PI»\n+7776FU", BadTurn, "the turn must follow"),
            ("PI\n+\n/\n«PI»\n+", BadFields, "another position"),
            ("PI\n+\n«x»", BadFields, "no statement"),
            ("«V2.2»\n+", BadBoard, "no position"),
        ],
    );
}

#[test]
fn notes_and_move_numbers() {
    let (bod, options) = (spelled(PROBLEM, Kif), Options::new());
    let notes = |text: &str| Vec::from_iter(read(text).unwrap().notes.iter());
    assert_eq!(notes(&format!("作者：a\n{bod}\n手数----\n*a comment")), []);
    assert_eq!(
        notes(&format!("{bod}\n手数----\n   1 ５二金打\nまで1手詰\n\n変化：1手\n   1 投了")),
        [Note::MovesDropped]
    );
    assert_eq!(notes("PI\n+\n+7776FU,T1\n%TORYO\n/\n"), [Note::MovesDropped]);
    assert_eq!(notes(&format!("手合割：香落ち\n{bod}")), [Note::TurnAssumed]);
    assert_eq!(notes(&format!("{bod}\n△４一玉")), [Note::TurnAssumed, Note::MovesDropped]);

    let later = "4k4/9/9/9/9/9/9/9/4K4 w 21P 172";
    let kif = converted(later, Sfen, Kif, &options);
    assert!(kif.ends_with("先手の持駒：歩二十一\n手数＝171  まで\n後手番"), "{kif}");
    assert_eq!(converted(&kif, Kif, Sfen, &options), later);
    assert_eq!(converted(&kif, Kif, Kif, &options), kif);
    assert!(converted(later, Sfen, Csa, &options).ends_with("(clocks-dropped)"));
    assert!(
        converted("9/9/9/9/9/9/9/9/9 b - 0", Sfen, Kif, &options).ends_with("(clocks-dropped)")
    );
}

#[test]
fn only_shogi_is_written() {
    for to in [Kif, Csa] {
        for (feen, words) in [
            ("5/5/5/5/5 / J/j", "9 ranks of 9 squares"),
            ("Q8/9/9/9/9/9/9/9/9 / J/j", "`Q` is not one"),
            ("+G8/9/9/9/9/9/9/9/9 / J/j", "`+G` is not one"),
            ("9/9/9/9/9/9/9/9/9 K/ J/j", "no `K` in hand"),
            ("9/9/9/9/9/9/9/9/9 +P/ J/j", "no such mark"),
        ] {
            let error = feen::write(&position(feen), to, &Options::new()).unwrap_err();
            assert!(error.code() == NoEquivalent && error.message().contains(words), "{error}");
        }
        let empty = position("9/9/9/9/9/9/9/9/9 / J/j");
        assert_eq!(feen::write(&empty, to, &game("xiangqi")).unwrap_err().code(), WrongGame);
    }
}

#[test]
fn a_finding_is_placed_on_its_cell() {
    for (to, cell) in [(Kif, " 桂"), (Csa, "+KE")] {
        let text = spelled("4k3N/9/9/9/9/9/9/9/4K4 b - 1", to);
        let findings =
            feen::check_text(&text, None, &Options::new().with_game(Game::Shogi)).unwrap();
        assert_eq!(Vec::from_iter(findings.iter().map(|finding| &text[finding.span()])), [cell]);
    }
}

#[test]
fn a_prefix_ends_before_the_moves_or_the_next_position() {
    let (bod, entries) = (spelled(PROBLEM, Kif), "作者：a b c d\n".repeat(40));
    for (own, rest) in [
        (bod.clone(), format!("\n\n{bod}")),
        (bod.clone(), "\n手数----\n1 ５二金打".into()),
        (format!("{entries}{bod}\n{entries}後手番"), format!("\r\n{bod}")),
        ("'a\nV2.2\nPI\n+".into(), "\n+7776FU\n/\nPI\n-".into()),
        ("PI,+".into(), ",+7776FU".into()),
    ] {
        let (reading, used) =
            feen::read_prefix(format!("{own}{rest}"), None, &Options::new()).expect(&own);
        assert_eq!((used, reading), (own.len(), read(&own).unwrap()), "{own}");
    }
}

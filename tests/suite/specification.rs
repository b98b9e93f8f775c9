//! The examples and tables of FEEN 1.0.0, by section.

use feen::{ErrorCode, Piece, Position, Side};

use crate::generate::tokens;
use crate::{piece, position, project_file};

fn board(placement: &str) -> Result<Position, feen::Error> {
    format!("{placement} / G/g").parse()
}

#[test]
fn every_epin_token() {
    let tokens = tokens();
    assert_eq!(tokens.len(), 624);
    for token in &tokens {
        let text = format!("{token}2 {token}/{token} G/g");
        assert_eq!(position(&text).squares()[0], Some(piece(token)));
        assert_eq!(position(&text).to_string(), text);
        assert_eq!(piece(token).to_string(), *token);
    }
    assert_eq!((0..=u16::MAX).filter_map(Piece::from_bits).count(), 624);
}

#[test]
fn dimensional_model() {
    for (placement, sizes) in [
        ("rkr", Some(vec![3])),
        ("rkr/PPPP", None),
        ("a/b//c/d", Some(vec![2, 2, 1])),
        ("a/b/c//d/e/f", Some(vec![2, 3, 1])),
        ("a/b//c/d//e/f", Some(vec![3, 2, 1])),
        ("a/b//c/d///e/f//g/h", Some(vec![2, 2, 2, 1])),
        ("rank/rank/rank", Some(vec![3, 4])),
        ("rank/rank//rank/rank", Some(vec![2, 2, 4])),
    ] {
        assert_eq!(board(placement).unwrap().shape().sizes(), sizes, "{placement}");
    }
}

#[test]
fn incoherent_examples() {
    for placement in ["rkr//PPPP", "a//b//c", "a/b///c/d", "a///b", "layer//layer///layer//layer"] {
        assert_eq!(board(placement).unwrap_err().code(), ErrorCode::Incoherent, "{placement}");
    }
}

/// The algorithm that §11.3 sketches, on the lengths of the separator groups.
fn coherent(groups: &[usize], longest: usize) -> bool {
    longest < 2
        || (groups.split(|&group| group == longest))
            .all(|part| part.contains(&(longest - 1)) && coherent(part, longest - 1))
}

#[test]
fn coherence_follows_the_sketched_algorithm() {
    for length in 0..=7 {
        for number in 0..4_usize.pow(length) {
            let groups: Vec<_> = (0..length).map(|place| (number >> (2 * place) & 3) + 1).collect();
            let rest: String = groups.iter().map(|&group| "/".repeat(group) + "a").collect();
            let expected = coherent(&groups, groups.iter().copied().max().unwrap_or(0));
            assert_eq!(board(&format!("a{rest}")).is_ok(), expected, "a{rest}");
        }
    }
}

#[test]
fn digits_are_scanned_greedily() {
    assert_eq!(board("12a103").unwrap().squares().len(), 116);
    assert_eq!(position("99 12P/ G/g").hand_count(Side::First, piece("P")), 12);
}

#[test]
fn either_side_in_either_hand() {
    let position = position("8 p/2P G/g");
    assert_eq!(position.hand_count(Side::First, piece("p")), 1);
    assert_eq!(position.hand_count(Side::Second, piece("P")), 2);
    assert_eq!(position.hand_count(Side::First, piece("P")), 0);
}

#[test]
fn hand_order_of_every_token() {
    let tokens = tokens();
    let text = format!("624 {}/ G/g", tokens.concat());
    assert_eq!(position(&text).to_string(), text);
    for pair in tokens.windows(2) {
        let error = feen::validate(format!("8 /{}{} G/g", pair[1], pair[0])).unwrap_err();
        assert_eq!(error.code(), ErrorCode::HandOrder, "{pair:?}");
        assert_eq!(feen::validate(format!("8 /2{}{} G/g", pair[1], pair[0])), Ok(()));
    }
}

#[test]
fn side_by_case_and_turn_by_place() {
    for (text, turn) in [("1 / C/s", Side::First), ("1 / s/C", Side::Second)] {
        let position = position(text);
        assert_eq!(position.turn(), turn);
        assert_eq!(Side::BOTH.map(|side| position.style(side).letter(side)), ['C', 's']);
    }
}

#[test]
fn cardinality_examples() {
    for (text, squares, pieces) in
        [("k^ / S/s", 1, 1), ("8/8/8/8/8/8/8/8 / S/s", 64, 0), ("1 / G/g", 1, 0)]
    {
        assert_eq!(
            (position(text).squares().len(), position(text).piece_count()),
            (squares, pieces)
        );
    }
    assert_eq!(feen::validate("K^k^ 2K^/2k^ S/s").unwrap_err().code(), ErrorCode::TooManyPieces);
}

#[test]
fn productions_are_those_of_the_ebnf() {
    let grammar = project_file("grammar/feen.pest");
    let names: Vec<_> =
        grammar.lines().filter_map(|line| Some(line.split_once(" = ")?.0)).collect();
    let ebnf = "feen piece_placement slash_group segment placement_token empty_count hands hand \
                hand_item hand_count style_turn";
    assert_eq!(names[..11].join(" "), ebnf);
}

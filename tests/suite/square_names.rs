//! The names of squares.

use feen::ErrorCode::*;
use feen::{Game, Position, Shape, Style};

use crate::generate::Generator;
use crate::position;

fn board(sizes: &[usize]) -> Position {
    let style = Style::new('G').unwrap();
    Position::new(Shape::new(sizes).unwrap(), style, style)
}

fn named(game: &str) -> Option<Game> {
    (!game.is_empty()).then(|| game.parse().unwrap())
}

#[test]
fn both_ways() {
    for (sizes, game, index, name) in [
        (&[8, 8][..], "", 36, "e4"),
        (&[8, 8], "chess", 0, "a8"),
        (&[10, 9], "xiangqi", 4, "e10"),
        (&[2, 703], "", 25, "z2"),
        (&[2, 703], "", 26, "aa2"),
        (&[2, 703], "", 1405, "aaa1"),
        (&[30], "", 27, "ab"),
        (&[3, 2, 2], "", 2, "a1A"),
        (&[3, 2, 2], "", 9, "b2C"),
        (&[2, 2, 2, 2, 2], "", 24, "a2Ab2"),
        (&[9, 9], "shogi", 56, "7g"),
        (&[9, 9], "", 56, "c3"),
        (&[5, 5], "minishogi", 4, "1a"),
        (&[10, 10], "international", 90, "46"),
        (&[8, 8], "english", 62, "1"),
        (&[8, 8], "italian", 0, "1"),
        (&[12, 12], "canadian", 142, "72"),
        (&[8, 8], "russian", 42, "c3"),
    ] {
        assert_eq!(board(sizes).square_name(index, named(game)).unwrap(), name);
        assert_eq!(board(sizes).square_index(name, named(game)), Ok(index));
    }
    assert_eq!(board(&[9, 9]).square_index("c3", named("shogi")), Ok(56));
    let uneven = position("1/3//2/1/2 / G/g");
    assert_eq!(
        [0, 3, 4].map(|index| uneven.square_name(index, None).unwrap()),
        ["a2A", "c1A", "a3B"]
    );
}

#[test]
fn every_square_of_any_board_has_its_own() {
    let mut generator = Generator::new(15);
    for position in (0..300).map(|_| position(&generator.feen())) {
        for index in 0..position.squares().len() {
            assert_eq!(
                position.square_index(&position.square_name(index, None).unwrap(), None),
                Ok(index)
            );
        }
    }
}

#[test]
fn draughts_has_the_names_of_pdn() {
    for vector in crate::vectors("pdn") {
        let (game, position) =
            (named(&vector["game"].to_string()), position(vector["feen"].as_str().unwrap()));
        let pdn =
            feen::Pdn::from_position(&position, &feen::Options::new().with_game(game.unwrap()))
                .unwrap();
        for piece in pdn.value.pieces() {
            let index = position.square_index(&piece.square.to_string(), game).unwrap();
            assert_eq!(
                position.squares()[index].unwrap().letter().eq_ignore_ascii_case(&'K'),
                piece.king
            );
            assert_eq!(position.square_name(index, game).unwrap(), piece.square.to_string());
        }
    }
}

#[test]
fn other_names_are_refused() {
    let huge = "9".repeat(30);
    for (game, names, code) in [
        ("", vec!["", "e", "4", "4e", "E4", "e04", "e0", "e4A", "e4 ", "é4"], BadSquare),
        (
            "",
            vec!["i1", "a9", "aa1", &format!("a{huge}"), &format!("{}1", "z".repeat(30))],
            OutOfRange,
        ),
        ("euroshogi", vec!["9a", "1i", &format!("{huge}a")], OutOfRange),
        ("english", vec!["a1", "0", "01"], BadSquare),
        ("english", vec!["33", &huge], OutOfRange),
        ("russian", vec!["12"], BadSquare),
        ("international", vec!["1"], BoardSize),
    ] {
        for name in names {
            assert_eq!(
                board(&[8, 8]).square_index(name, named(game)).unwrap_err().code(),
                code,
                "{name}"
            );
        }
    }
    let fault = |index| board(&[8, 8]).square_name(index, named("english")).unwrap_err().code();
    assert_eq!([0, 64].map(fault), [OffBoard, OutOfRange]);
}

//! Reading, building and editing positions.

use feen::{ErrorCode, Piece, Position, Segment, Shape, Side, State, Style};

use crate::{piece, position};

fn segments(rows: &[(usize, usize)]) -> Vec<Segment> {
    rows.iter().map(|&(length, separator)| Segment { length, separator }).collect()
}

fn empty(shape: Shape) -> String {
    Position::new(shape, Style::new('c').unwrap(), Style::new('S').unwrap()).to_string()
}

#[test]
fn regular_shapes() {
    assert_eq!(empty(Shape::new(&[5]).unwrap()), "5 / C/s");
    assert_eq!(empty(Shape::new(&[3, 1]).unwrap()), "1/1/1 / C/s");
    assert_eq!(empty(Shape::new(&[2, 3, 4]).unwrap()), "4/4/4//4/4/4 / C/s");
    assert_eq!(empty(Shape::new(&[2, 2, 2, 1]).unwrap()), "1/1//1/1///1/1//1/1 / C/s");
}

#[test]
fn shapes_that_cannot_be() {
    for (sizes, code) in [
        (&[2, 1, 3][..], ErrorCode::Incoherent),
        (&[1, 8], ErrorCode::Incoherent),
        (&[], ErrorCode::NoSquares),
        (&[8, 0], ErrorCode::NoSquares),
        (&[256, 257], ErrorCode::TooManySquares),
        (&[usize::MAX, 1], ErrorCode::TooManySquares),
        (&[usize::MAX, usize::MAX, 2], ErrorCode::TooManySquares),
    ] {
        assert_eq!(Shape::new(sizes).unwrap_err().code(), code, "{sizes:?}");
    }
    for (rows, code) in [
        (&[][..], ErrorCode::NoSquares),
        (&[(1, 1), (0, 0)], ErrorCode::EmptySegment),
        (&[(1, 1)], ErrorCode::InvalidArgument),
        (&[(1, 0), (1, 0)], ErrorCode::InvalidArgument),
        (&[(1, 2), (1, 0)], ErrorCode::Incoherent),
        (&[(1, 1), (1, 2), (1, 0)], ErrorCode::Incoherent),
        (&[(1, usize::MAX), (1, 0)], ErrorCode::Incoherent),
        (&[(1, 1), (usize::MAX, 0)], ErrorCode::TooManySquares),
    ] {
        assert_eq!(Shape::from_segments(segments(rows)).unwrap_err().code(), code, "{rows:?}");
    }
}

#[test]
fn uneven_boards() {
    let position = position("a/bc//d/e/fgh / G/g");
    let shape = position.shape();
    assert!(shape.segments().eq(segments(&[(1, 1), (2, 2), (1, 1), (1, 1), (3, 0)])));
    assert_eq!((shape.sizes(), shape.dimensions()), (None, 3));
    assert_eq!(position.square_at(&[0, 1, 1]), Ok(Some(piece("c"))));
    assert_eq!(position.square_at(&[1, 2, 2]), Ok(Some(piece("h"))));
    assert_eq!(shape.coordinates(4), Some(vec![1, 1, 0]));
    assert_eq!(shape.coordinates(8), None);
    for missing in
        [&[0, 0, 1][..], &[0, 2, 0], &[2, 0, 0], &[1, 3, 0], &[0, 0], &[], &[1, 0, usize::MAX]]
    {
        assert_eq!(position.square_at(missing).unwrap_err().code(), ErrorCode::OutOfRange);
    }
    // The last square's coordinates alone would pass for 2×2.
    assert_eq!(crate::position("abc/de / G/g").shape().sizes(), None);
}

#[test]
fn edits_keep_the_text_canonical() {
    let mut position = position("4/4 / C/c");
    position.set_square(1, Some(piece("+k^"))).unwrap();
    position.set_square_at(&[1, 3], Some(piece("P"))).unwrap();
    position.set_hand_count(Side::First, piece("B"), 1).unwrap();
    position.set_hand_count(Side::First, piece("p"), 2).unwrap();
    position.set_hand_count(Side::First, piece("A"), 1).unwrap();
    position.set_style(Side::Second, Style::new('M').unwrap());
    position.set_turn(Side::Second);
    assert_eq!(position.to_string(), "1+k^2/3P 2pAB/ m/C");
    position.set_hand_count(Side::First, piece("p"), 0).unwrap();
    position.set_squares(&[None; 8]).unwrap();
    assert_eq!(position, crate::position("4/4 AB/ m/C"));
}

#[test]
fn a_failed_edit_changes_nothing() {
    let before = position("K1 P/ C/c");
    let mut position = before.clone();
    let queen = Some(piece("Q"));
    for (outcome, code) in [
        (position.set_square(1, queen), ErrorCode::TooManyPieces),
        (position.set_square(2, None), ErrorCode::OutOfRange),
        (position.set_squares(&[queen; 2]), ErrorCode::TooManyPieces),
        (position.set_squares(&[None]), ErrorCode::InvalidArgument),
        (position.set_hand_count(Side::First, piece("P"), u32::MAX), ErrorCode::TooManyPieces),
        (position.parse_into("8/8 17P/ C/c"), ErrorCode::TooManyPieces),
    ] {
        assert_eq!(outcome.unwrap_err().code(), code);
    }
    assert_eq!(position, before);
    assert_eq!(position.set_square(0, queen), Ok(()), "a capture keeps the count");
}

#[test]
fn pieces() {
    let king = piece("+K^'");
    assert_eq!((king.letter(), king.side(), king.state()), ('K', Side::First, State::Enhanced));
    assert_eq!((king.bits(), king.is_terminal(), king.is_derived()), (0xd4b, true, true));
    assert_eq!(king.with_side(Side::Second).with_state(State::Diminished), piece("-k^'"));
    assert_eq!(king.with_terminal(false).with_derived(false).with_state(State::Normal), piece("K"));
    for text in ["", "KK", "K'^", "+", "1", "é"] {
        assert_eq!(Piece::parse(text).unwrap_err().code(), ErrorCode::PieceToken, "{text}");
    }
    assert!(Piece::new('Ł').is_err() && Style::new('1').is_err());
    assert_eq!(format!("{:?}", position("K / C/c")), "Position(K / C/c)");
}

#[test]
fn positions_cross_threads() {
    let shared = std::sync::Arc::new(position("K / C/c"));
    assert_eq!(std::thread::spawn(move || shared.to_string()).join().unwrap(), "K / C/c");
}

#[cfg(feature = "serde")]
#[test]
fn serde_uses_the_feen_string() {
    let position = position("K1 p/ C/c");
    assert_eq!(serde_json::to_string(&position).unwrap(), r#""K1 p/ C/c""#);
    assert_eq!(serde_json::from_str::<Position>(r#""K1 p\/ C/c""#).unwrap(), position);
    let error = serde_json::from_str::<Position>(r#""8 PP/ C/c""#).unwrap_err();
    assert!(error.to_string().contains("write `2P`"));
}

#[test]
fn display_honours_a_width() {
    let (position, king) = (crate::position("k^2 2P/ C/c"), crate::piece("+k^'"));
    assert_eq!(
        format!("[{position:13}] [{position:*>13}] [{position:3}]"),
        "[k^2 2P/ C/c  ] [**k^2 2P/ C/c] [k^2 2P/ C/c]"
    );
    let held = position.hand(feen::Side::First)[0];
    assert_eq!(format!("[{king:6}] [{king:^6}] [{held:>3}]"), "[+k^'  ] [ +k^' ] [ 2P]");
}

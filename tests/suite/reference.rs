//! Agreement with `sashite-feen`, the reference crate.
//!
//! `FEEN_COMPARISONS` is the number of strings to try.

use feen::{Position, Side};
use sashite_feen::{Feen, HandIter, ParseError};

use crate::generate::Generator;

/// Whether the reference has refused a valid board for a reason that is true of it.
fn is_declined_by_design(text: &str, position: &Position, error: ParseError) -> bool {
    let (shape, most) = (position.shape(), usize::from(sashite_feen::MAX_DIMENSION_SIZE));
    let is_large = shape.segments().len() > most || shape.segments().any(|row| row.length > most);
    match error {
        ParseError::BoardNotRegular => shape.sizes().is_none(),
        ParseError::TooManyDimensions => shape.dimensions() > sashite_feen::MAX_DIMENSIONS,
        ParseError::DimensionTooLarge => is_large,
        ParseError::TooManySquares => {
            shape.square_count() > sashite_feen::MAX_SQUARE_COUNT as usize
        }
        ParseError::InputTooLong => text.len() > sashite_feen::MAX_STRING_LENGTH,
        _ => false,
    }
}

fn assert_same(ours: &Position, theirs: &Feen<'_>) {
    let sizes = theirs.shape().dimensions().iter().map(|&size| size.into()).collect();
    assert_eq!(ours.shape().sizes(), Some(sizes), "{ours}");
    let squares = ours.squares().iter().map(|square| square.map(|piece| piece.to_string()));
    assert!(
        squares.eq(theirs.squares().map(|square| square.map(|piece| piece.to_string()))),
        "{ours}"
    );

    let same_hand = |side, items: HandIter<'_>| {
        let own = ours.hand(side).iter().map(|item| (item.piece.to_string(), item.count));
        own.eq(items.map(|item| (item.piece().to_string(), item.count())))
    };
    assert!(same_hand(Side::First, theirs.first_hand()), "{ours}");
    assert!(same_hand(Side::Second, theirs.second_hand()), "{ours}");
    let styles = [ours.turn(), !ours.turn()].map(|side| ours.style(side).letter(side).to_string());
    assert_eq!(
        styles,
        [theirs.active_style(), theirs.inactive_style()].map(|style| style.to_string())
    );
}

#[test]
fn it_differs_only_on_valid_boards_that_the_reference_declines() {
    let count = std::env::var("FEEN_COMPARISONS").map_or(20_000, |count| count.parse().unwrap());
    let mut generator = Generator::new(31);
    let [mut taken, mut refused, mut declined] = [0_usize; 3];
    for _ in 0..count / 4 {
        let valid = generator.feen();
        let mutants =
            [(); 3].map(|()| String::from_utf8_lossy(&generator.mutate(&valid)).into_owned());
        for text in mutants.iter().chain([&valid]) {
            match (Position::parse(text), Feen::parse(text)) {
                (Ok(ours), Ok(theirs)) => {
                    assert_same(&ours, &theirs);
                    taken += 1;
                }
                (Err(_), Err(_)) => refused += 1,
                (Ok(ours), Err(error)) if is_declined_by_design(text, &ours, error) => {
                    declined += 1
                }
                (ours, theirs) => panic!("{text}: {ours:?}, but {theirs:?}"),
            }
        }
    }
    println!("both take {taken}, both refuse {refused}, and the reference declines {declined}");
    assert!([taken, refused, declined].iter().all(|&kind| kind > count / 20));
}

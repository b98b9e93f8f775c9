//! Seeded round trips.

use std::hash::{BuildHasher, RandomState};

use feen::{Position, Shape, Side};

use crate::generate::{Generator, tokens};
use crate::{piece, position};

#[test]
fn text_survives_reading_and_writing() {
    let mut generator = Generator::new(1);
    let mut reused = position("1 / G/g");
    let hasher = RandomState::new();
    for _ in 0..3000 {
        let text = generator.feen();
        let fresh = position(&text);
        reused.parse_into(&text).unwrap();
        assert_eq!(fresh.to_string(), text);
        assert_eq!((&reused, hasher.hash_one(&reused)), (&fresh, hasher.hash_one(&fresh)));
    }
}

#[test]
fn the_writer_takes_any_length_at_any_offset() {
    let full = |length| "+K^'".repeat(length);
    for before in 1..70 {
        for length in [1, 9, 10, 11, 47, 48, 49, 50, 63, 64, 65, 100, 101, 1000] {
            let (before, full) = (full(before), full(length));
            let text =
                format!("{before}/{length}/{full}/a{length}b/20000 10000+A^'{}p/ C/c", length + 1);
            assert_eq!(position(&text).to_string(), text);
        }
    }
}

#[test]
fn a_position_is_rebuilt_from_what_it_shows() {
    let mut generator = Generator::new(2);
    for _ in 0..300 {
        let original = position(&generator.feen());
        let shape = Shape::from_segments(original.shape().segments()).unwrap();
        if let Some(sizes) = shape.sizes() {
            assert_eq!(Shape::new(&sizes).unwrap(), shape);
        }
        let mut copy =
            Position::new(shape, original.style(Side::First), original.style(Side::Second));
        for (index, &square) in original.squares().iter().enumerate() {
            copy.set_square_at(&original.shape().coordinates(index).unwrap(), square).unwrap();
        }
        for side in Side::BOTH {
            for item in original.hand(side).iter().rev() {
                copy.set_hand_count(side, item.piece, item.count).unwrap();
            }
        }
        copy.set_turn(original.turn());
        assert_eq!(copy, original);
    }
}

#[test]
fn any_edits_leave_a_position_that_parses_back() {
    let mut rng = fastrand::Rng::with_seed(3);
    let pieces: Vec<_> = tokens()[..30].iter().map(|token| piece(token)).collect();
    let mut edited = position("4/3//2/11 / G/g");
    for _ in 0..5000 {
        let (before, piece) = (edited.clone(), pieces[rng.usize(..30)]);
        let outcome = match rng.bool() {
            true => edited.set_square(rng.usize(..22), rng.bool().then_some(piece)),
            false => edited.set_hand_count(Side::BOTH[rng.usize(..2)], piece, rng.u32(..3)),
        };
        assert!(outcome.is_ok() || edited == before);
        assert_eq!(position(&edited.to_string()), edited);
    }
}

#[test]
fn damaged_text_is_canonical_or_explained() {
    let mut generator = Generator::new(4);
    for _ in 0..10_000 {
        let text = generator.feen();
        let bytes = generator.mutate(&text);
        match Position::parse(&bytes) {
            Ok(position) => assert_eq!(position.to_string().as_bytes(), bytes),
            Err(error) => {
                assert!(bytes.get(error.span()).is_some(), "{error:?}");
                assert!(error.message().len() < 244, "too long for C: {error}");
                assert!(!error.message().contains(char::is_control), "{error:?}");
            }
        }
    }
}

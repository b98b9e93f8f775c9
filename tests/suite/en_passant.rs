//! The option `en_passant`, in the tolerant calls.

use feen::EnPassant::{Keep, Legal, Xfen};
use feen::Notation::{BinaryFen, Feen, Fen};
use feen::internal::Conversion;
use feen::{ErrorCode, Note, Options};
use shakmaty::variant::Variant;
use shakmaty::{EnPassantMode, Position};

use crate::{converted, game, play};

const IDLE: &str = "4k3/8/8/1p6/8/8/8/4K3 w - b6 0 9";
const PINNED: &str = "4k3/8/8/KpP4r/8/8/8/8 w - b6 0 9";

#[test]
fn each_convention_agrees_with_shakmaty() {
    let pinned = PINNED.parse::<shakmaty::fen::Fen>().unwrap();
    let pinned: shakmaty::Chess = pinned.into_position(shakmaty::CastlingMode::Standard).unwrap();
    let conventions = [
        (Keep, EnPassantMode::Always),
        (Xfen, EnPassantMode::PseudoLegal),
        (Legal, EnPassantMode::Legal),
    ];
    for played in play::positions(Variant::Chess, 20, 60).into_iter().chain([pinned.into()]) {
        for (ours, theirs) in conventions {
            let (fen, options) = (play::fen(&played), Options::new().with_en_passant(ours));
            let square = played.ep_square(theirs);
            let is_dropped = square != played.ep_square(EnPassantMode::Always);
            let binary =
                feen::convert(&fen, None, BinaryFen, &options.clone().with_en_passant(Keep));
            for (text, from) in [(fen.clone(), Fen), (binary.unwrap().value, BinaryFen)] {
                let written = feen::convert(&text, Some(from), Fen, &options).unwrap();
                let name = square.map_or("-".into(), |square| square.to_string());
                assert_eq!(written.value.split(' ').nth(3), Some(&*name), "{fen} {ours:?}");
                assert!(written.value.split(' ').skip(4).eq(fen.split(' ').skip(4)), "{fen}");
                assert_eq!(written.notes.contains(Note::EnPassantDropped), is_dropped, "{fen}");

                let read = feen::read_chess(&text, Some(from), &options).unwrap();
                assert_eq!(read.chess.en_passant, square.map_or(0, |square| 1 << square as u32));
                assert_eq!(read.notes.contains(Note::EnPassantDropped), is_dropped, "{fen}");
            }
        }
    }
}

#[test]
fn without_the_option_fen_keeps_the_square_and_the_view_drops_it() {
    assert_eq!(converted(IDLE, Fen, Fen, &Options::new()), IDLE);
    assert_eq!(feen::read_chess(PINNED, None, &Options::new()).unwrap().chess.en_passant, 0);
}

#[test]
fn a_kept_square_follows_a_mirror_and_a_swap() {
    let (conversion, mut text) = (Conversion::new(None, Fen).with_symmetries(true, true), vec![]);
    let options = Options::new().with_en_passant(Keep).with_exact(true);
    conversion.run(IDLE.as_bytes(), &options, &mut |part| text.extend_from_slice(part)).unwrap();
    assert_eq!(String::from_utf8(text).unwrap(), "3k4/8/8/8/6P1/8/8/3K4 b - g3 0 9");
}

#[test]
fn feen_has_no_place_for_an_idle_square() {
    let written = converted(IDLE, Fen, Feen, &Options::new().with_en_passant(Keep));
    assert!(written.ends_with("(en-passant-dropped)"), "{written}");
}

#[test]
fn a_square_that_is_only_copied_cannot_be_judged() {
    let convert =
        |convention| feen::convert(IDLE, None, Fen, &game("berolina").with_en_passant(convention));
    assert_eq!(convert(Keep).unwrap().value, IDLE);
    assert_eq!(convert(Legal).unwrap_err().code(), ErrorCode::NoEquivalent);
}

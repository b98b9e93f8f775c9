//! The hot calls of the C ABI do not allocate.

#![allow(unsafe_code)]

use std::ffi::{CString, c_char, c_void};
use std::ptr::null_mut;

use feen::Notation;

use crate::counting::usage;
use crate::generate::Generator;

type Pointer = *mut c_void;

/// The first release's `feen_options`.
#[repr(C)]
struct Options {
    size: usize,
    game: *const c_char,
    unused: [usize; 3],
    turn_and_exact: [i32; 2],
}

unsafe extern "C" {
    fn feen_validate(text: *const u8, length: usize, error: Pointer) -> i32;
    fn feen_parse(text: *const u8, length: usize, out: *mut Pointer, error: Pointer) -> i32;
    fn feen_parse_into(position: Pointer, text: *const u8, length: usize, error: Pointer) -> i32;
    fn feen_serialize(position: Pointer, buffer: *mut u8, capacity: usize) -> usize;
    fn feen_read_into(
        position: Pointer,
        text: *const u8,
        length: usize,
        from: i32,
        options: &Options,
        reading: Pointer,
        error: Pointer,
    ) -> i32;
    fn feen_write(
        position: Pointer,
        to: i32,
        options: &Options,
        buffer: *mut u8,
        capacity: usize,
        notes: Pointer,
        error: Pointer,
    ) -> usize;
    fn feen_convert(
        text: *const u8,
        length: usize,
        from: i32,
        to: i32,
        options: &Options,
        buffer: *mut u8,
        capacity: usize,
        notes: Pointer,
        error: Pointer,
    ) -> usize;
    fn feen_check_game(
        position: Pointer,
        game: *const c_char,
        findings: Pointer,
        capacity: usize,
        count: Pointer,
    ) -> i32;
    fn feen_free(position: Pointer);
}

/// Parses `first`, and counts the allocations in each of two passes over `texts`.
fn allocations(first: &str, texts: &[String]) -> [usize; 2] {
    let (mut position, mut buffer) = (null_mut(), vec![0; 8192]);
    // SAFETY: each pointer comes with its length, and the position is freed once, at the end.
    unsafe {
        assert_eq!(feen_parse(first.as_ptr(), first.len(), &mut position, null_mut()), 0);
        let mut pass = || {
            for text in texts {
                assert_eq!(feen_validate(text.as_ptr(), text.len(), null_mut()), 0);
                assert_eq!(feen_parse_into(position, text.as_ptr(), text.len(), null_mut()), 0);
                let length = feen_serialize(position, buffer.as_mut_ptr(), buffer.len());
                assert_eq!(&buffer[..length], text.as_bytes());
            }
        };
        let counts = [(); 2].map(|()| usage(&mut pass).allocations);
        feen_free(position);
        counts
    }
}

#[test]
fn none_once_the_position_has_grown() {
    let mut generator = Generator::new(7);
    let texts: Vec<_> = (0..2000).map(|_| generator.feen()).collect();
    let [growing, grown] = allocations("1 / G/g", &texts);
    assert!(growing > 0, "the allocator should be counting");
    assert_eq!(grown, 0);
}

#[test]
fn none_for_shogi_hands_after_the_empty_board() {
    let mut generator = Generator::new(8);
    let texts: Vec<_> = (0..500).map(|_| generator.position(&[9, 9], false, 0.3, 7)).collect();
    assert_eq!(allocations("9/9/9/9/9/9/9/9/9 / J/j", &texts), [0, 0]);
}

/// Counts the allocations in reading, checking, writing and converting `text` both ways.
fn allocations_in(notation: Notation, text: &str, game: &str, is_named: bool) -> usize {
    let (game, mut position, mut buffer) = (CString::new(game).unwrap(), null_mut(), [0; 512]);
    let named = if is_named { game.as_ptr() } else { std::ptr::null() };
    let options =
        Options { size: size_of::<Options>(), game: named, unused: [0; 3], turn_and_exact: [0; 2] };
    let (own, feen, room, none) =
        (notation.number(), Notation::Feen.number(), buffer.as_mut_ptr(), null_mut());
    // SAFETY: each pointer comes with its length or may be NULL, and the position is freed once.
    unsafe {
        assert_eq!(feen_parse("1 / G/g".as_ptr(), 7, &mut position, none), 0);
        let used = usage(|| {
            assert_eq!(
                feen_read_into(position, text.as_ptr(), text.len(), 0, &options, none, none),
                0
            );
            assert_eq!(feen_check_game(position, game.as_ptr(), none, 0, none), 0, "{text}");
            assert!(feen_write(position, own, &options, room, 512, none, none) > 0);
            assert!(
                feen_convert(text.as_ptr(), text.len(), 0, own, &options, room, 512, none, none)
                    > 0
            );
            let length =
                feen_convert(text.as_ptr(), text.len(), own, feen, &options, room, 512, none, none);
            assert!(feen_convert(room, length, 0, own, &options, room, 512, none, none) > 0);
        });
        feen_free(position);
        used.allocations
    }
}

#[test]
fn none_for_the_usual_forms_of_the_other_notations() {
    for (notation, text, game) in [
        (Notation::Fen, "rnbqkbnr/ppp1pppp/8/8/3pP3/8/PPPP1PPP/RNBQKBNR b KQkq e3 0 3", "chess"),
        (Notation::Fen, "r3k2r/8/8/8/8/8/8/R3K2R w Kq - bm O-O; id \"a b\";", "Standard"),
        (Notation::Fen, "r3k3/8/8/8/8/8/8/Q~3K3[PPNb] w q - 0 40", "crazyhouse"),
        (
            Notation::Fen,
            "rnbakabnr/9/1c5c1/p1p1p1p1p/9/9/P1P1P1P1P/1C5C1/9/RNBAKABNR w - - 0 1",
            "xiangqi",
        ),
        (Notation::Fen, "rnsmksnr/8/pppppppp/8/8/PPPPPPPP/8/RNSKMSNR w - - 0 1", "makruk"),
        (
            Notation::Sfen,
            "l6nl/5+P1gk/2np1S3/p1p4Pp/3P2Sp1/1PPb2P1P/P5GS1/R8/LN4bKL w RGgsn5p 1",
            "shogi",
        ),
        (Notation::Pdn, "W:W31-49,K50:B1-20", "international"),
    ] {
        for is_named in [false, true] {
            assert_eq!(allocations_in(notation, text, game, is_named), 0, "{text}, {is_named}");
        }
    }
    assert_eq!(allocations_in(Notation::Pdn, "B:Wa1,Kc3:Bh8", "russian", true), 0);
    assert!(allocations_in(Notation::Fen, "k7/8/8/8/8/8/8/K7  w - -", "chess", true) > 0);
}

#[test]
fn none_for_reading_into_a_position_that_has_its_size() {
    let (go, options) = (["19"; 19].join("/"), feen::Options::new());
    let texts = [
        format!("{go} / G/g"),
        format!("{go} w - - 0 1"),
        "4k3/8/8/8/8/8/8/4K3 w - - 0 1".into(),
        "a/2//2/900 ABCDEFGHIJ/ G/g".into(),
    ];
    let mut position: feen::Position = "1 / G/g".parse().unwrap();
    for texts in [&texts[..3], &texts[3..]] {
        let mut pass =
            || texts.iter().for_each(|text| _ = position.read_into(text, None, &options).unwrap());
        assert_eq!([(); 2].map(|()| usage(&mut pass).allocations > 0), [true, false]);
    }
    let exact = feen::Options::new().with_exact(true).with_game(feen::Game::Chess);
    for refused in [&format!("{go} w - - 0 x"), "8/8/8/8/8/8/8/7Z / C/c"] {
        assert!(position.read_into(refused, None, &exact).is_err());
        assert_eq!(position.to_string(), texts[3]);
    }
}

//! The two limits, and small stacks.

use feen::{ErrorCode, MAX_SQUARES, MAX_TEXT_LENGTH, Options, Position, Shape, Style};

use crate::excess::Excess;
use crate::{assert_faults, piece, position};

/// The longest FEEN there is: four bytes a square, and as many slashes as 65,536 squares allow.
fn largest() -> Position {
    let style = Style::new('G').unwrap();
    let shape = Shape::new(&[&[2; 16][..], &[1]].concat()).unwrap();
    let mut largest = Position::new(shape, style, style);
    largest.set_squares(&vec![Some(piece("+K^'")); MAX_SQUARES]).unwrap();
    largest
}

#[test]
fn the_largest_position_fits_the_text_limit() {
    let (largest, text) = (largest(), largest().to_string());
    assert!(text.len() <= MAX_TEXT_LENGTH);
    assert_eq!((largest.shape().dimensions(), position(&text)), (17, largest));
}

#[test]
fn too_many_squares() {
    assert_eq!(position("65535a / G/g").squares().len(), MAX_SQUARES);
    let limit = "limit of 65536 squares";
    assert_faults(
        |text| feen::validate(text),
        &[
            ("65536«a» / G/g", ErrorCode::TooManySquares, limit),
            ("32768/«32769» / G/g", ErrorCode::TooManySquares, limit),
            ("«18446744073709551617» / G/g", ErrorCode::TooManySquares, limit),
        ],
    );
}

#[test]
fn too_much_text() {
    let code = |length| feen::validate("*".repeat(length)).unwrap_err().code();
    assert_eq!(code(MAX_TEXT_LENGTH), ErrorCode::FieldCount);
    assert_eq!(code(MAX_TEXT_LENGTH + 1), ErrorCode::TextTooLong);
}

#[test]
fn input_past_a_limit_is_refused_by_name_within_256_mb() {
    for Excess { notation, what, text, code } in crate::excess::all() {
        let usage = crate::counting::usage(|| {
            let error = feen::read(&text, Some(notation), &Options::new()).unwrap_err();
            assert_eq!((error.code(), code.rule()), (code, "limit"), "{notation}, {what}");
            let limit = if code == ErrorCode::TextTooLong { MAX_TEXT_LENGTH } else { MAX_SQUARES };
            assert!(error.message().contains(&format!("limit of {limit}")), "{error}");
        });
        assert!(usage.peak < 256_000_000 && usage.held == 0, "{notation}, {what}: {usage:?}");
    }
}

#[test]
fn a_stack_of_64_kib_is_enough() {
    let text = largest().to_string();
    let work = move || {
        assert_eq!(position(&text).to_string(), text);
        assert_eq!(feen::validate(text.replace(" / ", " P/ ")).unwrap_err().code().rule(), "11.4");
    };
    std::thread::Builder::new().stack_size(64 * 1024).spawn(work).unwrap().join().unwrap();
}

/// Each pass of a grammar fills its own tree, so the bytes that are allocated in all count the passes.
#[test]
fn a_refusal_takes_one_pass_of_the_grammar() {
    let (hand, options) = ("P".repeat(50_000), feen::Options::new());
    for (notation, text) in [
        (feen::Notation::Feen, format!("8 {hand}/ C/c")),
        (feen::Notation::Enhanced, format!("8 {hand} GO/go")),
        (feen::Notation::Fen, format!("{hand}/8 w - - 0 1")),
        (feen::Notation::Sfen, format!("{hand}/9 b P 1")),
        (feen::Notation::Csa, format!("P+{}\n", "00FU".repeat(50_000))),
    ] {
        let total = |work: &dyn Fn() -> bool| crate::counting::usage(|| assert!(work())).total;
        let once = total(&|| feen::read(&text, Some(notation), &options).is_err());
        let tree = total(&|| feen::parse_tree(&text, Some(notation)).is_ok());
        let chess = options.clone().with_game(feen::Game::Chess);
        let others: [&dyn Fn() -> bool; 4] = [
            &|| feen::read(&text, None, &options).is_err(),
            &|| feen::convert(&text, None, notation, &options).is_err(),
            &|| feen::read_chess(&text, None, &options).is_err(),
            &|| feen::check_text(&text, None, &chess).is_err(),
        ];
        let most = others.map(total).into_iter().max().unwrap();
        assert!(2 * once < 3 * tree && 2 * most < 3 * once, "{notation}: {tree}, {once}, {most}");
    }
}

//! Near-FEEN to FEEN.

use feen::{ErrorCode, repair, validate};

use crate::assert_faults;
use crate::generate::Generator;

#[test]
fn each_repair_is_named() {
    for (text, expected, notes) in [
        ("8 2PB/p C/c", "8 2PB/p C/c", ""),
        ("8 PP/ C/c", "8 2P/ C/c", "hands-merged"),
        ("8 /p2b C/c", "8 /2bp C/c", "hands-sorted"),
        ("8 BPP/ C/c", "8 2PB/ C/c", "hands-merged hands-sorted"),
        ("8 PBP/ C/c", "8 2PB/ C/c", "hands-merged"),
        ("8 1P/ C/c", "8 P/ C/c", "count-of-one-dropped"),
        (" 8 / C/c", "8 / C/c", "whitespace-fixed"),
        ("8 / C/c\r\n", "8 / C/c", "whitespace-fixed"),
        ("8  / C/c", "8 / C/c", "whitespace-fixed"),
        ("8\t/ C/c", "8 / C/c", "whitespace-fixed"),
        ("\u{feff}4/\u{200b}4 / C/c", "4/4 / C/c", "whitespace-fixed"),
        ("8\u{a0}/\u{202f}C/c", "8 / C/c", "spaces-replaced"),
        ("K’7 P′/ C/c", "K'7 P'/ C/c", "apostrophes-replaced"),
        ("\"8 / C/c\"", "8 / C/c", "quotes-stripped"),
        ("‘K’ / C/c’", "K' / C/c", "quotes-stripped apostrophes-replaced"),
        ("“ '8 / C/c' ”", "8 / C/c", "whitespace-fixed quotes-stripped"),
        ("8 / shogi/CHESS960", "8 / s/C", "styles-shortened"),
        ("8 / C/go", "8 / C/g", "styles-shortened"),
    ] {
        let repaired = repair(text).unwrap_or_else(|error| panic!("{text}: {error}"));
        let names: Vec<_> = repaired.notes.iter().map(|note| note.name()).collect();
        assert_eq!((&*repaired.value, &*names.join(" ")), (expected, notes), "{text}");
    }
}

#[test]
fn the_position_is_never_guessed_and_faults_are_placed_in_the_original() {
    assert_faults(
        |text| repair(text),
        &[
            ("  \"«a»//b  / C/c\"", ErrorCode::Incoherent, "has no `/`"),
            ("’«»", ErrorCode::FieldCount, "1 field"),
            ("K’ «PP/» C/c", ErrorCode::TooManyPieces, "3 pieces"),
            ("K’1  B«P»/ C/c", ErrorCode::TooManyPieces, "2 squares"),
            ("K’«’» / C/c", ErrorCode::PieceToken, "at most one"),
            ("8\u{a0}/ «CHESS/MAKRUK»", ErrorCode::StyleCase, "same case"),
            ("8 / «Chess»/chess", ErrorCode::StyleToken, "one ASCII letter"),
            ("8\t«»C/c ", ErrorCode::FieldCount, "write `/`"),
            ("8 «0»P/ C/c", ErrorCode::HandCount, "at least 2"),
            ("4« »P3 / C/c", ErrorCode::FieldCount, "was a `+`"),
            ("8/8 «-» CHESS/chess", ErrorCode::HandsDelimiter, "seems to be enhanced"),
            ("«»", ErrorCode::FieldCount, "empty"),
        ],
    );
}

#[test]
fn strict_errors_point_to_fmt_only_where_it_helps() {
    let points = |text| validate(text).unwrap_err().message().ends_with("this can be repaired");
    for text in ["8 B2P/ C/c", "8 1P/ C/c", "8 / C/c ", "K’ / C/c", "\"8 / C/c\"", "8 / GO/go"] {
        assert!(points(text), "{text}");
    }
    for text in ["2 B2P/ C/c", "a//b  / C/c", "8 / C/C", "8 - GO/go"] {
        assert!(!points(text), "{text}");
    }
}

#[test]
fn what_comes_out_is_valid_and_needs_no_more() {
    let mut generator = Generator::new(21);
    let mut repairs = 0;
    for _ in 0..5000 {
        let canonical = generator.feen();
        let text = generator.mutate(&canonical);
        let Ok(repaired) = repair(&text) else {
            assert!(validate(&text).is_err());
            continue;
        };
        assert_eq!(validate(&repaired.value), Ok(()));
        assert_eq!(repaired.notes.is_empty(), repaired.value.as_bytes() == text);
        assert_eq!(repaired.notes.is_empty(), validate(&text).is_ok());
        assert_eq!(repair(&repaired.value).unwrap().value, repaired.value);
        repairs += usize::from(!repaired.notes.is_empty());
    }
    assert!(repairs > 100);
}

#[test]
fn hands_that_are_split_and_shuffled_come_back() {
    let mut generator = Generator::new(22);
    for _ in 0..1000 {
        let text = generator.feen();
        let position = crate::position(&text);
        let hands = feen::Side::BOTH.map(|side| {
            let each = |item: &feen::HandItem| vec![item.piece.to_string(); item.count as usize];
            let mut pieces: Vec<_> = position.hand(side).iter().flat_map(each).collect();
            generator.rng.shuffle(&mut pieces);
            pieces.concat()
        });
        let fields: Vec<_> = text.split(' ').collect();
        let loose = format!("{} {} {}", fields[0], hands.join("/"), fields[2]);
        assert_eq!(repair(loose).unwrap().value, text);
    }
}

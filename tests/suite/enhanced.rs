//! Enhanced FEEN.

use feen::ErrorCode::*;
use feen::Notation::{Enhanced, Feen};
use feen::{Options, Side};

use crate::{assert_faults, converted};

#[test]
fn examples_of_the_specification() {
    let boards = [
        "rnbqkbnr/8/pppppppp/8/8/PPPPPPPP/8/RNBKQBNR - MAKRUK/makruk",
        "lnsgkgsnl/1r5b1/ppppppppp/9/9/9/PPPPPPPPP/1B5R1/LNSGKGSNL - SHOGI/shogi",
        "rheagaehr/9/1c5c1/s1s1s1s1s/9/9/S1S1S1S1S/1C5C1/9/RHEAGAEHR - XIANGQI/xiangqi",
        "r'nbqkbnr'/pppppppp/8/8/8/8/PPPPPPPP/R'NBQKBNR' - CHESS/chess",
        "r'nbqkbnr'/pppppppp/8/8/4P3/8/PPPP1PPP/R'NBQKBNR' - chess/CHESS",
    ];
    let hands =
        ["P", "AB", "P3QRS", "2AB2C2p2q", "10P", "18p", "-"].map(|hand| format!("9/9 {hand} A/a"));
    for text in boards.map(String::from).into_iter().chain(hands) {
        assert_eq!(converted(&text, Enhanced, Enhanced, &Options::new()), text);
        let reading = feen::read(&text, None, &Options::new()).unwrap();
        assert_eq!(reading.notation, Enhanced);
        assert_eq!(reading.position.to_string().split(' ').next(), text.split(' ').next());
    }
}

#[test]
fn the_typed_value_holds_what_feen_cannot() {
    let enhanced: feen::Enhanced = "+a'///2 9P makruk/GO".parse().unwrap();
    assert_eq!((enhanced.segments()[0].separator, enhanced.squares().len()), (3, 3));
    assert_eq!((enhanced.hand(Side::First)[0].count, enhanced.turn()), (9, Side::Second));
    assert_eq!(Side::BOTH.map(|side| enhanced.game_name(side)), ["GO", "makruk"]);
}

#[test]
fn to_and_from_feen() {
    let options = Options::new();
    assert_eq!(
        converted("r'8 B2Pa chess/GO", Enhanced, Feen, &options),
        "r'8 2PB/a c/G (apostrophe-kept) (game-names-shortened)"
    );
    assert_eq!(converted("9 2PB/a c/G", Feen, Enhanced, &options), "9 B2Pa c/G");
    assert_eq!(converted("+k^ / G/g", Feen, Enhanced, &options), "+k - G/g (marks-changed)");
    assert_eq!(
        converted("1 - GO/go", Enhanced, Enhanced, &options.with_styles("A/b").unwrap()),
        "1 - A/b"
    );
    assert_faults(
        |text| feen::convert(text, Some(Feen), Enhanced, &Options::new()),
        &[("«9 p/ G/g»", NoEquivalent, "case"), ("«9 +P/ G/g»", NoEquivalent, "no such mark")],
    );
}

#[test]
fn faults() {
    assert_faults(
        |text| feen::read(text, Some(Enhanced), &Options::new()),
        &[
            ("8 -«»", BadFields, "found 2 fields"),
            ("8 - A/a «x»", BadFields, "found 4 fields"),
            ("8 « »- A/a", BadFields, "one space"),
            ("8 - A/a«\n»", BadFields, "`\\n`"),
            ("8«/» - A/a", BadBoard, "end"),
            ("«07» - A/a", BadBoard, "write `7`"),
            ("K«^» - A/a", BadPiece, "not a piece"),
            ("K«+» - A/a", BadPiece, "write `+K`"),
            ("9 Q«P» A/a", BadHand, "ASCII order: write `PQ`"),
            ("9 a«B» A/a", BadHand, "write `Ba`"),
            ("9 2P«P» A/a", BadHand, "write `3P`"),
            ("9 «1»P A/a", BadHand, "write `P`"),
            ("9 «0»2P A/a", BadHand, "leading zero"),
            ("9 «+»P A/a", BadHand, "no modifier"),
            ("9 P«'» A/a", BadHand, "no modifier"),
            ("9 P«2» A/a", BadHand, "no piece"),
            ("9 P«/»p A/a", BadHand, "one list"),
            ("9 «99999»P A/a", CountTooLarge, "limit of 65536"),
            ("9 - «GO/GO»", BadGameName, "opposite case"),
            ("9 - «Go»/go", BadGameName, "one case"),
            ("9 - «GO»", BadGameName, "two game names"),
            (
                "a/b//«c» - GO/go",
                Incoherent,
                "FEEN cannot spell this board: the part `c` has no `/`",
            ),
            ("«1 2P A/a»", TooManyPieces, "2 pieces"),
        ],
    );
}

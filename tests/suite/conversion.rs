//! What all the notations share: detection, notes, round trips and bad input.

use feen::Notation::{self, *};
use feen::{ErrorCode, Note, Options, Position};

use crate::generate::{Generator, segment};
use crate::{assert_faults, converted, game, position, project_file};

/// A valid text of each notation.
pub const SAMPLES: [(Notation, &str); 9] = [
    (Feen, "-k^2/1+P1//3/R'2 2PB/p s/C"),
    (Enhanced, "r'2/1+P1 B2Pp chess/SHOGI"),
    (Expanded, "♜2/1+卒1//3/K2 1"),
    (Pdn, "[FEN \"W:WK31-35,40:B01,K2:H0:F1.\"]"),
    (Pdn, "B:Wa1,Kc3:Bh8"),
    (Fen, "r3k2r/8/8/3pP3/8/8/8/R3K2R w KQkq d6 0 12"),
    (Fen, "7k/8/8/8/8/8/8/K1Q~5[Nq] w - - bm Qc8; id \"x\";"),
    (Sfen, "position sfen 4k4/9/4+P4/9/9/9/9/9/4K4 b G2Pp 7"),
    (Sfen, "4k4/9/9/9/9/9/9/9/4K4 w 12P 7"),
];

#[test]
fn detection() {
    let chess = "7k/8/8/8/8/8/8/K7";
    let more = [
        (Feen, "8/8 / CHESS/chess"),
        (Feen, "8/8 C/c"),
        (Enhanced, "8/8 - G/g"),
        (Expanded, "B:P2/3 0"),
        (Expanded, "k2/3 w"),
        (Pdn, "W::."),
        (Fen, chess),
        (Fen, &format!("{chess} w -")),
        (Fen, &format!("{chess} x - - 0 1")),
        (Fen, "10/10/10/10/10/10/10/10/10/10 w -"),
        (Fen, "4k4/9/9/9/9/9/9/9/4K4 w - - 0 1"),
        (Fen, "4k4/9/9/9/9/9/9/9/4K4[] w 0 1"),
        (Sfen, "4k4/9/9/9/9/9/9/9/4K4 w -"),
        (Sfen, "4k4/9/4 P4/9/9/9/9/9/4K4 b - 1"),
        (Sfen, "position startpos"),
    ];
    for (notation, text) in SAMPLES.into_iter().chain(more) {
        assert_eq!(feen::detect(text, &Options::new()), Ok(notation), "{text}");
    }
    let two_fields = feen::read(format!("{chess} w"), None, &Options::new()).unwrap();
    assert!(two_fields.notation == Fen && two_fields.notes.contains(Note::NotationAssumed));
    assert_faults(
        |text| feen::detect(text, &Options::new()),
        &[
            ("«My positions»", ErrorCode::UnknownNotation, "any known notation"),
            (
                "«4k4/9/9/9/9/9/9/9/4K4 b»",
                ErrorCode::AmbiguousNotation,
                "expanded, fen or sfen: name the notation",
            ),
        ],
    );
    assert_eq!(feen::detect(b"\xe9 0", &Options::new()).unwrap_err().code(), ErrorCode::NotUtf8);
    assert_eq!("epd".parse::<Notation>().unwrap_err().code(), ErrorCode::UnknownNotation);
}

#[test]
fn strict_parsing_names_the_notation() {
    for (notation, text) in &SAMPLES[1..] {
        let error = Position::parse(text).unwrap_err();
        assert!(error.message().starts_with(&format!("this seems to be {notation},")), "{error}");
        assert_eq!(error.code().rule(), "11.1");
    }
}

#[test]
fn exact_turns_a_note_into_a_refusal() {
    let exact = Options::new().with_exact(true);
    let error = feen::convert("k 0", None, Feen, &exact).unwrap_err();
    assert!(error.code() == ErrorCode::Inexact && error.message().contains("styles-assumed"));
    assert_eq!(converted("k 1", Expanded, Feen, &exact.with_styles("C/s").unwrap()), "k / s/C");
    for styles in ["c/C", "C/C", "C", "CH/c"] {
        assert_eq!(
            Options::new().with_styles(styles).unwrap_err().code(),
            ErrorCode::InvalidOption
        );
    }
}

#[test]
fn without_a_note_a_position_comes_back_the_same() {
    let mut generator = Generator::new(11);
    let options = Options::new().with_styles("G/g").unwrap().with_clocks(Default::default());
    let mut exact = [0; 7];
    for round in 0..1500 {
        // Fewer marks and hands each round, so that every notation can hold some of them.
        let mut text = generator.feen();
        if round % 3 > 0 {
            let placement = text.split(' ').next().unwrap().replace(['^', '\'', '-'], "");
            text = format!("{placement} {} g/G", ["/", "2PB/p"][round % 3 - 1]);
        }
        let Ok(original) = feen::read(&text, Some(Feen), &options) else { continue };
        for (to, options) in [(Enhanced, options.clone()), (Expanded, options.clone())]
            .into_iter()
            .chain([Fen, Sfen].map(|to| (to, options.clone().with_game(feen::Game::Generic))))
        {
            let Ok(written) = feen::write(&original.position, to, &options) else { continue };
            let back = feen::read(&written.value, Some(to), &options).unwrap().position;
            let is_lossless = written.notes.iter().all(|note| note == Note::ApostropheKept);
            assert_eq!(back == original.position, is_lossless, "{text} as {to}");
            assert_eq!(
                feen::convert(&written.value, Some(to), to, &options).unwrap().value,
                written.value
            );
            exact[to.number() as usize] += usize::from(is_lossless);
        }
    }
    assert!([2, 3, 5, 6].iter().all(|&to| exact[to] > 100), "{exact:?}");
}

#[test]
fn draughts_round_trips() {
    let mut rng = fastrand::Rng::with_seed(12);
    for (name, files, ranks, parity) in
        [("20", 10, 10, 1), ("22", 8, 8, 0), ("25", 8, 8, 1), ("27", 12, 12, 1), ("41", 10, 8, 1)]
    {
        for _ in 0..100 {
            let mut rank = |row: usize| {
                let square = |file| {
                    if (row + file) % 2 == parity {
                        ["", "", "M", "m", "K", "k"][rng.usize(..6)]
                    } else {
                        ""
                    }
                };
                segment(&(0..files).map(square).collect::<Vec<_>>())
            };
            let feen = format!("{} / d/D", (0..ranks).map(&mut rank).collect::<Vec<_>>().join("/"));
            let pdn = feen::Pdn::from_position(&position(&feen), &game(name)).unwrap().value;
            assert_eq!(converted(&pdn.to_string(), Pdn, Feen, &game(name)), feen);
        }
    }
}

#[test]
fn damaged_text_is_read_or_explained() {
    let mut generator = Generator::new(13);
    for (notation, sample) in SAMPLES {
        for _ in 0..3000 {
            let bytes = generator.mutate(sample);
            for from in [None, Some(notation)] {
                match feen::convert(&bytes, from, notation, &Options::new()) {
                    Ok(once) => assert_eq!(
                        feen::convert(&once.value, Some(notation), notation, &Options::new())
                            .unwrap()
                            .value,
                        once.value
                    ),
                    Err(error) => {
                        assert!(bytes.get(error.span()).is_some(), "{error:?}");
                        assert!(
                            error.message().len() < 244
                                && !error.message().contains(char::is_control),
                            "{error:?}"
                        );
                    }
                }
            }
        }
    }
}

#[test]
fn a_board_may_spell_the_word_of_a_command() {
    for word in ["fen", "sfen", "position", "moves", "startpos"] {
        for (notation, fields) in [(Fen, "w - - 0 1"), (Sfen, "b - 1")] {
            let text = format!("{word} {fields}");
            assert_eq!(converted(&text, notation, notation, &game("generic")), text);
        }
    }
}

#[test]
fn every_note_is_documented() {
    let pages = project_file("docs/notations.md");
    for note in Note::ALL {
        assert!(pages.contains(&format!("| `{note}` |")), "{note}");
    }
}

#[test]
fn reading_into_a_position_changes_it_only_on_success() {
    let (mut position, options) = ("1 / G/g".parse::<feen::Position>().unwrap(), Options::new());
    let read = position.read_into("7k/8/8/8/8/8/8/K7 b - - 7 30", None, &options).unwrap();
    assert_eq!((read.value.0, read.value.1.unwrap().halfmove), (Notation::Fen, 7));
    assert!(position.read_into("k7/8/8/8/8/8/8/7K w K - 0 1", None, &options).is_err());
    assert_eq!(position.to_string(), "7k^/8/8/8/8/8/8/K^7 / w/W");
}

#[test]
fn a_reading_has_its_game() {
    let game = |text, options: &Options| {
        feen::read(text, None, options).unwrap().game.map(|game| game.to_string())
    };
    assert_eq!(game("4k4/9/9/9/9/9/9/9/4K4 b G 1", &Options::new()).unwrap(), "shogi");
    assert_eq!(
        game("https://lichess.org/analysis/atomic/4k3/8/8/8/8/8/8/4K3_w_-_-_0_1", &Options::new())
            .unwrap(),
        "atomic"
    );
    assert_eq!(game("8/8/8/8/8/8/8/8 / W/w", &crate::game("horde")).unwrap(), "horde");
    assert_eq!(game("8/8/8/8/8/8/8/8 / W/w", &Options::new()), None);
}

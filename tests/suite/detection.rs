//! Detection gives the position that naming the notation gives, or refuses. It never gives another.

use feen::ErrorCode::*;
use feen::Notation::{self, *};
use feen::{Note, Options, Position};

use crate::variants::{as_position, played};
use crate::{assert_faults, game, position, vectors};

/// Positions from play in every game, and each again with most of its pieces gone.
fn positions() -> Vec<(Position, Options)> {
    let mut rng = fastrand::Rng::with_seed(12);
    let from_fen =
        played().filter_map(|(fen, options, _)| Some((as_position(&fen, &options)?, options)));
    let draughts =
        vectors("pdn").into_iter().filter(|vector| vector["feen"].is_string()).step_by(8).map(
            |vector| {
                (
                    position(vector["feen"].as_str().unwrap()),
                    game(vector["game"].to_string().trim_matches('"')),
                )
            },
        );
    let thinned = |(position, options): (Position, Options)| {
        let (mut thin, share) = (position.clone(), rng.f32());
        for index in (0..thin.squares().len()).filter(|_| rng.f32() > share * share) {
            thin.set_square(index, None).unwrap();
        }
        [(position, options.clone()), (thin, options)]
    };
    from_fen.chain(draughts).flat_map(thinned).collect()
}

/// The text, and then each form of it that lacks later fields.
fn forms(text: &str, notation: Notation) -> Vec<String> {
    let fields: Vec<&str> = text.split(' ').collect();
    let fewest = if matches!(notation, Fen | Sfen) { 1 } else { fields.len() };
    (fewest..=fields.len()).rev().map(|count| fields[..count].join(" ")).collect()
}

#[test]
fn it_is_the_same_position_or_a_refusal() {
    let (mut same, mut refused) = (0, 0);
    for (position, named) in positions() {
        for (options, is_named) in [(named, true), (Options::new(), false)] {
            // A packed position is never detected.
            for &notation in
                Notation::ALL.iter().filter(|own| !matches!(own, BinaryFen | Psfen | Hcp))
            {
                let Ok(written) = feen::write(&position, notation, &options) else { continue };
                if notation == Sfen && !is_named && has_the_board_of_chess(&written.value) {
                    continue;
                }
                for (shortened, text) in forms(&written.value, notation).iter().enumerate() {
                    let meant =
                        feen::read(text, Some(notation), &options).map(|reading| reading.position);
                    match feen::read(text, None, &options) {
                        // What is too short to tell must say that it has been guessed.
                        Ok(reading) if Ok(&reading.position) != meant.as_ref() => assert!(
                            reading.notes.contains(Note::NotationAssumed) && is_nearly_bare(text),
                            "{text} as {notation}: {reading:?}"
                        ),
                        Ok(_) => same += 1,
                        Err(error) => {
                            assert!(
                                shortened > 0 || meant.is_err(),
                                "{text} as {notation}: {error}"
                            );
                            refused += 1;
                        }
                    }
                }
            }
        }
    }
    assert!(same > 10_000 && refused > 100, "{same} {refused}");
}

/// The guesses that stand: an empty board, and that of shogi with only kings and pawns.
fn is_nearly_bare(text: &str) -> bool {
    let board = text.split(' ').next().unwrap();
    let letters = if board.matches('/').count() == 8 { "KPkp" } else { "" };
    board.chars().all(|c| !c.is_alphabetic() || letters.contains(c))
}

/// Its size and letters say chess or makruk, and SFEN is for neither.
fn has_the_board_of_chess(text: &str) -> bool {
    let board = text.split(' ').next().unwrap().parse::<feen::Fen>();
    board.is_ok_and(|fen| matches!(fen.game(), feen::Game::Chess | feen::Game::Makruk))
}

#[test]
fn the_game_the_letters_or_the_fields_settle_it() {
    let (mini, nine) = ("rbsgk/4p/5/P4/KGSB1", "rnbqkcnbr/9/9/9/9/9/9/9/RNBQKCNBR");
    for (text, options, notation) in [
        (format!("{mini} b -"), game("shogi"), Sfen),
        (format!("{mini} b -"), game("minishogi"), Sfen),
        (format!("{mini} b R"), Options::new(), Sfen),
        (format!("{mini}[R] w -"), game("minishogi"), Fen),
        (format!("{nine} w KQkq"), Options::new(), Fen),
        (format!("{nine} w -"), Options::new(), Fen),
        ("4k4/9/9/9/9/9/9/9/R3K3R w KQ".into(), Options::new(), Fen),
        ("4k4/9/9/9/9/9/9/9/R3K4 b -".into(), game("chancellor"), Fen),
        ("1nbgkgn1/8/8/8/8/8/8/1NGKGBN1 b - 1".into(), Options::new(), Sfen),
    ] {
        assert_eq!(feen::read(&text, None, &options).unwrap().notation, notation, "{text}");
    }
}

#[test]
fn what_is_not_settled_is_refused() {
    let chu = "6k5/12/12/12/12/12/5N6/12/12/12/12/5K6 w";
    assert_faults(
        |text| feen::read(text, None, &Options::new()),
        &[
            ("«rbsgk/4p/5/P4/KGSBR b -»", AmbiguousNotation, "fen or sfen"),
            ("«gle/1c1/1C1/ELG b C»", AmbiguousNotation, "fen or sfen"),
            ("«rbsgk/4p/5/P4/KGSBR b»", AmbiguousNotation, "name the notation"),
            ("«4k4/9/9/9/9/9/9/9/R3K4 w -»", AmbiguousNotation, "fen or sfen"),
            ("«4k4/9/9/9/9/9/9/9/4K3R w K»", AmbiguousNotation, "fen or sfen"),
            ("«4k4/9/9/9/9/9/9/9/4K4 b 1»", AmbiguousNotation, "fen or sfen"),
            ("r3k3r/9/9/9/9/9/9/9/R3K3R w KQkq «1»", BadEnPassant, "such as `e3`"),
            ("4k3/8/8/8/8/8/8/4K3/«PPPPpppp» w - -", GameNeeded, "pockets"),
            (&format!("{chu} «7g» 50"), BadHand, "chu shogi"),
        ],
    );
    assert!(feen::read(format!("{chu} - 50"), None, &Options::new()).is_ok());
}

#[test]
fn a_ninth_rank_that_is_written_cannot_be_taken_for_pockets() {
    let tall = position("4k3/8/8/8/8/8/8/4K3/PPPPpppp / G/g");
    let written = feen::write(&tall, Fen, &Options::new()).unwrap().value;
    assert_eq!(feen::read(written, None, &Options::new()).unwrap().position, tall);
}

#[test]
fn a_word_is_never_a_board() {
    for word in [
        "id", "score", "Café", "depth10", "nodes:", "multi_pv", "and/or", "e4", "Nf3", "e2e4",
        "hello",
    ] {
        for rest in ["", " 0", " 1", " w", " b now", " b is 1", " w - "] {
            let text = format!("{word}{rest}");
            assert!(feen::read(&text, None, &Options::new()).is_err(), "{text}");
        }
    }
    assert_faults(
        |text| feen::read(text, Some(Fen), &Options::new()),
        &[("«hello»", BadBoard, "a word"), ("«plan» b now", BadBoard, "a word")],
    );
}

#[test]
fn a_message_names_the_real_cause() {
    assert_faults(
        |text| feen::read(text, None, &Options::new()),
        &[
            ("sfen «sfen» 2/2 b - 1", BadFields, "doubled"),
            ("position fen «fen» 2/2 w - -", BadFields, "doubled"),
            ("position «position» fen 2/2 w - -", BadFields, "doubled"),
            ("4k3/«11111111»/8/8/8/8/8/4K3 w - -", RankLength, "write `8`"),
            ("4k3/«111»P1111/8/8/8/8/8/4K3 w - -", RankLength, "write `3`"),
            ("4k4/«45»/9/9/9/9/9/9/4K4 b - 1", RankLength, "write `9`"),
            ("4k3/8/8/8/8/8/8/4K3 w«\r» - - 0 1", BadFields, "carriage return"),
            ("4k3/8/8/8«\r»/8/8/8/4K3 w - - 0 1", BadFields, "carriage return"),
            ("4k3/8/8/8/8/8/8/4K3 w - - 0 1«\0»", BadClock, "NUL"),
            ("4k4/9/9/9/9/9/9/9/4K4 b -«\0» 1", BadHand, "NUL"),
            ("W:W31«\0»:B1", BadSquare, "NUL"),
            ("[FEN «4»k3/8/8/8/8/8/8/4K3 w - - 0 1]", BadFields, "double quotes"),
            ("[FEN «W»:W31:B1]", BadFields, "double quotes"),
            ("W:W31,«G27»:B1", BadPiece, "ghost"),
            ("W:W31:B«P1»", BadPiece, "ghost"),
        ],
    );
}

#[test]
fn the_url_hint_is_given_only_where_a_plus_makes_the_text_valid() {
    let has_the_hint =
        |text| feen::read(text, None, &Options::new()).unwrap_err().message().contains("URL");
    for text in ["4k4/9/4 P4/9/9/9/ r8/9/4K4 b - 1", "4k3/4 P3 / W/w"] {
        assert!(has_the_hint(text), "{text}");
    }
    for text in [
        "4k4/9/4 P3/9/9/9/9/9/4K4 b - 1",
        "4k4/9/4P 4/9/9/9/9/9/4K4 b - 1",
        "4k3/pppp pppp/8/8/8/8/8/4K3 w - - 0 1",
        "4k3/4 P?3 / W/w",
    ] {
        assert!(!has_the_hint(text), "{text}");
    }
}

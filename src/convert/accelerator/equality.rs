//! Compares the accelerators with the definition, for the tests and the fuzzer.

use crate::accelerator::{run, run_portably};
use crate::convert::{self, Conversion, chess, reading, writing};
use crate::game::chess::Board;
use crate::game::chess::bitboards::ToBitboards;
use crate::game::{Game, checks};
use crate::model::{Clocks, Position};
use crate::notation::fen_sfen::scanner::ReadBoard;
use crate::notation::{Fen, Notation, Sfen};
use crate::options::Options;
use crate::prelude::*;

const ACCELERATED: [Notation; 4] = [Notation::Feen, Notation::Fen, Notation::Sfen, Notation::Pdn];

/// Panics if an accelerator and the definition disagree. It exists only for tests and fuzzing.
pub fn compare_accelerators(text: &[u8]) {
    let mut reused = "k/2//3/P 2P/b C/c".parse().expect("it is valid");
    crate::feen::accelerator::equality::compare(&mut reused, text);
    let games =
        "chess standard crazyhouse horde racingkings atomic giveaway shogi tsume xiangqi janggi";
    for game in games.split(' ') {
        crate::engine::accelerator::equality::compare(text, game.parse().expect("it is a game"));
    }
    if let Ok(text) = str::from_utf8(text) {
        let all = options();
        compare(text, &all[0]);
        compare(text, &all[text.len() % all.len()]);
    }
}

/// No options, and then each that an accelerator must heed.
fn options() -> Vec<Options> {
    let named = "chess crazyhouse pocketknight nocastle horde shogi xiangqi makruk generic atomic antichess capablanca minishogi seirawan standard giveaway kyotoshogi ataxx sanki tsume 20 21 25 30";
    let games =
        named.split(' ').map(|name| Options::new().with_game(name.parse().expect("it is a game")));
    let clocks = Clocks { halfmove: 7, move_number: 4_000_000_000 };
    let others = [
        Options::new(),
        Options::new().with_exact(true).with_clocks(clocks),
        Options::new().with_lenient(true).with_styles("C/s").expect("they are styles"),
        Options::new().with_castling(crate::Castling::Shredder),
        Options::new().with_en_passant(crate::EnPassant::Keep),
        Options::new().with_en_passant(crate::EnPassant::Xfen).with_exact(true),
        Options::new().with_en_passant(crate::EnPassant::Legal),
        Options::new().with_pieces("*=p").expect("it is a piece"),
    ];
    others.into_iter().chain(games).collect()
}

/// Whether an accelerator reads `text`. If one does, all that can be done with it must come out as
/// by the definition.
fn compare(text: &str, options: &Options) -> bool {
    let mut is_taken = false;
    let [mut best, mut portable] = [(); 2].map(|()| Position::unfilled());
    let scanned = run(ReadBoard(text.as_bytes(), &mut best));
    assert_eq!(run_portably(ReadBoard(text.as_bytes(), &mut portable)), scanned, "{text}");
    assert_eq!(portable.squares, best.squares, "{text}");
    for from in ACCELERATED.map(Some).into_iter().chain([None]) {
        let mut position: Position = "k/2//3/P 2P/b C/c".parse().expect("it is valid");
        if let Some(reading) = super::read_chess(text.as_bytes(), from, options) {
            let in_steps = chess::read_chess_in_steps(text.as_bytes(), from, options);
            assert_eq!(Ok(reading), in_steps, "{text} {options:?}");
        }
        let Some(scanned) = super::read(&mut position, text.as_bytes(), from, options) else {
            continue;
        };
        let details = scanned.details(options);
        let mut expected = Position::unfilled();
        let by_definition = reading::read_by_definition(
            &mut expected,
            text.as_bytes(),
            from,
            &Options { exact: false, ..options.clone() },
        );
        assert_eq!(
            by_definition.map(|read| (read, &expected)),
            Ok((details, &position)),
            "{text} {options:?}"
        );
        if !core::mem::replace(&mut is_taken, true) {
            compare_writing(text, details.notation, &position, options);
            compare_checks(&position, options);
            if let Some(spans) = super::spans(text.as_bytes(), from, options)
                && let Ok(checkable) = details.notation.checkable(text, options)
            {
                assert_eq!(spans, checkable.spans, "{text}");
            }
        }
    }
    is_taken
}

fn compare_writing(text: &str, from: Notation, position: &Position, options: &Options) {
    for to in ACCELERATED {
        for change in [0, 1 + text.len() % 3] {
            let conversion =
                Conversion::new(Some(from), to).with_symmetries(change % 2 == 1, change > 1);
            let mut result = Vec::new();
            let fast = conversion
                .run(text.as_bytes(), options, &mut |part| result.extend_from_slice(part));
            let slow = conversion.by_definition(text.as_bytes(), options);
            assert_eq!(
                fast.map(|game| (result, game.value, game.notes)),
                slow.map(|slow| (slow.value.0.into_bytes(), slow.value.1, slow.notes)),
                "{text} {conversion:?} {options:?}"
            );
        }
        let slow = writing::write_by_definition(position, to, options);
        assert_eq!(convert::write(position, to, options), slow, "{position} as {to} {options:?}");
    }
    // The definition starts from these typed values, which have accelerators of their own.
    let fen = options.collect_notes(|notes| Fen::read_by_grammar(text, options, notes));
    let sfen = options.collect_notes(|notes| Sfen::read_by_grammar(text, options, notes));
    assert_eq!(
        (Fen::parse(text, options), Sfen::parse(text, options)),
        (fen, sfen),
        "{text} {options:?}"
    );
}

fn compare_checks(position: &Position, options: &Options) {
    if position.squares.len() == 64 {
        let expected = Board::by_definition(&position.squares);
        let portable = run_portably(ToBitboards(&position.squares));
        assert_eq!([Board::of(&position.squares), portable], [expected; 2], "{position}");
    }
    for game in [Game::Chess, Game::Crazyhouse].into_iter().chain(options.game) {
        let subject = checks::Subject::of(position);
        let expected = checks::by_definition(subject, game);
        assert_eq!(subject.findings(game), expected, "{game}: {position}");
        assert_eq!(
            subject.first_finding(game, Default::default()).as_ref(),
            expected.first(),
            "{game}: {position}"
        );
    }
}

#[cfg(all(test, unix))]
#[path = "../../../tests/support/corpus.rs"]
mod corpus;

#[cfg(all(test, unix))]
mod tests {
    use super::{compare, corpus, options};
    use crate::generate::Generator;
    use crate::options::Options;

    #[test]
    fn replay_the_fuzz_corpus() {
        corpus::replay("accelerators", super::compare_accelerators);
    }

    /// Each vector's text, and the options that it needs.
    fn vectors() -> Vec<(String, Options)> {
        let files = [
            include_str!("../../../tests/vectors/chess.jsonl"),
            include_str!("../../../tests/vectors/shogi.jsonl"),
            include_str!("../../../tests/vectors/xiangqi.jsonl"),
            include_str!("../../../tests/vectors/pdn.jsonl"),
            include_str!("../../../tests/vectors/variants.jsonl"),
        ];
        let texts = |line: &str| {
            let vector: serde_json::Value = serde_json::from_str(line).unwrap();
            let game =
                vector.get("game").map(|game| game.to_string().trim_matches('"').parse().unwrap());
            let options = game.into_iter().fold(Options::new(), Options::with_game);
            let texts =
                ["fen", "sfen", "pdn", "feen"].map(|key| vector[key].as_str().map(String::from));
            texts.into_iter().flatten().map(move |text| (text, options.clone()))
        };
        files.iter().flat_map(|file| file.lines().step_by(3)).flat_map(texts).collect()
    }

    #[test]
    fn they_agree_on_the_vectors_and_near_them() {
        let (mut generator, mut page, all) =
            (Generator::new(9), crate::guarded::Page::new(), options());
        let (vectors, mut taken, mut mutants_taken) = (vectors(), 0, 0);
        for (number, (text, own)) in vectors.iter().enumerate() {
            taken += usize::from(compare(text, own));
            compare(text, &all[number % all.len()]);
            for _ in 0..10 {
                mutants_taken +=
                    usize::from(compare(&String::from_utf8_lossy(&generator.mutate(text)), own));
            }
            for length in text.len().saturating_sub(20)..=text.len() {
                compare(str::from_utf8(page.at_end(&text.as_bytes()[..length])).unwrap(), own);
            }
        }
        assert!(
            taken * 10 > vectors.len() * 9 && mutants_taken > 500,
            "{taken} of {}, {mutants_taken}",
            vectors.len()
        );
    }

    #[test]
    fn they_agree_on_every_short_ending() {
        let chess = "r3k3/8/8/3pP3/8/8/8/4K2R";
        let starts = [
            (format!("{chess}["), "] w - -", "Pq2K0~-"),
            (format!("{chess} w "), " -", "KQqHa- 1"),
            (format!("{chess} w - "), "", "d63- 0+;"),
            (format!("{chess} w - - hmvc"), "", " 1;a\"\\"),
            (format!("{chess} w - - a"), ";", " ;b\"\\é"),
            ("4k4/9/9/9/9/9/9/9/R3K4 b ".into(), " 1", "PpQK20- "),
            (format!("{chess} w - - 0 1"), "", " 1+.[x,"),
            ("8/8 ".into(), " C/c", "P/'2 -"),
            ("W:W50:B1".into(), "", " ,:-.2x"),
            ("W:W50".into(), "", ",:BK1-.0"),
            ("B:W:B33:H".into(), "", "0:F1.+"),
        ];
        for (start, end, alphabet) in starts {
            let (alphabet, mut taken) = (alphabet.chars().collect::<Vec<_>>(), 0);
            for length in 0..=4 {
                for number in 0..alphabet.len().pow(length) {
                    let letter =
                        |place| alphabet[number / alphabet.len().pow(place) % alphabet.len()];
                    let short: String = (0..length).map(letter).collect();
                    taken += usize::from(compare(&format!("{start}{short}{end}"), &Options::new()));
                }
            }
            assert!(taken > 0, "{start}");
        }
    }

    #[test]
    fn they_agree_on_each_token_across_the_boundaries_of_blocks() {
        for offset in 0..130 {
            for token in ["K", "+k", "7", "12", "K~", "+K~", "-K", "K^", "K'", "*", "0", "+", "/"] {
                let rank = format!("{}{token}", "p".repeat(offset));
                let is_usual = ["K", "+k", "7", "12", "K~", "+K~"].contains(&token);
                assert_eq!(
                    compare(&format!("{rank}/{rank} w - -"), &Options::new()),
                    is_usual,
                    "{rank}"
                );
            }
        }
    }
}

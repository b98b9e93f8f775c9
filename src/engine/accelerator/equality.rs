//! Compares the engine calls' accelerator with their definition, for the tests and the fuzzer.

use core::fmt::Debug;
use core::marker::PhantomData;

use super::cursor::Cursor;
use super::task::{Accelerated, Parse, is_clean, parse};
use crate::accelerator::run_portably;
use crate::engine::definition;
use crate::game::chess::{Chess, EnPassant};
use crate::game::views::{Shogi, Xiangqi};
use crate::game::{Game, Spelling};
use crate::options::Options;

/// Panics if the two disagree. It gives whether the definition takes the text in `game`, and whether
/// the accelerator does.
pub(crate) fn compare(text: &[u8], game: Game) -> [bool; 2] {
    let options = match text.len() % 4 {
        0 => Options::new().with_en_passant(EnPassant::Legal),
        1 => Options::new().with_en_passant(EnPassant::Xfen),
        _ => Options::new(),
    };
    let each = [compare_in::<Chess>, compare_in::<Shogi>, compare_in::<Xiangqi>];
    each.into_iter().find_map(|compare| compare(text, game, &options)).unwrap_or_default()
}

/// `None` if the game does not fit the view.
fn compare_in<V: Accelerated + Debug + PartialEq>(
    text: &[u8],
    game: Game,
    options: &Options,
) -> Option<[bool; 2]> {
    let (rules, shown) = (Some(game.rules()).filter(|rules| V::fits(rules))?, text.escape_ascii());
    let mut verdicts = [false; 2];
    for is_prefix in [false, true] {
        let (fast, slow) = (
            parse::<V>(text, rules, options, is_prefix),
            definition::parse::<V>(text, game, options, is_prefix),
        );
        let portable = Cursor::new(text, is_prefix)
            .and_then(|text| run_portably(Parse(text, rules, options, PhantomData)));
        assert_eq!(fast, portable, "{game}: {shown}");
        if let Some(parsed) = fast {
            assert_eq!(Ok(parsed), slow, "{game}: {shown}");
            assert!(is_clean(&parsed.view, rules), "{game}: {shown}");
        }
        if let Ok(parsed) = &slow {
            assert_eq!(
                definition::check(&parsed.view, game, Spelling::Fen, options),
                Ok(()),
                "{game}: {shown}"
            );
        }
        verdicts = [slow.is_ok(), fast.is_some()];
    }
    Some(verdicts)
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;
    use crate::engine::view::View;
    use crate::generate::Generator;
    use crate::model::Side;
    use crate::prelude::*;

    /// Each vector in its own notation and in FEEN, with its game.
    fn vectors() -> Vec<(String, Game)> {
        let files = [
            ("chess", include_str!("../../../tests/vectors/chess.jsonl")),
            ("shogi", include_str!("../../../tests/vectors/shogi.jsonl")),
            ("xiangqi", include_str!("../../../tests/vectors/xiangqi.jsonl")),
            ("", include_str!("../../../tests/vectors/variants.jsonl")),
            ("", include_str!("../../../tests/vectors/attacks.jsonl")),
        ];
        let mut vectors = Vec::new();
        for (name, line) in
            files.iter().flat_map(|(name, file)| file.lines().map(move |line| (name, line)))
        {
            let vector: serde_json::Value = serde_json::from_str(line).unwrap();
            let game: Game = vector["game"].as_str().unwrap_or(name).parse().unwrap();
            let text = vector["sfen"].as_str().or(vector["fen"].as_str()).unwrap();
            if compare(text.as_bytes(), game)[0] {
                let feen =
                    crate::read(text, None, &Options::new().with_game(game)).unwrap().position;
                vectors.extend([(text.into(), game), (feen.to_string(), game)]);
            }
        }
        vectors
    }

    #[test]
    fn it_takes_every_vector_and_agrees_near_each() {
        let (mut generator, mut page, mut mutants_taken) =
            (Generator::new(42), crate::guarded::Page::new(), 0);
        let vectors = vectors();
        assert!(vectors.len() > 2000);
        for (text, game) in vectors {
            assert_eq!(compare(page.at_end(text.as_bytes()), game), [true; 2], "{game}: {text}");
            for _ in 0..6 {
                let mutant = generator.mutate(&text);
                let [slow, fast] = compare(page.at_end(&mutant), game);
                assert_eq!(slow, fast, "{game}: {}", mutant.escape_ascii());
                mutants_taken += usize::from(fast);
            }
        }
        assert!(mutants_taken > 500, "{mutants_taken}");
    }

    #[test]
    fn it_takes_just_the_same_short_endings() {
        let (chess, shogi) = ("r3k3/8/8/3pP3/8/8/8/4K2R", "4k4/9/9/9/9/9/9/9/4K4");
        let xiangqi = "3k5/9/9/9/9/9/9/9/9/4K4";
        for (game, start, end, parts) in [
            (Game::Chess, format!("{chess} w "), " -", "K|Q|q|a|Z|-| "),
            (Game::Chess, format!("{chess} w -"), "", " |d6|-|0|65536|;|\n|+"),
            (Game::Crazyhouse, chess.into(), " w - -", "[|]|/|P|q|2|0|-"),
            (Game::Crazyhouse, format!("{chess} "), " W/w", "/|P|B|q|2|1|K"),
            (Game::Shogi, format!("{shogi} b"), "", " |\t|-|P|1|0|,|moves"),
            (Game::Shogi, format!("{shogi} "), " j/J", "/|P|G|p|2|1|0|+"),
            (Game::Xiangqi, xiangqi.into(), "", " r| b| -| 1|;| moves|x|\n"),
        ] {
            let (parts, mut taken) = (Vec::from_iter(parts.split('|')), 0);
            for length in 0..=4 {
                for number in 0..parts.len().pow(length) {
                    let part = |place| parts[number / parts.len().pow(place) % parts.len()];
                    let text = format!("{start}{}{end}", String::from_iter((0..length).map(part)));
                    let [slow, fast] = compare(text.as_bytes(), game);
                    // Two letters for one rook, as `q` and `a`, are left to the definition.
                    assert!(slow == fast || end == " -", "{text:?}");
                    taken += usize::from(fast);
                }
            }
            assert!(taken > 0, "{start}");
        }
    }

    /// Gives how many of the views are clean.
    fn screen<V: View + Accelerated + Debug>(game: Game, mut view: impl FnMut() -> V) -> usize {
        let is_right = |view: &V| {
            let verdict = definition::check(view, game, Spelling::Feen, &Options::new());
            assert_eq!(is_clean(view, game.rules()), verdict.is_ok(), "{view:?} {verdict:?}");
            verdict.is_ok()
        };
        (0..20_000).map(|_| view()).filter(is_right).count()
    }

    #[test]
    fn the_fast_checks_give_the_same_verdicts_on_scattered_pieces() {
        let mut rng = fastrand::Rng::with_seed(42);
        let clean = screen("tsume".parse().unwrap(), || {
            let mut view = Shogi { turn: Side::BOTH[rng.usize(..2)], ..Shogi::default() };
            for _ in 0..rng.usize(..12) {
                view.squares[rng.usize(..81)] = rng.u8(..33);
            }
            (view.squares[rng.usize(..81)], view.squares[rng.usize(..81)]) = (8, 24);
            view.hands[rng.usize(..2)][rng.usize(..7)] = rng.u8(..4);
            view
        });
        assert!((2000..18_000).contains(&clean), "{clean}");

        let clean = screen(Game::Xiangqi, || {
            let mut view = Xiangqi { turn: Side::BOTH[rng.usize(..2)], ..Xiangqi::default() };
            for _ in 0..rng.usize(..10) {
                let number = [1, 3, 5, 9, 11, 13, rng.u8(..17)][rng.usize(..7)];
                view.squares[rng.usize(..90)] = number;
            }
            view.squares[9 * rng.usize(..3) + rng.usize(3..6)] = 7;
            view.squares[9 * rng.usize(7..10) + rng.usize(3..6)] = 15;
            view.squares[9 * rng.usize(..5) + rng.usize(2..7)] = if rng.bool() { 12 } else { 0 };
            view
        });
        assert!((2000..18_000).contains(&clean), "{clean}");
    }
}

//! The marks of chess: chosen cases, and random games beside another library's move generator.

use feen::Notation::{Feen, Fen};
use feen::{Options, State};
use shakmaty::{CastlingMode, Chess, EnPassantMode, FromSetup, Position, Setup, Square};

use crate::{converted, play, position};

#[test]
fn hard_cases() {
    for (fen, feen) in [
        // En passant would open the rank, or a diagonal, to the king.
        ("8/8/8/K2pP2r/8/8/8/7k w - d6", "8/8/8/K^2pP2r/8/8/8/7k^"),
        ("8/5b2/8/3pP3/8/1K6/8/7k w - d6", "8/5b2/8/3pP3/8/1K^6/8/7k^"),
        // It takes the pawn that gives check; and one of two captors is enough.
        ("8/8/8/3pP3/4K3/8/8/7k w - d6", "8/8/8/3-pP3/4-K^3/8/8/7k^"),
        ("4r3/8/8/2PpP3/8/8/4K3/7k w - d6", "4r3/8/8/2P-pP3/8/8/4K^3/7k^"),
        // The rook may pass an attacked square, and the king may not.
        ("1r3rk1/8/8/8/8/8/8/R3K2R w KQ -", "1r3rk^1/8/8/8/8/8/8/+R3K^2-R"),
        // In Chess960 the rook can shield the king's new square, and the king can stay put.
        ("7k/8/8/8/8/8/8/rRK5 w Q -", "7k^/8/8/8/8/8/8/r-RK^5"),
        ("k7/8/8/8/8/8/8/6KR w K -", "k^7/8/8/8/8/8/8/6K^+R"),
        ("7k/8/8/8/8/8/8/RK1N4 w Q -", "7k^/8/8/8/8/8/8/-RK^1N4"),
        // An inner rook is named by its file.
        ("2k1r2r/8/8/8/8/8/8/RR2K3 w Be -", "2k^1+r2r/8/8/8/8/8/8/R-R2-K^3"),
    ] {
        let read = feen::read(fen, None, &Options::new()).unwrap().position;
        assert_eq!(read.to_string().split(' ').next(), Some(feen), "{fen}");
        let back = converted(&read.to_string(), Feen, Fen, &Options::new());
        assert_eq!(back.split(' ').nth(2), fen.split(' ').nth(2), "{fen}");
    }
}

#[test]
fn marks_agree_with_legal_moves() {
    let mut rng = fastrand::Rng::with_seed(10);
    let mut seen = [0; 3];
    for _ in 0..200 {
        for game in play::game(play::shuffled_start(&mut rng), 70, &mut rng) {
            let fen = |mode| shakmaty::fen::Fen::from_position(&game, mode).to_string();
            let reading = feen::read(fen(EnPassantMode::Always), None, &Options::new()).unwrap();
            let state = |square: Square| {
                reading.position.squares()[usize::from(square.flip_vertical())].unwrap().state()
            };

            let king = game.board().king_of(game.turn()).unwrap();
            assert_eq!(state(king) == State::Diminished, game.is_check());
            for rook in game.castles().castling_rights() {
                let turn = game.board().color_at(rook).unwrap();
                let setup = Setup { turn, ep_square: None, ..game.to_setup(EnPassantMode::Legal) };
                // With the other king in check, shakmaty has no such position to ask.
                let Ok(were_it_to_move) = Chess::from_setup(setup, CastlingMode::Chess960) else {
                    continue;
                };
                let playable =
                    were_it_to_move.legal_moves().iter().any(|m| m.is_castle() && m.to() == rook);
                assert_eq!(state(rook), if playable { State::Enhanced } else { State::Diminished });
                seen[usize::from(playable)] += 1;
            }
            seen[2] += usize::from(game.legal_ep_square().is_some());
            let exact = Options::new().with_clocks(reading.clocks.unwrap()).with_exact(true);
            assert_eq!(
                feen::write(&reading.position, Fen, &exact).unwrap().value,
                fen(EnPassantMode::Legal)
            );
        }
    }
    assert!(seen.iter().all(|&count| count > 30), "{seen:?}");
}

#[test]
fn marks_are_updated_to_what_is_true() {
    for (game, stale, updated) in [
        // A pawn has moved, a king has come into check, and a rook's way has opened.
        ("chess", "4k3/8/8/8/4+P3/8/P7/-R3K^2N^ / w/W", "4k^3/8/8/8/4P3/8/+P7/+R3K^2N / w/W"),
        ("chess", "4k^2+r/8/8/8/8/8/8/4R1-K^1 +p/ w/W", "4-k^2-r/8/8/8/8/8/8/4R1K^1 p/ w/W"),
        // The king has left its rank, and the turn has passed the double step by.
        ("chess", "4k^3/8/8/3-pP3/8/8/4K^3/+R7 / w/W", "4k^3/8/8/3pP3/8/8/4K^3/R7 / w/W"),
        ("chess", "4k^3/8/8/3-pP3/8/8/8/Q'3K^3 / W/w", "4k^3/8/8/3-pP3/8/8/8/Q3K^3 / W/w"),
        ("crazyhouse", "4k^3/8/8/8/8/P'7/8/Q'3K^3 QQ'/ W/w", "4k^3/8/8/8/8/P7/8/Q'3K^3 2Q/ W/w"),
        ("atomic", "4-k^3/4R3/8/8/8/8/P7/4K2+R / w/W", "4k^3/4R3/8/8/8/8/+P7/4K^2-R / w/W"),
        ("minishogi", "k4/5/+P-S^3/5/4K +P/ J/j", "k^4/5/+PS3/5/4K^ P/ J/j"),
        ("shogi", "k2/+G+P1/2+K / J/j", "k^2/G+P1/2K^ / J/j"),
        ("generic", "+a-b^ / G/g", "+a-b^ / G/g"),
    ] {
        let mut position = position(stale);
        position.update_marks(game.parse().unwrap()).unwrap();
        assert_eq!(position.to_string(), updated);
    }
    for (text, code) in
        [("k2/2K / W/w", "board-size"), ("k7/8/8/8/8/8/8/KZ6 / W/w", "foreign-piece")]
    {
        let mut refused = position(text);
        assert_eq!(refused.update_marks(feen::Game::Chess).unwrap_err().code().name(), code);
        assert_eq!(refused.to_string(), text);
    }
}

#[test]
fn true_marks_need_no_update() {
    for (fen, options, vector) in crate::variants::played() {
        let Some(position) = crate::variants::as_position(&fen, &options) else { continue };
        let mut updated = position.clone();
        updated.update_marks(vector["game"].as_str().unwrap().parse().unwrap()).unwrap();
        assert_eq!(updated, position);
    }
}

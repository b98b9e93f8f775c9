//! The marks of chess: chosen cases, and random games beside another library's move generator.

use feen::Notation::{Feen, Fen};
use feen::{Options, State};
use shakmaty::{CastlingMode, Chess, EnPassantMode, FromSetup, Position, Setup, Square};

use crate::converted;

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

/// A back rank with a king between its rooks, and room to castle soon.
fn start(rng: &mut fastrand::Rng) -> Chess {
    let mut rank: Vec<char> = "rrrqbn11".chars().collect();
    rng.shuffle(&mut rank);
    let rooks: Vec<usize> = (0..8).filter(|&file| rank[file] == 'r').collect();
    rank[rooks[1]] = 'k';
    let rank = rank.into_iter().collect::<String>().replace("11", "2");
    let fen = format!("{rank}/pppppppp/8/8/8/8/PPPPPPPP/{} w KQkq -", rank.to_uppercase());
    fen.parse::<shakmaty::fen::Fen>().unwrap().into_position(CastlingMode::Chess960).unwrap()
}

#[test]
fn marks_agree_with_legal_moves() {
    let mut rng = fastrand::Rng::with_seed(10);
    let mut seen = [0; 3];
    for _ in 0..200 {
        let mut game = start(&mut rng);
        for _ in 0..70 {
            let Some(chosen) = rng.choice(game.legal_moves()) else { break };
            game.play_unchecked(chosen);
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

//! Seeded random play, by other libraries' move generators.

use fastrand::Rng;
use shakmaty::fen::Fen;
use shakmaty::variant::{Variant, VariantPosition};
use shakmaty::{CastlingMode, Chess, EnPassantMode, Position};

/// A back rank of Chess960 with a king between its rooks, and room to castle soon.
pub fn shuffled_start(rng: &mut Rng) -> Chess {
    let mut rank: Vec<char> = "rrrqbn11".chars().collect();
    rng.shuffle(&mut rank);
    let rooks: Vec<usize> = (0..8).filter(|&file| rank[file] == 'r').collect();
    rank[rooks[1]] = 'k';
    let rank = rank.into_iter().collect::<String>().replace("11", "2");
    let fen = format!("{rank}/pppppppp/8/8/8/8/PPPPPPPP/{} w KQkq -", rank.to_uppercase());
    fen.parse::<shakmaty::fen::Fen>().unwrap().into_position(CastlingMode::Chess960).unwrap()
}

/// The positions of one game, of at most `plies` plies.
pub fn game<P: Position + Clone>(mut position: P, plies: usize, rng: &mut Rng) -> Vec<P> {
    let next = || {
        position.play_unchecked(rng.choice(position.legal_moves())?);
        Some(position.clone())
    };
    std::iter::from_fn(next).take(plies).collect()
}

/// Positions of a variant. Those of chess are from Chess960.
pub fn positions(variant: Variant, games: usize, plies: usize) -> Vec<VariantPosition> {
    let mut rng = Rng::with_seed(15);
    let one = |_| {
        let start = if variant == Variant::Chess {
            shuffled_start(&mut rng).into()
        } else {
            VariantPosition::new(variant)
        };
        game(start, plies, &mut rng)
    };
    (0..games).flat_map(one).collect()
}

/// With an en passant square after every double step.
pub fn fen(position: &impl Position) -> String {
    Fen::from_position(position, EnPassantMode::Always).to_string()
}

//! Which set of board and pieces a diagram is drawn with.

use feen::{Game, Piece};

use crate::draw::diagram::Diagram;

#[derive(Clone, Copy, PartialEq)]
pub enum Look {
    Chess,
    Shogi,
    Xiangqi,
    Draughts {
        white_starts: bool,
        /// Whether the bottom left square is light, since the pieces stand on the other colour.
        is_inverted: bool,
    },
    /// Lettered discs on a grid.
    Plain,
}

impl Look {
    /// A board of no known game is drawn as draughts or as chess if it has only their letters.
    pub fn of(diagram: &Diagram) -> Self {
        let pieces = || {
            diagram
                .figures()
                .flatten()
                .filter(|figure| figure.label != "*")
                .map(|figure| figure.piece)
        };
        let has_only = |letters: &str, typical: char| {
            let kind =
                |piece: Option<Piece>| piece.map(|piece| piece.letter().to_ascii_uppercase());
            pieces().all(|piece| kind(piece).is_some_and(|kind| letters.contains(kind)))
                && pieces().any(|piece| kind(piece) == Some(typical))
        };
        let draughts = |white_starts| Self::Draughts {
            white_starts,
            is_inverted: stands_on_light_squares(diagram),
        };
        match diagram.game {
            Game::Chess | Game::Crazyhouse => Self::Chess,
            game if feen::internal::is_shogi(game) => Self::Shogi,
            Game::Xiangqi => Self::Xiangqi,
            Game::Draughts(game) => draughts(game.white_starts()),
            _ if has_only("MK", 'M') => draughts(true),
            _ if has_only("KQRBNP", 'K') => Self::Chess,
            _ => Self::Plain,
        }
    }

    /// The paint of the square that is this many steps from the bottom left.
    pub fn square(self, steps: usize) -> &'static str {
        let is_dark = match self {
            Self::Chess => steps.is_multiple_of(2),
            Self::Draughts { is_inverted, .. } => steps.is_multiple_of(2) != is_inverted,
            _ => return r##"fill="#efd39a" stroke="#8a6a3c""##,
        };
        if is_dark { r##"fill="#b98b62""## } else { r##"fill="#f1dfc0""## }
    }
}

fn stands_on_light_squares(diagram: &Diagram) -> bool {
    diagram.layers().iter().all(|layer| {
        (layer.ranks.iter().rev().enumerate()).all(|(row, rank)| {
            rank.iter().enumerate().all(|(file, square)| square.is_none() || (row + file) % 2 == 1)
        })
    })
}

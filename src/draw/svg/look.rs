//! Which set of board and pieces a diagram is drawn with.

use crate::draw::contents::Contents;
use crate::draw::layers::{Layer, Square};
use crate::game::Game;
use crate::model::{Side, Style};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Look {
    Chess,
    Shogi {
        /// Whether its letters mean what they do in shogi itself.
        has_characters: bool,
    },
    Xiangqi,
    /// Each side's pieces are those of the army that has this style.
    Sanki([Style; 2]),
    Draughts {
        white_starts: bool,
        /// Whether the bottom left square is light, since the pieces stand on the other colour.
        is_inverted: bool,
    },
    /// Lettered discs on a grid.
    Identified,
}

impl Look {
    /// A board of no known game is drawn as draughts or as chess if it has only their letters.
    pub fn of(contents: &Contents, layers: &[Layer]) -> Self {
        let squares = || layers.iter().flat_map(Layer::squares);
        let figures =
            || squares().flat_map(|square| &square.figure).filter(|figure| figure.label != "*");
        let kinds = || figures().map(|figure| figure.piece.map(|piece| piece.kind()));
        let has_only = |letters: &[u8], typical: u8| {
            kinds().all(|kind| kind.is_some_and(|kind| letters.contains(&kind)))
                && kinds().any(|kind| kind == Some(typical))
        };
        if let [Some(first), Some(second)] = Side::BOTH.map(|side| contents.army(side)) {
            return Self::Sanki([first.style, second.style]);
        }
        match contents.game.on_board(contents.size()) {
            Game::Chess | Game::Crazyhouse => Self::Chess,
            game if game.is_shogi() => {
                Self::Shogi { has_characters: game.rules().moves_as_shogi() }
            }
            Game::Xiangqi if contents.size() == Some((10, 9)) => Self::Xiangqi,
            Game::Draughts(game) => {
                let is_inverted = !game.is_played_on((game.ranks - 1) * game.files);
                Self::Draughts { white_starts: game.white_starts(), is_inverted }
            }
            _ if has_only(b"MK", b'M') => {
                let is_inverted =
                    squares().all(|square| square.figure.is_none() || !square.is_even);
                Self::Draughts { white_starts: true, is_inverted }
            }
            _ if has_only(b"KQRBNP", b'K') => Self::Chess,
            _ => Self::Identified,
        }
    }

    pub fn paint(self, square: &Square) -> &'static str {
        let is_dark = match self {
            Self::Chess | Self::Sanki(_) => square.is_even,
            Self::Draughts { is_inverted, .. } => square.is_even != is_inverted,
            // Its pieces stand on the crossings of lines that are drawn later.
            Self::Xiangqi => return r##"fill="#efd39a" stroke="#efd39a""##,
            _ => return r##"fill="#efd39a" stroke="#8a6a3c""##,
        };
        if is_dark { r##"fill="#b98b62""## } else { r##"fill="#f1dfc0""## }
    }
}

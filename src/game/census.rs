//! Tells a board's game from its shape and letters.

use super::rules::bit;
use super::{Game, Rules, Spelling};
use crate::model::{Piece, Position, Side};

impl Game {
    /// The game that a position's shape and letters suggest; never its styles.
    ///
    /// A board does not tell the kinds of draughts apart, so those are `Generic`.
    pub fn guess(position: &Position) -> Self {
        let Some((ranks, files)) = position.shape().as_rectangle() else { return Self::Generic };
        let held = |side| position.hand(side).iter().map(move |item| (side, item.piece));
        let held = Side::BOTH.into_iter().flat_map(held);
        let mut census =
            Census::of(ranks, files, position.squares(), held.clone().map(|(_, piece)| piece));
        // A chess player's hand holds the other's captured pieces; a pocket holds one's own.
        census.pockets =
            held.clone().next().is_some() && held.clone().all(|(side, piece)| piece.side() == side);
        census.game(Spelling::Feen)
    }
}

/// What a board has, from which its game is told.
pub(crate) struct Census {
    size: (usize, usize),
    kinds: u32,
    pub marks: u16,
    pub pockets: bool,
}

impl Census {
    pub fn of(
        ranks: usize,
        files: usize,
        squares: &[Option<Piece>],
        held: impl Iterator<Item = Piece>,
    ) -> Self {
        let mut census = Self { size: (ranks, files), kinds: 0, marks: 0, pockets: false };
        let mut count = |bits: u16| {
            census.kinds |= bit(bits as u8);
            census.marks |= bits & !0xff;
        };
        squares.iter().for_each(|&square| count(Piece::raw_bits(square)));
        held.for_each(|piece| count(piece.bits()));
        // Bit 0 stands for the empty squares.
        census.kinds &= !1;
        census
    }

    pub fn game(&self, spelling: Spelling) -> Game {
        // In FEEN, `+`, `-` and `^` are marks that any game may have.
        let marks =
            if spelling == Spelling::Feen { self.marks & Piece::DERIVED } else { self.marks };
        let fits = |rules: &&Rules| {
            rules.size == Some(self.size)
                && marks & !rules.marks == 0
                && (rules.has_pockets || !self.pockets)
                && self.has_only_the_letters_of(rules, spelling)
        };
        Rules::ALL.iter().find(fits).map_or(Game::Generic, |rules| rules.game)
    }

    pub fn has_only_the_letters_of(&self, rules: &Rules, spelling: Spelling) -> bool {
        self.kinds & !rules.kinds(spelling) == 0
    }
}

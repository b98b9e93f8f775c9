//! Tells a board's game from its shape and letters.

use super::rules::bit;
use super::{Game, Rules, Spelling};
use crate::model::{Piece, Position, Side};

/// A board is taken for the first of these that it fits.
const GUESSED: [Game; 5] =
    [Game::Chess, Game::Crazyhouse, Game::Makruk, Game::Shogi, Game::Xiangqi];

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
    pub size: (usize, usize),
    kinds: u32,
    pub marks: u16,
    pub pockets: bool,
    pub walls: bool,
}

impl Census {
    pub fn of(
        ranks: usize,
        files: usize,
        squares: &[Option<Piece>],
        held: impl Iterator<Item = Piece>,
    ) -> Self {
        let mut census =
            Self { size: (ranks, files), kinds: 0, marks: 0, pockets: false, walls: false };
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
        let fits = |game: &Game| {
            let rules = game.rules();
            // Makruk's `~` is read only when the game is named.
            let own_marks = if *game == Game::Makruk { 0 } else { rules.marks };
            rules.size == Some(self.size)
                && marks & !own_marks == 0
                && (rules.has_pockets || !self.pockets)
                && self.has_only_the_letters_of(rules, spelling)
        };
        GUESSED.into_iter().find(fits).filter(|_| !self.walls).unwrap_or(Game::Generic)
    }

    /// The same for a board that is not yet parsed, by its characters alone.
    pub fn at_a_glance(size: (usize, usize), board: &str) -> Self {
        let letters = board.bytes().filter(u8::is_ascii_alphabetic);
        let mark = |sign, bits| if board.contains(sign) { bits } else { 0 };
        Self {
            size,
            kinds: letters.fold(0, |kinds, letter| kinds | bit(letter)),
            marks: mark('+', Piece::ENHANCED) | mark('~', Piece::DERIVED),
            pockets: board.contains('['),
            walls: board.contains('*'),
        }
    }

    pub fn has_only_the_letters_of(&self, rules: &Rules, spelling: Spelling) -> bool {
        self.kinds & !rules.kinds(spelling) == 0
    }

    pub fn has_any_of(&self, letters: &str) -> bool {
        letters.bytes().any(|letter| self.kinds & bit(letter) != 0)
    }
}

//! What telling a game from a board needs of its row.
//!
//! Strict parsing detects notations for its advice. A profile has no text, so a program that only
//! parses FEEN does not link the table.

use super::table::VARIANTS;
use super::{Game, Rules, Spelling, Variant};

#[derive(Clone, Copy)]
pub(crate) struct Profile {
    pub(super) size: Option<(u8, u8)>,
    /// By `Spelling`.
    pub(super) kinds: [u32; 2],
    pub marks: u16,
    pub has_pockets: bool,
    pub has_sfen: bool,
}

impl Profile {
    pub const fn of(game: Game) -> Self {
        let rules @ &Rules { marks, has_pockets, has_sfen, .. } = game.rules();
        let size = match rules.size {
            Some((ranks, files)) => Some((ranks as u8, files as u8)),
            None => None,
        };
        let kinds = [rules.kinds(Spelling::Fen), rules.kinds(Spelling::Feen)];
        Self { size, kinds, marks, has_pockets, has_sfen }
    }

    pub fn size(&self) -> Option<(usize, usize)> {
        self.size.map(|(ranks, files)| (ranks.into(), files.into()))
    }

    pub fn kinds(&self, spelling: Spelling) -> u32 {
        self.kinds[spelling as usize]
    }
}

static OF_VARIANTS: [Profile; VARIANTS.len()] = {
    let (mut all, mut row) = ([Profile::of(Game::Generic); VARIANTS.len()], 0);
    while row < all.len() {
        all[row] = Profile::of(Game::Variant(Variant(row as u8)));
        row += 1;
    }
    all
};

impl Game {
    #[inline]
    pub(crate) fn profile(self) -> &'static Profile {
        match self {
            Self::Chess => &const { Profile::of(Self::Chess) },
            Self::Crazyhouse => &const { Profile::of(Self::Crazyhouse) },
            Self::Makruk => &const { Profile::of(Self::Makruk) },
            Self::Shogi => &const { Profile::of(Self::Shogi) },
            Self::Xiangqi => &const { Profile::of(Self::Xiangqi) },
            Self::Variant(Variant(row)) => &OF_VARIANTS[usize::from(row)],
            Self::Generic | Self::Draughts(_) => &const { Profile::of(Self::Generic) },
        }
    }

    /// Whether it can be played on this board. Shogi is played on other square boards too.
    pub(crate) fn takes(self, ranks: usize, files: usize) -> bool {
        self.profile().size().is_none_or(|size| size == (ranks, files))
            || (self == Self::Shogi && ranks == files)
    }
}

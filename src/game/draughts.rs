//! PDN's GameType, which puts a draughts game's squares on a board.

use core::fmt;

use crate::error::{Error, ErrorCode, Quote, Result};
use crate::model::{MAX_SQUARES, too_many_squares};
use crate::prelude::*;

/// A kind of draughts: who starts, the board, and how its squares are named.
///
/// Get one by parsing a [`Game`](super::Game) from a name, a number or a full GameType.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct GameType {
    number: u32,
    pub(crate) white_starts: bool,
    pub(crate) files: usize,
    pub(crate) ranks: usize,
    /// Whether squares have numbers, and not names like `a1`.
    pub(crate) numeric: bool,
    /// Where the first square is, as the first player sees it: `RIGHT` and `TOP`, or neither.
    corner: u8,
    /// Whether the bottom left corner is not played on.
    inverted: bool,
}

const RIGHT: u8 = 1;
const TOP: u8 = 2;

/// Turkish draughts is played on every square.
const TURKISH: u32 = 30;
const THAI: u32 = 31;

pub(crate) const KNOWN: [(&str, GameType); 14] = [
    ("international", GameType::INTERNATIONAL),
    ("english", GameType::new(21, b'B', 8, 8, *b"N1", 0)),
    ("italian", GameType::new(22, b'W', 8, 8, *b"N2", 1)),
    ("pool", GameType::new(23, b'B', 8, 8, *b"N1", 0)),
    ("spanish", GameType::new(24, b'W', 8, 8, *b"N1", 1)),
    ("russian", GameType::new(25, b'W', 8, 8, *b"A0", 0)),
    ("brazilian", GameType::new(26, b'W', 8, 8, *b"A0", 0)),
    ("canadian", GameType::new(27, b'W', 12, 12, *b"N2", 0)),
    ("portuguese", GameType::new(28, b'W', 8, 8, *b"N1", 1)),
    ("czech", GameType::new(29, b'W', 8, 8, *b"A0", 0)),
    ("turkish", GameType::new(TURKISH, b'W', 8, 8, *b"A0", 0)),
    ("thai", GameType::new(THAI, b'B', 8, 8, *b"N2", 0)),
    ("frisian", GameType::new(40, b'W', 10, 10, *b"N2", 0)),
    ("spantsiretti", GameType::new(41, b'W', 10, 8, *b"A0", 0)),
];

/// lidraughts' own numbers. Each is played on the international board.
const LIDRAUGHTS: [(&str, u32); 4] =
    [("breakthrough", 96), ("frysk", 97), ("antidraughts", 98), ("fromposition", 99)];

impl GameType {
    pub(crate) const INTERNATIONAL: Self = Self::new(20, b'W', 10, 10, *b"N2", 0);

    /// The fields in the order of the tag.
    const fn new(
        number: u32,
        first: u8,
        files: usize,
        ranks: usize,
        notation: [u8; 2],
        invert: u8,
    ) -> Self {
        let (numeric, corner) = (notation[0] == b'N', notation[1] - b'0');
        Self {
            number,
            white_starts: first == b'W',
            files,
            ranks,
            numeric,
            corner,
            inverted: invert == 1,
        }
    }

    pub(super) fn known() -> impl Iterator<Item = (&'static str, Self)> {
        KNOWN.iter().copied()
    }

    pub(crate) fn names() -> impl Iterator<Item = (&'static str, Self)> {
        Self::known().chain(LIDRAUGHTS.map(|(name, _)| (name, Self::INTERNATIONAL)))
    }

    /// A number, or `type,first colour,width,height,notation[,invert]`.
    pub(super) fn parse(text: &str) -> Result<Self> {
        let invalid =
            |why: &str| Error::new(ErrorCode::UnknownGame, format!("{} {why}", Quote(text)));
        if let Ok(number) = text.parse::<u32>() {
            let is_lidraughts = LIDRAUGHTS.iter().any(|&(_, own)| own == number);
            let known = KNOWN.iter().map(|&(_, game)| game).find(|game| game.number == number);
            let hint = "is not a known kind of draughts: give a name, such as international, or a \
                        full GameType, such as 20,W,10,10,N2,0";
            return known
                .or(is_lidraughts.then_some(Self::INTERNATIONAL))
                .ok_or_else(|| invalid(hint));
        }
        let form = "is not a GameType, such as `20,W,10,10,N2,0`: type, first colour, width, height, \
                    N, A or S with a corner from 0 to 3, and 0 or 1";
        let game = Self::in_full(text).ok_or_else(|| invalid(form))?;
        if game.files.saturating_mul(game.ranks) > MAX_SQUARES {
            return Err(too_many_squares());
        }
        if !game.numeric && (game.files > 26 || game.ranks > 99) {
            return Err(invalid("is too large for names like `a1`, which end at `z99`"));
        }
        Ok(game)
    }

    fn in_full(text: &str) -> Option<Self> {
        let fields: Vec<&str> = text.split(',').map(str::trim).take(7).collect();
        let ([number, first, files, ranks, notation], invert) = fields.split_first_chunk()?;
        // `S` shortens moves, and names squares as `A` does.
        let (&[first @ (b'W' | b'B')], &[kind @ (b'N' | b'A' | b'S'), corner @ b'0'..=b'3']) =
            (first.as_bytes(), notation.as_bytes())
        else {
            return None;
        };
        let invert = match invert {
            [] | ["0"] => 0,
            ["1"] => 1,
            _ => return None,
        };
        let size = |text: &str| text.parse().ok().filter(|&size| size >= 2);
        Some(Self::new(
            number.parse().ok()?,
            first,
            size(files)?,
            size(ranks)?,
            [kind, corner],
            invert,
        ))
    }

    /// Whether the first player has the white pieces.
    pub fn white_starts(self) -> bool {
        self.white_starts
    }

    /// How many men each player starts with, if the kind is known on this board.
    pub(crate) fn men(self) -> Option<usize> {
        let kind = |game: Self| (game.number, game.ranks, game.files);
        KNOWN.iter().any(|&(_, known)| kind(known) == kind(self)).then(|| match self.number {
            TURKISH => 2 * self.files,
            THAI => self.files,
            _ => (self.ranks / 2 - 1) * self.files / 2,
        })
    }

    pub(crate) const fn is_played_on(self, index: usize) -> bool {
        let from_bottom_left = self.ranks - 1 - index / self.files + index % self.files;
        self.number == TURKISH || (from_bottom_left % 2 == 1) == self.inverted
    }

    /// The index of the square with this number. Numbers run along the rows from the corner, over
    /// the squares that are played on. A game that has no numbers counts from the top left.
    pub(crate) const fn numbered(self, number: usize) -> Option<usize> {
        let (corner, Some(before @ ..MAX_SQUARES)) =
            (self.numbering_corner(), number.checked_sub(1))
        else {
            return None;
        };
        // Any two rows together have as many playing squares as one row has squares.
        let skipped = !self.is_played_on(self.mirror(corner, 0)) as usize;
        let in_first_row = (self.files - skipped).div_ceil(2);
        let (row, file) = match (before / self.files, before % self.files) {
            (row, file) if self.number == TURKISH => (row, file),
            (pair, place) if place < in_first_row => (2 * pair, 2 * place + skipped),
            (pair, place) => (2 * pair + 1, 2 * (place - in_first_row) + 1 - skipped),
        };
        if row < self.ranks { Some(self.mirror(corner, row * self.files + file)) } else { None }
    }

    /// The number of a square that is played on.
    pub(crate) fn number(self, index: usize) -> usize {
        let corner = self.numbering_corner();
        let place = self.mirror(corner, index);
        if self.number == TURKISH {
            return place + 1;
        }
        let (row, file) = (place / self.files, place % self.files);
        let skipped = usize::from(!self.is_played_on(self.mirror(corner, 0)));
        row / 2 * self.files + row % 2 * (self.files - skipped).div_ceil(2) + file / 2 + 1
    }

    /// The index of the square on this file and rank, both counted from 0.
    pub(crate) const fn named(self, file: usize, rank: usize) -> Option<usize> {
        if file < self.files && rank < self.ranks {
            Some(self.mirror(self.corner, rank * self.files + file))
        } else {
            None
        }
    }

    /// The file and the rank of a square, both counted from 0.
    pub(crate) fn name(self, index: usize) -> (usize, usize) {
        let place = self.mirror(self.corner, index);
        (place % self.files, place / self.files)
    }

    const fn numbering_corner(self) -> u8 {
        if self.numeric { self.corner } else { TOP }
    }

    /// Turns an index from the top left into one from `corner`, or back.
    const fn mirror(self, corner: u8, index: usize) -> usize {
        let (row, file) = (index / self.files, index % self.files);
        let row = if corner & TOP == 0 { self.ranks - 1 - row } else { row };
        row * self.files + if corner & RIGHT == 0 { file } else { self.files - 1 - file }
    }
}

/// The game's name, or its full GameType if it has none.
impl fmt::Display for GameType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some((name, _)) = KNOWN.iter().find(|(_, known)| known == self) {
            return f.write_str(name);
        }
        let Self { number, files, ranks, corner, .. } = self;
        let (first, kind) =
            (if self.white_starts { 'W' } else { 'B' }, if self.numeric { 'N' } else { 'A' });
        write!(f, "{number},{first},{files},{ranks},{kind}{corner},{}", u8::from(self.inverted))
    }
}

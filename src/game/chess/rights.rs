//! Who may castle, and which pawn has just made a double step. Each claim is checked as it is added.

use super::Grid;
use super::attacks::{BACK_RANKS, Board, KING, PAWN, ROOK, double_step, span};
use crate::error::ErrorCode;
use crate::game::{Castles, Rules};
use crate::model::{Side, State};
use crate::ones::ones;

/// What a chess position has beyond its pieces and its turn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Rights {
    /// For each side, the files of the rooks that keep a right to castle, as a bit each.
    rooks: [u16; 2],
    /// For each side that has several kings, the file of the one that castles, if a FEN has named it.
    pub kings: [Option<u8>; 2],
    /// The file of the pawn that has just made a double step.
    pub en_passant_file: Option<usize>,
}

/// The files of a side's rooks and king on its back rank, from which it could castle.
#[derive(Clone, Copy)]
pub(crate) struct BackRank {
    side: Side,
    rooks: u64,
    pub king: usize,
}

impl BackRank {
    /// The error says why that side cannot castle at all.
    #[inline(always)]
    pub fn of(grid: Grid<'_>, side: Side, rules: &Rules) -> Result<Self, &'static str> {
        let (rooks, home) = (grid.on_rank(side, 1, ROOK), grid.files / 2);
        match grid.on_rank(side, 1, KING) {
            _ if rules.castles == Castles::Never => Err("this game has no castling"),
            kings if rules.castles == Castles::FromHome => match kings == 1 << home {
                true => Ok(Self { side, rooks: rooks & (1 | 1 << (grid.files - 1)), king: home }),
                false => Err("the king is not on its starting square"),
            },
            0 => Err("there is no king on the back rank"),
            kings if kings.is_power_of_two() => {
                Ok(Self { side, rooks, king: kings.trailing_zeros() as usize })
            }
            // Where a king is an ordinary piece, a pawn can become a second one.
            kings if rules.king.is_none() && kings & 1 << home != 0 => {
                Ok(Self { side, rooks, king: home })
            }
            _ => Err("there is more than one king on the back rank"),
        }
    }

    /// With the king on `file`, where a side has several and a king is an ordinary piece.
    pub fn with_king(grid: Grid<'_>, side: Side, rules: &Rules, file: usize) -> Option<Self> {
        let kings = grid.on_rank(side, 1, KING);
        let is_one_of_them = kings & 1 << file != 0 && !kings.is_power_of_two();
        (rules.king.is_none() && rules.castles == Castles::Anywhere && is_one_of_them)
            .then(|| Self { side, rooks: grid.on_rank(side, 1, ROOK), king: file })
    }

    /// In X-FEN, `K` and `Q` are the outermost rook on that side of the king; `A` to `J` are files.
    pub fn rook(self, letter: u8) -> Result<usize, &'static str> {
        match letter.to_ascii_uppercase() {
            b'K' => (self
                .rooks
                .checked_ilog2()
                .map(|rook| rook as usize)
                .filter(|&rook| rook > self.king))
            .ok_or("there is no rook on the kingside that can castle"),
            b'Q' => (ones(self.rooks).next().filter(|&rook| rook < self.king))
                .ok_or("there is no rook on the queenside that can castle"),
            file => Ok(usize::from(file - b'A')),
        }
    }
}

impl Rights {
    /// The files of a side's rooks that keep the right, from `a`.
    pub fn rooks(&self, side: Side) -> impl Iterator<Item = usize> + use<> {
        ones(self.rooks[side as usize].into())
    }

    /// Both sides' rooks that keep the right, as a bitboard of 8×8.
    pub fn rook_squares(&self) -> u64 {
        let [first, second] = self.rooks.map(u64::from);
        first << BACK_RANKS[0].trailing_zeros() | second
    }

    /// How many rooks keep the right.
    pub fn count(&self) -> usize {
        (u32::from(self.rooks[0]) << 16 | u32::from(self.rooks[1])).count_ones() as usize
    }

    /// Gives the rook on `file` its right to castle, or says why it cannot have one.
    pub fn add_castling(&mut self, back: BackRank, file: usize) -> Result<(), &'static str> {
        if back.rooks & 1 << file == 0 {
            return Err("there is no such rook on the back rank that can castle");
        }
        let rooks = &mut self.rooks[back.side as usize];
        let wing = span(back.king, if file > back.king { 15 } else { 0 });
        if u64::from(*rooks) & wing & !(1 << file) != 0 {
            return Err("another rook has the right on that side of the king");
        }
        *rooks |= 1 << file;
        Ok(())
    }

    /// Records that the waiting side's pawn on `file` has made a double step, or says why not.
    pub fn add_double_step(
        &mut self,
        grid: Grid<'_>,
        turn: Side,
        file: usize,
    ) -> Result<(), &'static str> {
        if grid.on_rank(!turn, 4, PAWN) & 1 << file == 0 {
            return Err(NO_STEP);
        }
        if ![2, 3].into_iter().all(|rank| grid.is_empty(grid.index(!turn, rank, file))) {
            return Err("the squares that the pawn has left are not empty");
        }
        if self.en_passant_file.is_some() {
            return Err("only one pawn can have just moved");
        }
        self.en_passant_file = Some(file);
        Ok(())
    }

    /// The rights of these `rooks`, and of a pawn on the file of the square `passed`, if there is one.
    pub fn unchecked(rooks: u64, passed: u64) -> Self {
        let [black, .., white] = rooks.to_le_bytes();
        let en_passant_file = ones(passed).next().map(|square| square % 8);
        Self { rooks: [white.into(), black.into()], kings: [None; 2], en_passant_file }
    }

    /// The rights of these `rooks`, and of the pawn that has `passed` a square. The error has the
    /// first square whose right cannot hold, with a code and the reason.
    #[inline(always)]
    pub fn of_squares(
        board: &Board,
        rooks: u64,
        passed: u64,
        turn: Side,
        rules: &Rules,
    ) -> Result<Self, (usize, ErrorCode, &'static str)> {
        let (mut rights, grid) = (Self::default(), Grid::of_bitboards(board));
        for rook in ones(rooks) {
            let side = if rook < 8 { Side::Second } else { Side::First };
            let added = match BACK_RANKS[side as usize] & 1 << rook {
                0 => Err("it is not a back rank"),
                _ => BackRank::of(grid, side, rules)
                    .and_then(|back| rights.add_castling(back, rook % 8)),
            };
            added.map_err(|why| (rook, ErrorCode::BadCastling, why))?;
        }
        for square in ones(passed) {
            let added = match double_step(turn, square % 8)[1] == square {
                true => rights.add_double_step(grid, turn, square % 8),
                false => Err("no pawn of the waiting side passes that rank"),
            };
            added.map_err(|why| (square, ErrorCode::BadEnPassant, why))?;
        }
        Ok(rights)
    }

    /// The rights that a board's marks claim. Each claim that cannot hold goes to `refuse`.
    pub fn from_marks(
        grid: Grid<'_>,
        turn: Side,
        rules: &Rules,
        mut refuse: impl FnMut(usize, &'static str),
    ) -> Self {
        let mut rights = Self::default();
        for index in grid.claims() {
            let Some(piece) = grid.squares[index].filter(|piece| piece.state() != State::Normal)
            else {
                continue;
            };
            let (side, file) = (piece.side(), grid.file(index));
            let outcome = match (piece.kind(), piece.state(), grid.rank(side, index)) {
                (b'R', _, rank) => BackRank::of(grid, side, rules).and_then(|back| match rank {
                    1 => rights.add_castling(back, file),
                    _ => Err("there is no such rook on the back rank"),
                }),
                (b'P', State::Diminished, 4) if side != turn => {
                    rights.add_double_step(grid, turn, file)
                }
                (b'P', State::Diminished, _) => Err(NO_STEP),
                _ => Ok(()),
            };
            outcome.unwrap_or_else(|why| refuse(index, why));
        }
        rights
    }
}

const NO_STEP: &str = "no pawn of the waiting side has just made that double step";

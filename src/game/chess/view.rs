//! A chess position as an engine holds it.

use super::attacks::{Board, KINDS, KING, PAWN, double_step};
use super::marks::can_take_en_passant;
use super::{Grid, Rights};
use crate::error::{Error, ErrorCode, Result};
use crate::game::{Game, Rules};
use crate::model::{Hand, Piece, Position, Side, too_many_pieces};
use crate::ones::ones;

/// A position of chess, Chess960 or crazyhouse, as bitboards. Bit 0 is a1, and bit 63 is h8.
///
/// Arrays go by colour, White first, and then by kind: pawn, knight, bishop, rook, queen, king.
/// The default is an empty board with White to move.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Chess {
    /// Where the pieces stand.
    pub pieces: [[u64; 6]; 2],
    /// The rooks that keep a right to castle.
    pub castling_rooks: u64,
    /// The square that a pawn has just passed over, or 0.
    pub en_passant: u64,
    /// In crazyhouse, the pieces that were pawns.
    pub promoted: u64,
    /// In crazyhouse, how many of each kind can be dropped.
    pub pockets: [[u8; 6]; 2],
    /// White is the first player.
    pub turn: Side,
}

impl Default for Chess {
    fn default() -> Self {
        let (pieces, castling_rooks, en_passant, promoted, pockets) = Default::default();
        Self { pieces, castling_rooks, en_passant, promoted, pockets, turn: Side::First }
    }
}

/// Between the view's order of squares and the written one.
const fn flipped(set: u64) -> u64 {
    set.swap_bytes()
}

/// Refuses the first square of `set`, which is in written order, if there is one.
#[inline(always)]
fn refuse(set: u64, code: ErrorCode, why: &str) -> Result<()> {
    ones(set).next().map_or(Ok(()), |index| Err(fault(index, code, why)))
}

#[cold]
fn fault(index: usize, code: ErrorCode, why: &str) -> Error {
    Error::new(code, format!("on {}, {why}", Grid::of(&[None; 64]).name(index)))
}

impl Chess {
    /// `board` has the squares of `position`.
    pub(crate) fn of(position: &Position, board: &Board) -> Result<Self> {
        let [pawns, _, _, rooks, _, kings] = board.kinds;
        let meaningless = board.enhanced & !(pawns | rooks)
            | board.diminished & !(pawns | rooks | kings)
            | board.terminal & !kings
            | board.derived & (pawns | kings);
        refuse(
            board.foreign(),
            ErrorCode::ForeignPiece,
            "there is a piece that chess does not have",
        )?;
        refuse(
            meaningless,
            ErrorCode::ImpossibleMark,
            "there is a mark that chess gives no meaning",
        )?;
        let (grid, turn, mut refusal) =
            (Grid::with_board(position.squares(), board), position.turn, None);
        let rights = Rights::from_marks(grid, turn, Game::Chess.rules(), |index, why| {
            refusal.get_or_insert_with(|| {
                fault(index, ErrorCode::ImpossibleMark, &format!("the mark cannot be true: {why}"))
            });
        });
        refusal.map_or(Ok(()), Err)?;
        Self::with_rights(position, board, rights)
    }

    /// `en_passant` after the waiting side's double step on `file`.
    pub(crate) fn passed_square(turn: Side, file: usize) -> u64 {
        flipped(1 << double_step(turn, file)[1])
    }

    /// `board` has the squares of `position`, and only the pieces of chess. Its marks are not looked at.
    #[inline(always)]
    pub(crate) fn with_rights(
        position: &Position,
        board: &Board,
        mut rights: Rights,
    ) -> Result<Self> {
        let turn = position.turn;
        rights.en_passant_file.take_if(|file| !can_take_en_passant(board, turn, *file));
        let pockets = [pocket(position, Side::First)?, pocket(position, Side::Second)?];
        Ok(Self::of_board(board, rights, pockets, turn))
    }

    /// The view of a board whose `rights` are true.
    #[inline(always)]
    pub(crate) fn of_board(
        board: &Board,
        rights: Rights,
        pockets: [[u8; 6]; 2],
        turn: Side,
    ) -> Self {
        Self {
            pieces: board.sides.map(|side| board.kinds.map(|kind| flipped(side & kind))),
            castling_rooks: flipped(rights.rook_squares()),
            en_passant: rights.en_passant_file.map_or(0, |file| Self::passed_square(turn, file)),
            promoted: flipped(board.derived),
            pockets,
            turn,
        }
    }

    /// Gives the rights, which the position has only as marks. After a failure, `position` holds no
    /// valid position.
    pub(crate) fn fill(&self, position: &mut Position, rules: &Rules) -> Result<Rights> {
        let (board, rights) = self.board_and_rights(rules)?;
        position.clear_to_rectangle(8, 8);
        position.squares.copy_from_slice(&board.squares(rights, self.turn, rules));

        let mut pieces = board.occupied().count_ones() as usize;
        if self.pockets != [[0; 6]; 2] {
            position.hands = self.feen_hands();
            pieces += position.hands[0].total() + position.hands[1].total();
        }
        (position.turn, position.styles) = (self.turn, [rules.style; 2]);
        position.piece_count = pieces as u32;
        if pieces > 64 { Err(too_many_pieces(pieces, 64)) } else { Ok(rights) }
    }

    /// The pieces, with no mark but that of promotion. Nothing is checked.
    #[inline(always)]
    pub(crate) fn board(&self) -> Board {
        let [first, second] = self.pieces;
        Board {
            sides: self.pieces.map(|sets| flipped(sets.into_iter().fold(0, |all, set| all | set))),
            kinds: core::array::from_fn(|kind| flipped(first[kind] | second[kind])),
            derived: flipped(self.promoted),
            ..Board::default()
        }
    }

    /// The rights of a view that `board_and_rights` has taken.
    #[inline(always)]
    pub(crate) fn rights(&self) -> Rights {
        Rights::unchecked(flipped(self.castling_rooks), self.en_passant)
    }

    /// Refuses bitboards that contradict each other.
    #[inline(always)]
    pub(crate) fn board_and_rights(&self, rules: &Rules) -> Result<(Board, Rights)> {
        let overlap = |(all, twice): (u64, u64), set: &u64| (all | set, twice | all & set);
        let (board, twice) =
            (self.board(), flipped(self.pieces.as_flattened().iter().fold((0, 0), overlap).1));
        let officers = board.occupied() & !(board.kinds[PAWN] | board.kinds[KING]);
        refuse(twice, ErrorCode::SquareConflict, "two of the bitboards have a piece")?;
        refuse(
            board.derived & !officers,
            ErrorCode::ImpossibleMark,
            "there is no piece that can be `promoted`",
        )?;
        let (rooks, passed) = (flipped(self.castling_rooks), flipped(self.en_passant));
        let rights =
            Rights::of_squares(&board, rooks, passed, self.turn, rules).map_err(false_right)?;
        Ok((board, rights))
    }

    fn feen_hands(&self) -> [Hand; 2] {
        Side::BOTH.map(|side| {
            let pieces = KINDS.map(|kind| Piece::of(side.case(kind)).with_terminal(kind == b'K'));
            Hand::of_counts(pieces, self.pockets[side as usize])
        })
    }
}

#[cold]
fn false_right((index, code, why): (usize, ErrorCode, &str)) -> Error {
    let right =
        if code == ErrorCode::BadCastling { "castling right" } else { "capture en passant" };
    fault(index, code, &format!("there can be no {right}: {why}"))
}

/// Pieces of the other colour are those that a chess player has captured, and are out of the game.
#[inline(always)]
fn pocket(position: &Position, side: Side) -> Result<[u8; 6]> {
    let mut pocket = [0; 6];
    for item in position.hand(side) {
        let (piece, is_own) = (item.piece, item.piece.side() == side);
        let is_plain =
            piece == piece.keeping(if piece.kind() == b'K' { Piece::TERMINAL } else { 0 });
        match KINDS.iter().position(|&kind| kind == piece.kind()) {
            Some(kind) if is_plain || !is_own => {
                pocket[kind] += item.count as u8 * u8::from(is_own)
            }
            _ => {
                return Err(Error::new(
                    ErrorCode::ForeignPiece,
                    format!("a pocket of crazyhouse cannot hold `{piece}`"),
                ));
            }
        }
    }
    Ok(pocket)
}

//! From rights to marks. For chess, they are those that Sashité's own engine writes.

use super::attacks::{
    Attacks, BACK_RANKS, Board, HOME_RANKS, KINDS, KING, PAWN, ROOK, double_step, span,
};
use super::sanki::Sanki;
use super::{Grid, Rights};
use crate::game::{Class, Rules};
use crate::model::{Piece, Side, State};
use crate::ones::ones;

/// The squares whose pieces have each state.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct States {
    pub enhanced: u64,
    pub diminished: u64,
}

impl States {
    /// The states that chess gives the pieces.
    pub fn of(game: &impl Attacks, rights: Rights, turn: Side) -> Self {
        let (board, mut enhanced, mut diminished) = (game.roles(), 0, 0);
        for side in Side::BOTH {
            enhanced |= board.pieces(side, PAWN) & HOME_RANKS[side as usize];
            let checked = game.kings_in_check(side, board.occupied());
            let file_a = BACK_RANKS[side as usize].trailing_zeros() as usize;
            for rook in rights.rooks(side).map(|file| file_a + file) {
                let is_free = can_castle(game, side, rook, checked);
                enhanced |= u64::from(is_free) << rook;
                diminished |= u64::from(!is_free) << rook;
            }
            diminished |= checked;
        }
        if let Some(file) = rights.en_passant_file {
            diminished |=
                u64::from(can_take_en_passant(game, turn, file)) << double_step(turn, file)[0];
        }
        Self { enhanced, diminished }
    }

    /// The states in a game whose attacks are not known, as `Rights::mark` gives them.
    fn without_attacks(board: &Board, rights: Rights, turn: Side) -> Self {
        let at_home = board.sides[0] & HOME_RANKS[0] | board.sides[1] & HOME_RANKS[1];
        let file = rights
            .en_passant_file
            .filter(|&file| Grid::of_bitboards(board).has_a_captor(turn, file));
        let pawn = file.map_or(0, |file| 1 << double_step(turn, file)[0]);
        Self { enhanced: board.kinds[PAWN] & at_home, diminished: rights.rook_squares() | pawn }
    }
}

impl Board {
    /// The squares, with every mark that the game of `rules` gives them.
    pub fn squares(&self, rights: Rights, turn: Side, rules: &Rules) -> [Option<Piece>; 64] {
        let (mut squares, marked) = ([None; 64], self.with_marks(rights, turn, rules));
        for (set, letter) in self.kinds.into_iter().zip(KINDS) {
            add_to(&mut squares, set, letter.into());
        }
        add_to(&mut squares, self.sides[1], (b'a' - b'A').into());
        add_to(&mut squares, marked.enhanced, Piece::ENHANCED);
        add_to(&mut squares, marked.diminished, Piece::DIMINISHED);
        add_to(&mut squares, marked.terminal, Piece::TERMINAL);
        add_to(&mut squares, marked.derived, Piece::DERIVED);
        squares
    }

    /// The same board, with every mark that the game of `rules` gives it.
    pub fn with_marks(&self, rights: Rights, turn: Side, rules: &Rules) -> Self {
        let States { enhanced, diminished } = match rules.class {
            Class::Chess => States::of(self, rights, turn),
            _ => States::without_attacks(self, rights, turn),
        };
        let terminal = if rules.king.is_some() { self.kinds[KING] } else { 0 };
        Self { enhanced, diminished, terminal, ..*self }
    }

    /// The squares whose marks claim a right.
    pub fn claims(&self) -> u64 {
        self.kinds[ROOK] & (self.enhanced | self.diminished) | self.kinds[PAWN] & self.diminished
    }
}

/// By the rules of Chess960, of which standard castling is one case.
fn can_castle(game: &impl Attacks, side: Side, rook: usize, checked: u64) -> bool {
    let board = game.roles();
    let (file_a, kings) = (rook / 8 * 8, board.pieces(side, KING) & BACK_RANKS[side as usize]);
    let king = kings.trailing_zeros() as usize;
    let (king_to, rook_to) =
        if rook > king { (file_a + 6, file_a + 5) } else { (file_a + 2, file_a + 3) };
    let others = board.occupied() & !(1 << king | 1 << rook);
    (span(king, king_to) | span(rook, rook_to)) & others | checked & kings == 0
        && is_safe_way(game, side, span(king, king_to), king_to, others | 1 << rook_to)
}

fn is_safe_way(game: &impl Attacks, side: Side, way: u64, end: usize, occupied_after: u64) -> bool {
    ones(way).all(|square| game.attackers(!side, square, game.roles().occupied()) == 0)
        // The rook may have been shielding the square that the king goes to.
        && game.attackers(!side, end, occupied_after) == 0
}

/// Whether the pawn that has made a double step on `file` can legally be taken.
pub(super) fn can_take_en_passant(game: &impl Attacks, turn: Side, file: usize) -> bool {
    let ([pawn, passed, _], occupied) = (double_step(turn, file), game.roles().occupied());
    ones(game.captors(turn, passed)).any(|captor| {
        game.kings_in_check(turn, occupied & !(1 << captor | 1 << pawn) | 1 << passed) == 0
    })
}

/// Adds `bits` to the pieces on a set of squares. It is branchless, so the compiler vectorises it.
fn add_to(squares: &mut [Option<Piece>], set: u64, bits: u16) {
    for (sixteen, quarter) in squares.as_chunks_mut::<16>().0[..4].iter_mut().zip([0, 16, 32, 48]) {
        let set = (set >> quarter) as u16;
        for (square, place) in sixteen.iter_mut().zip(0..16) {
            let added = if set & 1 << place != 0 { bits } else { 0 };
            *square = Piece::from_raw_bits(Piece::raw_bits(*square) | added);
        }
    }
}

impl Rights {
    /// Gives the pieces, which must have no state, those of chess. `game` has their board. Returns whether
    /// `en_passant_file` is marked.
    pub fn mark_as_chess(
        self,
        squares: &mut [Option<Piece>],
        turn: Side,
        game: &impl Attacks,
    ) -> bool {
        let States { enhanced, diminished } = States::of(game, self, turn);
        add_to(squares, enhanced, Piece::ENHANCED);
        add_to(squares, diminished, Piece::DIMINISHED);
        diminished & game.roles().kinds[PAWN] != 0
    }

    /// Marks the rights in a game whose attacks are not known, on a board of any width.
    pub fn mark(self, squares: &mut [Option<Piece>], turn: Side) -> bool {
        let set = |square: &mut Option<Piece>, state| {
            *square = square.map(|piece| piece.with_state(state))
        };
        for side in Side::BOTH {
            let grid = Grid::of(squares);
            let [back, home] = [1, 2].map(|rank| grid.index(side, rank, 0));
            let pawns = grid.on_rank(side, 2, PAWN);
            ones(pawns).for_each(|file| set(&mut squares[home + file], State::Enhanced));
            self.rooks(side).for_each(|file| set(&mut squares[back + file], State::Diminished));
        }
        let grid = Grid::of(squares);
        let has_a_captor = |&file: &usize| grid.has_a_captor(turn, file);
        let pawn = self.en_passant_file.filter(has_a_captor).map(|file| grid.index(!turn, 4, file));
        pawn.inspect(|&pawn| set(&mut squares[pawn], State::Diminished)).is_some()
    }

    /// Marks the rights as a game of this `class` does.
    pub fn mark_for(self, class: Class, squares: &mut [Option<Piece>], turn: Side) -> bool {
        match class {
            Class::Chess => self.mark_as_chess(squares, turn, &Board::of(squares)),
            Class::Sanki => self.mark_as_chess(squares, turn, &Sanki::of(squares)),
            _ => self.mark(squares, turn),
        }
    }
}

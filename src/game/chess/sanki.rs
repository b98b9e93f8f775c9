//! Sashité's Sanki: chess, ōgi and xiongqi on one board, with the marks of chess.

use super::attacks::{Attacks, Board, KINDS, REACH, left, pawn_attacks, right};
use crate::model::{Piece, Side, Squares, Style};

pub(crate) struct Army {
    pub name: &'static str,
    pub style: Style,
    /// Its royal first.
    pub letters: &'static str,
    /// Whether it keeps what it captures as its own pieces, to drop them.
    pub drops: bool,
}

pub(crate) static ARMIES: [Army; 3] = [
    Army { name: "chess", style: Style::of(b'W'), letters: "KQRBNP", drops: false },
    Army { name: "ōgi", style: Style::of(b'J'), letters: "KIRBNFT", drops: true },
    Army { name: "xiongqi", style: Style::of(b'C'), letters: "GERBNS", drops: false },
];

impl Army {
    pub fn of(style: Style) -> Option<&'static Self> {
        ARMIES.iter().find(|army| army.style == style)
    }

    pub fn royal(&self) -> u8 {
        self.letters.as_bytes()[0]
    }
}

/// A royal as a king and a foot soldier as a pawn, which have the same marks.
pub(crate) fn role(piece: Piece) -> Piece {
    match piece.kind() {
        b'G' => piece.with_kind(b'K'),
        b'F' | b'S' => piece.with_kind(b'P'),
        _ => piece,
    }
}

pub(crate) fn roles(squares: &[Option<Piece>]) -> Squares {
    squares.iter().map(|square| square.map(role)).collect()
}

/// The ranks in which each side's soldiers go sideways too.
const FAR_HALVES: [u64; 2] = [u32::MAX as u64, !(u32::MAX as u64)];

/// The letters that attack as each of chess's `KINDS` does. Some attack as two.
const AS_IN_CHESS: [&str; KINDS.len()] = ["P", "NIE", "BI", "REG", "Q", "K"];

pub(crate) struct Sanki {
    roles: Board,
    as_in_chess: Board,
    /// Ōgi's `F` and `T`, and xiongqi's `S`, whose steps chess does not have.
    fus: u64,
    tokins: u64,
    soldiers: u64,
}

impl Sanki {
    pub fn of(squares: &[Option<Piece>]) -> Self {
        let set = |letters: &str| -> u64 {
            let has_one = |square: &Option<Piece>| {
                square.is_some_and(|piece| letters.as_bytes().contains(&piece.kind()))
            };
            squares
                .iter()
                .zip(0..64)
                .map(|(square, index)| u64::from(has_one(square)) << index)
                .sum()
        };
        let roles = Board::of(&roles(squares));
        let as_in_chess = Board { kinds: AS_IN_CHESS.map(set), ..roles };
        Self { roles, as_in_chess, fus: set("F"), tokins: set("T"), soldiers: set("S") }
    }

    fn soldiers_beside(&self, side: Side, square: usize) -> u64 {
        (left(1 << square) | right(1 << square)) & self.soldiers & FAR_HALVES[side as usize]
    }
}

impl Attacks for Sanki {
    fn roles(&self) -> &Board {
        &self.roles
    }

    fn attackers(&self, side: Side, square: usize, occupied: u64) -> u64 {
        let own = 1 << square;
        let behind = if side == Side::First { own << 8 } else { own >> 8 };
        // A tokin steps anywhere but diagonally backwards.
        let tokins = REACH[square].king & !pawn_attacks(side, own) & self.tokins;
        let steppers =
            tokins | behind & (self.fus | self.soldiers) | self.soldiers_beside(side, square);
        self.as_in_chess.attackers(side, square, occupied)
            | steppers & self.roles.sides[side as usize] & occupied
    }

    /// A soldier takes sideways, and a fu never takes en passant.
    fn captors(&self, side: Side, passed: usize) -> u64 {
        self.as_in_chess.captors(side, passed)
            | self.soldiers_beside(side, passed) & self.roles.sides[side as usize]
    }
}

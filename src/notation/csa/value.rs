//! The value, and its standard spelling.

use core::fmt;

use crate::game::checks::shogi::SET;
use crate::model::{Piece, Side};
use crate::notation::shogi::{self, Setup};

pub(super) const PIECES: [(&str, &str); 14] = [
    ("K", "OU"),
    ("R", "HI"),
    ("B", "KA"),
    ("G", "KI"),
    ("S", "GI"),
    ("N", "KE"),
    ("L", "KY"),
    ("P", "FU"),
    ("+R", "RY"),
    ("+B", "UM"),
    ("+S", "NG"),
    ("+N", "NK"),
    ("+L", "NY"),
    ("+P", "TO"),
];

pub(crate) struct Csa(pub(super) Setup);

fn sign(side: Side) -> char {
    if side == Side::First { '+' } else { '-' }
}

/// Every line has its line end, as the standard asks.
impl fmt::Display for Csa {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(setup) = self;
        for (rank, number) in setup.squares.chunks(9).zip(1..) {
            write!(f, "P{number}")?;
            for square in rank {
                match *square {
                    Some(piece) => {
                        write!(f, "{}{}", sign(piece.side()), shogi::name(&PIECES, piece))?
                    }
                    None => f.write_str(" * ")?,
                }
            }
            writeln!(f)?;
        }
        for side in Side::BOTH {
            for (&count, (letter, _)) in
                setup.held[side as usize].iter().zip(SET).rev().filter(|(count, _)| **count > 0)
            {
                let item = ["00", shogi::name(&PIECES, Piece::of(letter))].concat();
                writeln!(f, "P{}{}", sign(side), item.repeat(count as usize))?;
            }
        }
        writeln!(f, "{}", sign(setup.turn))
    }
}

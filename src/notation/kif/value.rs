//! The value, and its standard spelling.

use core::fmt;

use super::names::{self, NUMERALS, PIECES};
use crate::game::checks::shogi::SET;
use crate::model::{Piece, Side};
use crate::notation::shogi::{self, Setup};
use crate::prelude::*;

const FRAME: &str = "+---------------------------+";

pub(crate) struct Kif {
    pub(super) setup: Setup,
    /// As in SFEN: 1 more than the moves that have been played.
    pub(super) move_number: Option<u32>,
}

impl Kif {
    fn hand(&self, side: Side) -> String {
        let held = self.setup.held[side as usize].iter().zip(SET).filter(|(count, _)| **count > 0);
        let items = held.map(|(&count, (letter, _))| {
            [shogi::name(&PIECES, Piece::of(letter)), &names::count(count)].concat()
        });
        Some(Vec::from_iter(items).join("\u{3000}"))
            .filter(|items| !items.is_empty())
            .unwrap_or("なし".into())
    }
}

impl fmt::Display for Kif {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(
            f,
            "後手の持駒：{}\n  ９ ８ ７ ６ ５ ４ ３ ２ １\n{FRAME}",
            self.hand(Side::Second)
        )?;
        for (rank, numeral) in self.setup.squares.chunks(9).zip(NUMERALS) {
            f.write_str("|")?;
            for square in rank {
                f.write_str(if square.is_some_and(|piece| piece.side() == Side::Second) {
                    "v"
                } else {
                    " "
                })?;
                f.write_str(square.map_or("・", |piece| shogi::name(&PIECES, piece)))?;
            }
            writeln!(f, "|{numeral}")?;
        }
        write!(f, "{FRAME}\n先手の持駒：{}", self.hand(Side::First))?;
        if let Some(number @ 2..) = self.move_number {
            write!(f, "\n手数＝{}  まで", number - 1)?;
        }
        f.write_str(if self.setup.turn == Side::Second { "\n後手番" } else { "" })
    }
}

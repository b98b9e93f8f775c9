//! The two tables. A code is spelled in the order of the stream, where `c` is 1 for the second player
//! and `p` is 1 for a promoted piece.

use crate::game::checks::shogi::SET;
use crate::model::Piece;

/// For each kind of `SET`: its code on the board, in hand, and out of play.
type Spellings = [[&'static str; 3]; SET.len()];

pub(super) static PSFEN: Table = Table::of(
    "PackedSfen",
    [
        ["111111pc", "111110c", "1111110"],
        ["111110pc", "111100c", "1111010"],
        ["11110c", "1110c", "11011"],
        ["1110pc", "1100c", "11010"],
        ["1101pc", "1010c", "10110"],
        ["1100pc", "1000c", "10010"],
        ["10pc", "00c", "010"],
    ],
);

pub(super) static HCP: Table = Table::of(
    "HuffmanCodedPos",
    [
        ["111111cp", "111111c", "1111010"],
        ["111110cp", "111110c", "1111000"],
        ["11110c", "1110c", "10111"],
        ["1101cp", "1010c", "10110"],
        ["1110cp", "1100c", "11010"],
        ["1100cp", "1000c", "10010"],
        ["10cp", "00c", "010"],
    ],
);

/// The columns of a table.
pub(super) const ON_THE_BOARD: usize = 0;
pub(super) const IN_HAND: usize = 1;
pub(super) const IN_THE_BOX: usize = 2;

#[derive(Clone, Copy)]
pub(super) struct Code {
    /// The first bit of the stream is the lowest.
    pub bits: u8,
    /// 0 where the bits are no code.
    pub length: u8,
    pub kind: u8,
    /// The first player, the second, or else 2 for the box.
    pub owner: u8,
    pub piece: Option<Piece>,
}

pub(super) struct Table {
    pub name: &'static str,
    spellings: Spellings,
    /// The code that the next eight bits start with, on the board and off it.
    pub on_board: [Code; 256],
    pub off_board: [Code; 256],
}

impl Table {
    pub const fn code(
        &self,
        kind: usize,
        column: usize,
        is_second: bool,
        is_promoted: bool,
    ) -> Code {
        let spelling = self.spellings[kind][column].as_bytes();
        let (mut bits, mut piece, mut at) = (0, SET[kind].0 as u16, 0);
        while at < spelling.len() {
            let (bit, mark) = match spelling[at] {
                b'c' => (is_second, (b'a' - b'A') as u16),
                b'p' => (is_promoted, Piece::ENHANCED),
                digit => (digit == b'1', 0),
            };
            (bits, piece, at) = (bits | (bit as u8) << at, piece | (mark * bit as u16), at + 1);
        }
        let owner = if column == IN_THE_BOX { 2 } else { is_second as u8 };
        Code { bits, length: at as u8, kind: kind as u8, owner, piece: Piece::from_bits(piece) }
    }

    const fn of(name: &'static str, spellings: Spellings) -> Self {
        let none = [Code { bits: 0, length: 0, kind: 0, owner: 0, piece: None }; 256];
        let (mut table, mut each) = (Self { name, spellings, on_board: none, off_board: none }, 0);
        // Each kind in each column, for each side, promoted and not.
        while each < SET.len() * 12 {
            let (column, mut later) = (each / 4 % 3, 0);
            let code = table.code(each / 12, column, each % 2 == 1, each / 2 % 2 == 1);
            let codes =
                if column == ON_THE_BOARD { &mut table.on_board } else { &mut table.off_board };
            while later < 256 {
                codes[later | code.bits as usize] = code;
                later += 1 << code.length;
            }
            each += 1;
        }
        table
    }
}

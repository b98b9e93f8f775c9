//! The 256 bits: the turn, the kings' squares, each other square, the hands, and the pieces out of play.

use super::codes::{Code, IN_HAND, IN_THE_BOX, ON_THE_BOARD, Table};
use crate::error::{Error, ErrorCode, Plural, Result};
use crate::game::checks::shogi::SET;
use crate::model::{Piece, Side, State};
use crate::notation::packed::{Packed, fault};
use crate::notation::shogi::{self, SQUARES, Setup};

const BYTES: usize = 32;
const BITS: usize = 8 * BYTES;

/// The bit at which each king's square of seven bits starts, and then the board.
const KINGS: [usize; 2] = [1, 8];
const BOARD: usize = 15;

/// The index of each square, which the stream counts down each file from file 1.
const INDEXES: [u8; SQUARES] = {
    let (mut indexes, mut square) = ([0; SQUARES], 0);
    while square < SQUARES {
        indexes[square] = (square % 9 * 9 + 8 - square / 9) as u8;
        square += 1;
    }
    indexes
};

/// With zeros after it, so that a word can be loaded or stored at any code.
struct Stream([u8; BYTES + 16]);

impl Stream {
    /// At least 57 bits from `at` on.
    fn word(&self, at: usize) -> u64 {
        u64::from_le_bytes(*self.0[at / 8..].first_chunk().expect("there is room after the end"))
            >> (at % 8)
    }

    fn put(&mut self, at: usize, bits: u8) {
        let [low, high] = (u16::from(bits) << (at % 8)).to_le_bytes();
        self.0[at / 8] |= low;
        self.0[at / 8 + 1] |= high;
    }
}

#[cold]
fn fault_at(bit: usize, message: &str) -> Error {
    let byte = (bit / 8).min(BYTES - 1);
    fault(ErrorCode::BadBytes, byte..byte + 1, message)
}

pub(super) fn unpack(bytes: &[u8], table: &Table) -> Result<Setup> {
    if bytes.len() != BYTES {
        let message = format!("a {} has {BYTES} bytes, and this has {}", table.name, bytes.len());
        return Err(fault(ErrorCode::BadBytes, bytes.len().min(BYTES)..bytes.len(), message));
    }
    let (mut stream, mut setup) = (Stream([0; _]), Setup::EMPTY);
    stream.0[..BYTES].copy_from_slice(bytes);
    setup.turn = Side::BOTH[usize::from(bytes[0] & 1)];
    let kings = KINGS.map(|at| (stream.word(at) & 0x7f) as usize);
    for ((king, at), side) in kings.into_iter().zip(KINGS).zip(Side::BOTH) {
        let index = INDEXES
            .get(king)
            .ok_or_else(|| fault_at(at, "a king is missing, or is off the board"))?;
        if setup.squares[usize::from(*index)].replace(Piece::of(side.case(b'K'))).is_some() {
            return Err(fault_at(at, "both kings are on one square"));
        }
    }

    // `place` counts the squares that have no king.
    let (lower, upper) = (kings[0].min(kings[1]), kings[0].max(kings[1]));
    let (mut at, mut place, mut counts) = (BOARD, 0, [0; SET.len()]);
    while place < SQUARES - 2 && at <= BITS {
        let word = stream.word(at);
        // An empty square is a 0. What is left of the word after them must hold a code.
        let empty = (word.trailing_zeros() as usize).min(48).min(SQUARES - 2 - place);
        (at, place) = (at + empty, place + empty);
        if let Code { piece: piece @ Some(_), length, kind, .. } =
            table.on_board[usize::from((word >> empty) as u8)]
            && place < SQUARES - 2
        {
            let square = place + usize::from(place >= lower) + usize::from(place + 1 >= upper);
            setup.squares[usize::from(INDEXES[square])] = piece;
            counts[usize::from(kind)] += 1;
            (at, place) = (at + usize::from(length), place + 1);
        }
    }
    let mut owned = [[0; SET.len()]; 3];
    while at < BITS {
        let Code { length, kind, owner, .. } = table.off_board[usize::from(stream.word(at) as u8)];
        if length == 0 {
            return Err(fault_at(at, &format!("these bits are no code of a {}", table.name)));
        }
        owned[usize::from(owner)][usize::from(kind)] += 1;
        counts[usize::from(kind)] += 1;
        at += usize::from(length);
    }
    if at > BITS || place < SQUARES - 2 {
        return Err(fault_at(
            at,
            &format!("the last code runs past the end, so this is no {}", table.name),
        ));
    }
    if let Some((count, (letter, all))) =
        counts.into_iter().zip(SET).find(|&(count, (_, all))| count != all)
    {
        let message = format!(
            "this has {count} of `{}`, and a {} always has the set's {all}",
            char::from(letter),
            table.name
        );
        return Err(fault(ErrorCode::BadBytes, 0..BYTES, message));
    }
    setup.held = [owned[0], owned[1]];
    Ok(setup)
}

/// Refuses what does not fit in the bits.
pub(super) fn check(setup: &Setup, table: &Table) -> Result<()> {
    let refuse =
        |what| Err(Error::new(ErrorCode::NoEquivalent, format!("a {} has {what}", table.name)));
    for side in Side::BOTH {
        let kings = setup
            .squares
            .iter()
            .filter(|&&square| square == Some(Piece::of(side.case(b'K'))))
            .count();
        if kings != 1 {
            return refuse(format!(
                "one king for each player, and the {side} player has {}",
                Plural(kings, "king")
            ));
        }
    }
    match setup.counts().into_iter().zip(SET).find(|&(count, (_, all))| count as usize > all) {
        Some((count, (letter, all))) => {
            refuse(format!("room for {all} of `{}`, and there are {count}", char::from(letter)))
        }
        None => Ok(()),
    }
}

/// `setup` has passed `check`.
pub(super) fn pack(setup: &Setup, table: &Table) -> Packed {
    let (mut stream, mut at) = (Stream([0; _]), BOARD);
    stream.put(0, setup.turn as u8);
    for (square, index) in (0..).zip(INDEXES) {
        match setup.squares[usize::from(index)].map(|piece| (piece, shogi::kind(piece))) {
            None => at += 1,
            Some((king, None)) => stream.put(KINGS[king.side() as usize], square),
            Some((piece, Some(kind))) => {
                let code = table.code(
                    kind,
                    ON_THE_BOARD,
                    piece.side() == Side::Second,
                    piece.state() == State::Enhanced,
                );
                stream.put(at, code.bits);
                at += usize::from(code.length);
            }
        }
    }
    let counts = setup.counts();
    let boxed = core::array::from_fn(|kind| SET[kind].1 as u32 - counts[kind]);
    for (owned, column, is_second) in [
        (setup.held[0], IN_HAND, false),
        (setup.held[1], IN_HAND, true),
        (boxed, IN_THE_BOX, false),
    ] {
        for (kind, count) in owned.into_iter().enumerate().rev() {
            for code in
                core::iter::repeat_n(table.code(kind, column, is_second, false), count as usize)
            {
                stream.put(at, code.bits);
                at += usize::from(code.length);
            }
        }
    }
    Packed(stream.0[..BYTES].into())
}

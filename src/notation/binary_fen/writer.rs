//! From the value to the bytes, as scalachess writes them.

use super::value::*;
use crate::game::chess::{Grid, double_step};
use crate::model::{Piece, Side};
use crate::notation::packed::Packed;
use crate::ones::ones;

pub(super) fn pack(value: &BinaryFen) -> Packed {
    let (mut packed, is_black) = (Packed::default(), value.turn == Side::Second);
    let (bytes, occupied) = (&mut packed.0, bitboard(value, |_| true));
    bytes.extend_from_slice(&occupied.to_be_bytes());
    let mut codes = ones(occupied).map(|square| code(value, flipped(square)));
    while let Some(low) = codes.next() {
        bytes.push(low | codes.next().unwrap_or(0) << 4);
    }

    // A field is left out if it and all after it say nothing new.
    let ply = 2 * u64::from(value.clocks.move_number.saturating_sub(1)) + u64::from(is_black);
    let has_ply = value.variant != 0
        || ply > 1
        || is_black && bitboard(value, |piece| piece.letter() == 'k') == 0;
    let numbers =
        [(value.clocks.halfmove.into(), has_ply || value.clocks.halfmove > 0), (ply, has_ply)];
    for (mut number, _) in numbers.into_iter().filter(|&(_, is_written)| is_written) {
        while number >= 0x80 {
            bytes.push(number as u8 | 0x80);
            number >>= 7;
        }
        bytes.push(number as u8);
    }
    bytes.extend(Some(value.variant).filter(|&variant| variant != 0));
    if value.variant == THREE_CHECK {
        bytes.push(value.checks[0] | value.checks[1] << 4);
    } else if value.variant == CRAZYHOUSE {
        bytes.extend(
            value.pockets[0].iter().zip(value.pockets[1]).map(|(white, black)| white | black << 4),
        );
        let promoted = Some(bitboard(value, Piece::is_derived)).filter(|&squares| squares != 0);
        bytes.extend(promoted.into_iter().flat_map(u64::to_be_bytes));
    }
    packed
}

fn bitboard(value: &BinaryFen, test: impl Fn(Piece) -> bool) -> u64 {
    (0..64).map(|index| u64::from(value.squares[index].is_some_and(&test)) << flipped(index)).sum()
}

fn code(value: &BinaryFen, index: usize) -> u8 {
    let piece = value.squares[index].expect("the square is occupied");
    let side = piece.side();
    if Grid::of(&value.squares).rank(side, index) == 1
        && value.rights.rooks(side).any(|file| file == index % 8)
    {
        CASTLING_ROOK + side as u8
    } else if value
        .rights
        .en_passant_file
        .is_some_and(|file| double_step(value.turn, file)[0] == index)
    {
        DOUBLE_STEP
    } else if piece.letter() == 'k' && value.turn == Side::Second {
        BLACK_KING_TO_MOVE
    } else {
        PIECES
            .iter()
            .position(|&own| char::from(own) == piece.letter())
            .expect("it is a piece of chess") as u8
    }
}

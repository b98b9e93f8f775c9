//! The castling and en passant fields of chess.

use crate::error::{Error, ErrorCode, Result};
use crate::game::chess::{Rights, behind, castling_king, colour, holding, rank, square_name};
use crate::model::{Piece, Position, Side};
use crate::notation::Token;

pub(super) fn read(
    squares: &[Option<Piece>],
    turn: Side,
    castling: Option<Token<'_>>,
    en_passant: Option<Token<'_>>,
) -> Result<Rights> {
    let mut rights = Rights::default();
    if let Some(field) = castling.filter(|field| field.text != "-") {
        for (at, letter) in (field.start..).zip(field.text.bytes()) {
            let side = Side::of(letter);
            let rook = named_rook(squares, side, letter.to_ascii_uppercase());
            rook.and_then(|rook| rights.add_castling(squares, side, rook)).map_err(|why| {
                let right = field.char_at(at);
                right.error(
                    ErrorCode::BadCastling,
                    format!("{} cannot have the castling right {right}: {why}", colour(side)),
                )
            })?;
        }
    }
    if let Some(field) = en_passant.filter(|field| field.text != "-") {
        let passed_rank = if turn == Side::First { b'6' } else { b'3' };
        let outcome = match *field.text.as_bytes() {
            [file @ b'a'..=b'h', number] if number == passed_rank => rights.add_double_step(
                squares,
                turn,
                rank(!turn, 4).start + usize::from(file - b'a'),
            ),
            _ if turn == Side::First => Err("with White to move, it is on rank 6"),
            _ => Err("with Black to move, it is on rank 3"),
        };
        outcome.map_err(|why| {
            field.error(
                ErrorCode::BadEnPassant,
                format!("{field} cannot be the en passant square: {why}"),
            )
        })?;
    }
    Ok(rights)
}

/// `K` and `Q` are the outermost rook on that side of the king; `A` to `H` are files.
fn named_rook(squares: &[Option<Piece>], side: Side, letter: u8) -> Result<usize, &'static str> {
    let back_rank = rank(side, 1);
    let king = castling_king(squares, side);
    match letter {
        b'K' => holding(squares, king?..back_rank.end, side, b'R')
            .next_back()
            .ok_or("there is no rook on the kingside"),
        b'Q' => holding(squares, back_rank.start..king?, side, b'R')
            .next()
            .ok_or("there is no rook on the queenside"),
        b'A'..=b'H' => Ok(back_rank.start + usize::from(letter - b'A')),
        _ => Err("a right is `K`, `Q` or a rook's file"),
    }
}

/// The rights that a position's marks stand for.
pub(super) fn of(position: &Position) -> Result<Rights> {
    let mut refusal = None;
    let rights = Rights::from_marks(position.squares(), position.turn(), |index, why| {
        let message =
            format!("FEN has no equivalent for the mark on {}: {why}", square_name(index));
        refusal.get_or_insert(Error::new(ErrorCode::NoEquivalent, message));
    });
    refusal.map_or(Ok(rights), Err)
}

/// X-FEN: `K` or `Q` where that names the rook, and else its file. Empty if there are no rights.
pub(super) fn castling_field(rights: Rights, squares: &[Option<Piece>]) -> String {
    // From h1 back to a8 is the order of `KQkq`.
    let rooks: Vec<usize> = rights.rooks().collect();
    let letter = |&rook: &usize| {
        let side = if rook < 8 { Side::Second } else { Side::First };
        let outermost =
            b"KQ".iter().copied().find(|&wing| named_rook(squares, side, wing) == Ok(rook));
        char::from(side.case(outermost.unwrap_or(b'A' + (rook % 8) as u8)))
    };
    rooks.iter().rev().map(letter).collect()
}

pub(super) fn en_passant_field(rights: Rights, turn: Side) -> String {
    rights.stepped.map(|pawn| square_name(behind(!turn, pawn, 1))).unwrap_or_default()
}

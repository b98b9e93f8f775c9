//! The castling and en passant fields of chess.

use crate::error::{Error, ErrorCode, Result};
use crate::game::chess::{BackRank, Rights, behind, colour, rank, square_name};
use crate::model::{Piece, Position, Side};
use crate::syntax::Token;

pub(super) fn read(
    squares: &[Option<Piece>],
    turn: Side,
    castling: Option<Token<'_>>,
    en_passant: Option<Token<'_>>,
) -> Result<Rights> {
    let mut rights = Rights::default();
    if let Some(field) = castling.filter(|field| field.text != "-") {
        let back_ranks = [BackRank::of(squares, Side::First), BackRank::of(squares, Side::Second)];
        for (at, letter) in (field.start..).zip(field.text.bytes()) {
            let side = Side::of(letter);
            let back = back_ranks[side as usize];
            back.and_then(|back| rights.add_castling(back, back.rook(letter)?)).map_err(|why| {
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
        let back = BackRank::of(squares, side);
        let names_it = |&wing: &u8| back.and_then(|back| back.rook(wing)) == Ok(rook);
        let outermost = b"KQ".iter().copied().find(names_it);
        char::from(side.case(outermost.unwrap_or(b'A' + (rook % 8) as u8)))
    };
    rooks.iter().rev().map(letter).collect()
}

pub(super) fn en_passant_field(rights: Rights, turn: Side) -> String {
    rights.stepped.map(|pawn| square_name(behind(!turn, pawn, 1))).unwrap_or_default()
}

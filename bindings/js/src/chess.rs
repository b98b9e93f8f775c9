//! The chess view. Its bitboards are in the order of the pieces, and then castling, en passant and promotion.

use feen::Chess;

use crate::reply::{Reply, Result};
use crate::request::{Request, side};

/// The first field has the pockets' counts if there are any, and the second the turn.
pub fn give<'a>(chess: &Chess, reply: &'a mut Reply) -> &'a mut Reply {
    let (pieces, others) = reply.bitboards.split_at_mut(12);
    pieces.copy_from_slice(chess.pieces.as_flattened());
    others.copy_from_slice(&[chess.castling_rooks, chess.en_passant, chess.promoted]);
    let counts =
        || Vec::from_iter(chess.pockets.as_flattened().iter().map(u8::to_string)).join(" ");
    reply.optional((chess.pockets != [[0; 6]; 2]).then(counts)).add(chess.turn)
}

/// JavaScript has checked how many numbers there are.
pub fn take(request: &Request<'_>) -> Result<Chess> {
    let (mut chess, bitboards) = (Chess::default(), request.numbers("bitboard")?);
    chess.pieces.as_flattened_mut().copy_from_slice(&bitboards[..12]);
    [chess.castling_rooks, chess.en_passant, chess.promoted] = [12, 13, 14].map(|at| bitboards[at]);
    chess.pockets.as_flattened_mut().copy_from_slice(&request.numbers("pocket")?);
    chess.turn = side(request.string("turn"))?;
    Ok(chess)
}

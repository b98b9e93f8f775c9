//! The checks of shogi.

use super::inspection::Inspection;
use crate::error::ErrorCode;
use crate::model::{Piece, Side, State};
use crate::syntax::Place;

/// How many of each kind a set has. Kings are counted with every game's.
pub(crate) const SET: [(u8, usize); 7] =
    [(b'R', 2), (b'B', 2), (b'G', 4), (b'S', 4), (b'N', 4), (b'L', 4), (b'P', 18)];

pub(super) fn check(inspection: &mut Inspection<'_>, has_its_size: bool) {
    inspection.set(SET, Piece::kind);
    if has_its_size {
        squares(inspection);
    }
}

/// A player with no king is a finding only if the other has none either.
pub(super) fn tsume_kings(inspection: &mut Inspection<'_>) {
    let has_one = |king| inspection.position.pieces().any(|(_, piece)| piece.letter() == king);
    let [first, second] = ['K', 'k'].map(has_one);
    inspection.kings([b'K'; 2], [first.into(), (second || !first).into()]);
}

fn squares(inspection: &mut Inspection<'_>) {
    let mut files_with_pawns = [[false; 10]; 2];
    for (index, piece) in
        inspection.position.pieces().filter(|(_, piece)| piece.state() == State::Normal)
    {
        let (row, file) = (index / 9, 9 - index % 9);
        if piece.kind() == b'P'
            && core::mem::replace(&mut files_with_pawns[piece.side() as usize][file], true)
        {
            let message =
                format!("the {} player has two unpromoted pawns on file {file}", piece.side());
            inspection.report(ErrorCode::TwoPawnsOnFile, Place::Square(index), message);
        }
        let ranks_ahead = if piece.side() == Side::First { row } else { 8 - row };
        if matches!((piece.kind(), ranks_ahead), (b'P' | b'L', 0) | (b'N', 0 | 1)) {
            let square = inspection.name(index);
            let message = format!("`{piece}` on {square} could never move: it must have promoted");
            inspection.report(ErrorCode::ImmobilePiece, Place::Square(index), message);
        }
    }
}

pub(super) fn marks(inspection: &mut Inspection<'_>) {
    for (index, piece) in inspection.position.pieces() {
        let (code, why) = match (piece.kind(), piece.state()) {
            (b'K' | b'G', State::Enhanced) => (ErrorCode::ImpossibleMark, "it does not promote"),
            (kind, state)
                if kind != b'K' && (piece.is_terminal() || state == State::Diminished) =>
            {
                (ErrorCode::ImpossibleMark, "only a king has `^` or `-`")
            }
            _ => continue,
        };
        let message = format!("`{}` cannot be: {why}", inspection.spell(piece));
        inspection.report(code, Place::Square(index), message);
    }
}

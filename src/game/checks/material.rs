//! No more material than promotions allow: each piece beyond those of the start has cost a pawn.

use super::inspection::{Inspection, Place};
use crate::error::{ErrorCode, Plural};
use crate::game::chess::{KINDS, LIGHT_SQUARES, colour};
use crate::game::rules::Army;
use crate::model::{Piece, Side};

pub(super) fn of_one_side(inspection: &mut Inspection<'_>, side: Side, army: &Army) {
    let count = |kind, light| count(inspection, side, kind, light);
    let beyond = |&(kind, own): &(u8, usize)| match kind {
        // A bishop keeps to its colour.
        b'B' => {
            [true, false].map(|light| count(kind, Some(light)).saturating_sub(own / 2)).iter().sum()
        }
        _ => count(kind, None).saturating_sub(own),
    };
    let (pawns, promoted) = (count(b'P', None), army.officers.iter().map(beyond).sum::<usize>());
    if pawns + promoted > army.pawns {
        let kind =
            army.officers.iter().rfind(|kind| beyond(kind) > 0).map_or(b'P', |&(kind, _)| kind);
        let (_, place) = inspection.count(|_, piece| (piece.kind(), piece.side()) == (kind, side));
        report(inspection, place, &format!("{} has", colour(side)), [pawns, promoted], army);
    }
}

/// A side's pieces of one kind: all that can be played, or those on squares of one colour.
#[inline(always)]
fn count(inspection: &Inspection<'_>, side: Side, kind: u8, light: Option<bool>) -> usize {
    let rules = inspection.game.rules();
    if let Some((board, kind)) =
        inspection.board.as_ref().zip(KINDS.iter().position(|&own| own == kind))
        && !rules.has_pockets
    {
        let squares = light.map_or(!0, |light| if light { LIGHT_SQUARES } else { !LIGHT_SQUARES });
        return (board.pieces(side, kind) & squares).count_ones() as usize;
    }
    let files = inspection.position.squares().len() / 8;
    let is_there = |place| match place {
        Place::Square(index) => {
            light.is_none_or(|light| light == (index / files + index % files).is_multiple_of(2))
        }
        _ => light.is_none() && rules.has_pockets,
    };
    inspection
        .count(|place, piece| (piece.kind(), piece.side()) == (kind, side) && is_there(place))
        .0
}

/// A promoted piece may have its mark or not.
pub(super) fn of_both_sides(inspection: &mut Inspection<'_>, army: &Army) {
    let (mut counts, mut marked) = ([0_usize; 128], 0);
    for (_, piece, count) in inspection.all_pieces() {
        *(if piece.is_derived() { &mut marked } else { &mut counts[usize::from(piece.kind())] }) +=
            count;
    }
    let beyond = |&(kind, own): &(u8, usize)| counts[usize::from(kind)].saturating_sub(own);
    let (pawns, promoted) =
        (counts[usize::from(b'P')], marked + army.officers.iter().map(beyond).sum::<usize>());
    if pawns + promoted > army.pawns {
        let kind =
            army.officers.iter().rfind(|kind| beyond(kind) > 0).map_or(b'P', |&(kind, _)| kind);
        let (_, place) = inspection.count(|_, piece: Piece| piece.kind() == kind);
        report(inspection, place, "the players have", [pawns, promoted], army);
    }
}

#[cold]
fn report(
    inspection: &mut Inspection<'_>,
    place: Place,
    who: &str,
    [pawns, promoted]: [usize; 2],
    army: &Army,
) {
    let message = format!(
        "{who} {} and {} that only promotion can give, but started with {}",
        Plural(pawns, "pawn"),
        Plural(promoted, "piece"),
        Plural(army.pawns, "pawn"),
    );
    inspection.report(ErrorCode::TooMuchMaterial, place, message);
}

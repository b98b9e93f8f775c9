//! No more material than promotions allow: each piece beyond those of the start has cost a pawn.

use super::inspection::{Inspection, Place};
use crate::error::{ErrorCode, Plural};
use crate::game::chess::{BISHOP, LIGHT_SQUARES, PAWN, colour};
use crate::game::rules::Army;
use crate::model::{Piece, Side};

/// The pieces of one side, or of both.
#[derive(Default)]
struct Tally {
    /// By `Army::KINDS`.
    kinds: [u32; 8],
    /// The bishops on dark squares and on light ones, in a game where they keep to them.
    bishops: [u32; 2],
    /// Those that are marked as promoted. One that is not may be promoted all the same.
    marked: u32,
}

/// `side` is `None` where pieces change sides.
#[inline(always)]
pub(super) fn check(inspection: &mut Inspection<'_>, side: Option<Side>, Army(army): &Army) {
    let mut tally = Tally::default();
    match (&inspection.board, side) {
        (Some(board), Some(side)) if !inspection.game.rules().has_pockets => {
            for kind in 0..board.kinds.len() {
                tally.kinds[kind] = board.pieces(side, kind).count_ones();
            }
            let light = (board.pieces(side, BISHOP) & LIGHT_SQUARES).count_ones();
            tally.bishops = [tally.kinds[BISHOP] - light, light];
        }
        _ => tally = one_by_one(inspection, side),
    }
    let mut beyond = [0; 8];
    for kind in PAWN + 1..beyond.len() {
        beyond[kind] = tally.kinds[kind].saturating_sub(army[kind]);
    }
    let [dark, light] = tally.bishops.map(|count| count.saturating_sub(army[BISHOP] / 2));
    beyond[BISHOP] = beyond[BISHOP].max(dark + light);
    let (pawns, promoted) = (tally.kinds[PAWN], tally.marked + beyond.iter().sum::<u32>());
    if pawns + promoted > army[PAWN] {
        let kind = Army::KINDS[beyond.iter().rposition(|&count| count > 0).unwrap_or(PAWN)];
        report(inspection, side, kind, [pawns, promoted, army[PAWN]]);
    }
}

fn one_by_one(inspection: &Inspection<'_>, side: Option<Side>) -> Tally {
    let (rules, files, mut tally) =
        (inspection.game.rules(), inspection.position.squares().len() / 8, Tally::default());
    for (place, piece, count) in
        inspection.all_pieces().filter(|&(place, piece, _)| counts(inspection, side, place, piece))
    {
        let kind = Army::KINDS
            .iter()
            .position(|&kind| kind == piece.kind() && rules.letters.contains(kind as char));
        match kind {
            _ if piece.is_derived() && rules.has_pockets => tally.marked += count as u32,
            Some(kind) => tally.kinds[kind] += count as u32,
            None => {}
        }
        if let (Some(BISHOP), Place::Square(index), Some(_)) = (kind, place, side) {
            tally.bishops[usize::from((index / files + index % files).is_multiple_of(2))] += 1;
        }
    }
    tally
}

/// In a game with no pockets, what is in hand has been captured.
fn counts(inspection: &Inspection<'_>, side: Option<Side>, place: Place, piece: Piece) -> bool {
    side.is_none_or(|side| side == piece.side())
        && (matches!(place, Place::Square(_)) || inspection.game.rules().has_pockets)
}

/// The finding is at the last piece of `kind`.
#[cold]
fn report(inspection: &mut Inspection<'_>, side: Option<Side>, kind: u8, numbers: [u32; 3]) {
    let (_, place) = inspection
        .count(|place, piece| piece.kind() == kind && counts(inspection, side, place, piece));
    let who = side.map_or("the players have".into(), |side| format!("{} has", colour(side)));
    let [pawns, promoted, at_first] = numbers.map(|number| number as usize);
    let (pawns, promoted, at_first) =
        (Plural(pawns, "pawn"), Plural(promoted, "piece"), Plural(at_first, "pawn"));
    let message = format!(
        "{who} {pawns} and {promoted} that only promotion can give, but started with {at_first}"
    );
    inspection.report(ErrorCode::TooMuchMaterial, place, message);
}

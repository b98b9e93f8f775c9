//! No more material than promotions allow: each piece beyond those of the start has cost a pawn.

use super::inspection::Inspection;
use crate::error::{ErrorCode, Plural};
use crate::game::chess::{BISHOP, KINDS, PAWN, colour};
use crate::game::rules::Army;
use crate::model::{Piece, Side};
use crate::syntax::Place;

/// The pieces of one side, or of both.
#[derive(Default)]
pub(super) struct Tally {
    /// By `Army::KINDS`.
    pub kinds: [u32; 8],
    /// The bishops on dark squares and on light ones, in a game where they keep to them.
    pub bishops: [u32; 2],
    /// How many pieces are marked as promoted. One that is not may be promoted all the same.
    pub marked: u32,
}

impl Tally {
    /// Whether an army of chess's six kinds has no excess.
    #[inline(always)]
    pub fn is_within(&self, army: &Army) -> bool {
        // Most positions have no more of any kind than the start, and that is quicker to see.
        let has_no_more = (0..KINDS.len())
            .fold(true, |all, kind| all & (self.kinds[kind] <= army.0[kind]))
            & (self.bishops[0].max(self.bishops[1]) <= army.0[BISHOP] / 2);
        has_no_more && self.marked == 0 || self.excess(army).is_none()
    }

    /// If there is too much: a kind that there are too many of, and how many pieces must have been pawns.
    #[inline(never)]
    pub fn excess(&self, Army(army): &Army) -> Option<(u8, u32)> {
        let mut beyond = [0; 8];
        for kind in PAWN + 1..beyond.len() {
            beyond[kind] = self.kinds[kind].saturating_sub(army[kind]);
        }
        let [dark, light] = self.bishops.map(|count| count.saturating_sub(army[BISHOP] / 2));
        beyond[BISHOP] = beyond[BISHOP].max(dark + light);
        let promoted = self.marked + beyond.iter().sum::<u32>();
        let kind = || Army::KINDS[beyond.iter().rposition(|&count| count > 0).unwrap_or(PAWN)];
        (self.kinds[PAWN] + promoted > army[PAWN]).then(|| (kind(), promoted))
    }
}

/// `side` is `None` where pieces change sides.
pub(super) fn check(inspection: &mut Inspection<'_>, side: Option<Side>, army: &Army) {
    let tally = tally(inspection, side);
    if let Some((kind, promoted)) = tally.excess(army) {
        report(inspection, side, kind, [tally.kinds[PAWN], promoted, army.0[PAWN]]);
    }
}

fn tally(inspection: &Inspection<'_>, side: Option<Side>) -> Tally {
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

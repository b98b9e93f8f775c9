//! Castling and en passant, in the notations that have them beside the board.

use crate::error::{Advice, Error, ErrorCode, Result};
use crate::game::Rules;
use crate::game::chess::{Grid, Rights};
use crate::model::Position;
use crate::note::{Note, Notes};
use crate::options::Options;

/// Refuses a right that is well spelled and cannot be true, unless the reading is lenient.
pub(super) fn reject_or_drop_right(
    error: Error,
    options: &Options,
    notes: &mut Notes,
) -> Result<()> {
    if !options.lenient {
        return Err(error.adding("a lenient reading drops it", Advice::Lenient));
    }
    notes.add(Note::RightsDropped);
    Ok(())
}

/// The rights that a position's marks stand for.
pub(super) fn of(
    position: &Position,
    rules: &Rules,
    notation: &str,
    options: &Options,
    notes: &mut Notes,
) -> Result<Rights> {
    let (grid, mut refusal) = (Grid::of(position.squares()), None);
    let rights = Rights::from_marks(grid, position.turn(), rules, |index, why| {
        let message =
            format!("{notation} has no equivalent for the mark on {}: {why}", grid.name(index));
        refusal.get_or_insert(Error::new(ErrorCode::NoEquivalent, message));
    });
    refusal.map_or(Ok(()), |error| reject_or_drop_right(error, options, notes)).map(|()| rights)
}

//! Castling and en passant, in the notations that have them beside the board.

use crate::error::{Advice, Error, ErrorCode, Result};
use crate::game::Rules;
use crate::game::chess::{Grid, Rights};
use crate::model::{Position, Side};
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
    let mut rights = Rights::from_marks(grid, position.turn(), rules, |index, why| {
        let message =
            format!("{notation} has no equivalent for the mark on {}: {why}", grid.name(index));
        refusal.get_or_insert(Error::new(ErrorCode::NoEquivalent, message));
    });
    refusal.map_or(Ok(()), |error| reject_or_drop_right(error, options, notes))?;
    rights.en_passant_file = rights.en_passant_file.or(options.double_step);
    apply_en_passant(&mut rights, grid, rules, position.turn(), options, notes);
    Ok(rights)
}

/// Drops a double step that the option `en_passant` does not keep.
pub(super) fn apply_en_passant(
    rights: &mut Rights,
    grid: Grid<'_>,
    rules: &Rules,
    turn: Side,
    options: &Options,
    notes: &mut Notes,
) {
    let Some(convention) = options.en_passant else { return };
    let dropped =
        rights.en_passant_file.take_if(|file| !convention.keeps(grid, rules, turn, *file));
    notes.add_if(dropped.is_some(), Note::EnPassantDropped);
}

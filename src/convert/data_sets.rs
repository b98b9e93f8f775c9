//! Reading and converting with a mirror or a swap on the way, for the command and the Python package.

use super::source::{read_into, with_source};
use super::{Notation, convert};
use crate::error::Result;
use crate::game::Symmetries;
use crate::model::Position;
use crate::note::{Noted, Notes};
use crate::options::Options;

/// `Position::read_into`, and then the symmetries that `change` asks for.
/// After a failure, `position` holds no valid position.
#[inline]
pub fn read_changed(
    position: &mut Position,
    text: &[u8],
    from: Option<Notation>,
    options: &Options,
    change: impl FnOnce(&Position) -> Symmetries,
) -> Result<Notes> {
    let Noted { value: (_, details), mut notes } = read_into(position, text, from, options)?;
    let change = change(position);
    change
        .apply(position, details.game, options, &mut notes)
        .map_err(|error| error.at(0..text.len()))?;
    Ok(notes)
}

/// `convert`, with the position mirrored or its sides swapped on the way.
pub fn convert_changed(
    text: &[u8],
    from: Option<Notation>,
    to: Notation,
    change: Symmetries,
    options: &Options,
) -> Result<Noted<String>> {
    if change == Symmetries::default() {
        return convert(text, from, to, options);
    }
    options.collect_notes(|notes| {
        with_source(text, from, options, notes, |text, from, options, notes| {
            if from == to {
                return to.data_set_codec().rewrite_changed(text, change, options, notes);
            }
            let mut position = Position::unfilled();
            let game = from.codec().read(&mut position, text, options, notes)?.game;
            change
                .apply(&mut position, game, options, notes)
                .and_then(|()| to.codec().write(&position, options, notes))
                .map_err(|error| error.at(0..text.len()))
        })
    })
}

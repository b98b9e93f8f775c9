//! Reading and converting with a mirror or a swap on the way, for the command and the Python package.

use std::marker::PhantomData;

use super::source::{read_into, with_source};
use super::{Notation, convert};
use crate::error::{Error, Result};
use crate::game::Symmetries;
use crate::model::Position;
use crate::notation::record::{self, Record};
use crate::note::{Note, Noted, Notes};
use crate::options::Options;

/// What these need of a notation. It is apart from `Codec`, whose methods are all linked into libfeen.
pub(super) trait DataSetCodec {
    /// Converts the notation to itself, with a change. All else that can be kept is.
    fn rewrite_changed(
        &self,
        text: &str,
        change: Symmetries,
        options: &Options,
        notes: &mut Notes,
    ) -> Result<String>;
    fn identity_text(&self, text: &str, options: &Options) -> Result<String>;
}

impl<R: Record> DataSetCodec for PhantomData<R> {
    fn rewrite_changed(
        &self,
        text: &str,
        change: Symmetries,
        options: &Options,
        notes: &mut Notes,
    ) -> Result<String> {
        let (source, whole) = (R::read(text, options, notes)?, 0..text.len());
        let (game, clocks) = (options.game.or(source.game()), source.clocks().or(options.clocks));
        let mut rewritten = || {
            let mut position = record::to_position(&source, options, notes)?;
            change.apply(&mut position, game, options, notes)?;
            let options = Options { game, clocks, ..options.clone() };
            let mut result: R = record::from_position(&position, &options, notes)?;
            result.take_fields(&source, change, notes);
            Ok(result.to_string())
        };
        let result = rewritten().map_err(|error: Error| error.or_at(whole))?;
        // The clocks have been kept, and styles were assumed only on the way.
        notes.remove(Note::ClocksDropped);
        notes.remove(Note::StylesAssumed);
        Ok(result)
    }

    fn identity_text(&self, text: &str, options: &Options) -> Result<String> {
        R::read(text, options, &mut Notes::default()).map(R::identity_text)
    }
}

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

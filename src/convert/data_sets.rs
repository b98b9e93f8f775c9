//! What the command and the Python package do to whole sets of positions.

use std::collections::HashSet;
use std::hash::{BuildHasher, BuildHasherDefault, Hasher, RandomState};

use super::source::{read_into, with_source};
use super::{Notation, convert};
use crate::error::Result;
use crate::game::Symmetries;
use crate::model::Position;
use crate::notation::feen;
use crate::note::{Note, Noted, Notes};
use crate::options::Options;

/// `Position::read_into`, and then the symmetries that `change` asks for.
/// After a failure, `position` is fit only to be filled again.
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
    options.noting(|notes| {
        with_source(text, from, options, notes, |text, from, options, notes| {
            if from == to {
                return to.codec().rewrite_changed(text, change, options, notes);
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

/// A hash of 128 bits that stands for a position.
pub type Key = u128;

/// Gives equal keys to texts of the same position. Its hashes are seeded at random, so no input
/// can be made to collide.
#[derive(Default)]
pub struct Keys([RandomState; 2]);

impl Keys {
    /// That of the position after `change`, with the notes of reading it.
    pub fn of(
        &self,
        text: &[u8],
        from: Option<Notation>,
        change: Symmetries,
        options: &Options,
    ) -> Result<(Key, Notes)> {
        let mut halves = self.0.each_ref().map(RandomState::build_hasher);
        let mut add = |bytes: &[u8]| halves.iter_mut().for_each(|half| half.write(bytes));
        let mut position = Position::unfilled();
        let read = read_changed(&mut position, text, from, options, |_| change);
        if read.is_ok() {
            feen::write(&position, position.styles, &mut add);
        }
        // A text may have more than its position, or have none: FEEN has no count of checks, and no duck.
        if read.as_ref().map_or(true, |notes| notes.contains(Note::FieldsDropped)) {
            let essence = |text: &str, from: Notation, options: &Options, _: &mut Notes| {
                from.codec().essence(text, options)
            };
            add(with_source(text, from, options, &mut Notes::default(), essence)?.as_bytes());
        }
        let [high, low] = halves.map(|half| Key::from(half.finish()));
        Ok((high << 64 | low, read.unwrap_or_default()))
    }
}

/// The keys that have been met, in 39 bytes each at the most.
///
/// A table that doubles holds its old slots and its new ones at once. So there are many small
/// tables, which double one at a time.
pub struct Seen(Vec<HashSet<Key, BuildHasherDefault<LowBits>>>);

impl Default for Seen {
    fn default() -> Self {
        Self(vec![HashSet::default(); 1 << u8::BITS])
    }
}

impl Seen {
    /// Whether this is the first time that the key is met.
    pub fn insert(&mut self, key: Key) -> bool {
        self.0[usize::from(key.to_be_bytes()[0])].insert(key)
    }
}

/// A key is a hash already.
#[derive(Default)]
struct LowBits(u64);

impl Hasher for LowBits {
    fn write(&mut self, _: &[u8]) {
        unreachable!("only keys are hashed");
    }

    fn write_u128(&mut self, key: Key) {
        self.0 = key as u64;
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

//! Tells which texts are of one position.

use std::collections::HashSet;
use std::hash::{BuildHasher, BuildHasherDefault, Hasher, RandomState};

use crate::convert::source::with_source;
use crate::convert::{Conversion, Reading, read};
use crate::error::Result;
use crate::feen;
use crate::game::Game;
use crate::model::Position;
use crate::notation::Notation;
use crate::note::{Note, Noted, Notes};
use crate::options::Options;
use crate::prelude::*;
use crate::syntax::writer::Sink;

/// A hash of 128 bits that stands for a position.
type Key = u128;

/// Gives equal keys to texts of the same position. Its hashes are seeded at random, so no input
/// can be made to collide.
#[derive(Default)]
pub struct Keys([RandomState; 2]);

impl Keys {
    /// The key of the position that `conversion` would write, and the notes of reading it.
    pub fn of(
        &self,
        text: &[u8],
        conversion: Conversion,
        options: &Options,
    ) -> Result<(Key, Notes)> {
        let Conversion { from, change, .. } = conversion;
        let read = read(text, from, options).and_then(
            |Reading { mut position, game, mut notes, .. }| {
                change.apply(&mut position, game, options, &mut notes).map(|()| (position, notes))
            },
        );
        let (position, notes) = read.ok().unzip();
        let mut more = String::new();
        // A text may have more than its position, or have none: FEEN has no count of checks, and no duck.
        if notes.is_none_or(|notes| notes.contains(Note::FieldsDropped)) {
            let identity_text = |text: &str, from: Notation, options: &Options, _: &mut Notes| {
                from.identity_text(text, options)
            };
            more = with_source(text, from, options, &mut Notes::default(), identity_text)?;
        }
        Ok((self.hash(position.as_ref(), &more), notes.unwrap_or_default()))
    }

    /// Runs `conversion`, and gives the key too. A common text is read only once for both.
    pub fn converting(
        &self,
        text: &[u8],
        conversion: Conversion,
        options: &Options,
        sink: Sink<'_>,
    ) -> Result<(Key, Noted<Option<Game>>)> {
        let mut key = None;
        let see = |position: &Position| key = Some(self.hash(Some(position), ""));
        let converted = conversion.run_showing(text, options, sink, see)?;
        match key {
            Some(key) => Ok((key, converted)),
            None => Ok((self.of(text, conversion, options)?.0, converted)),
        }
    }

    fn hash(&self, position: Option<&Position>, more: &str) -> Key {
        let mut halves = self.0.each_ref().map(RandomState::build_hasher);
        let mut add = |bytes: &[u8]| halves.iter_mut().for_each(|half| half.write(bytes));
        position.inspect(|position| feen::writer::write(position, position.styles, &mut add));
        if !more.is_empty() {
            add(more.as_bytes());
        }
        let [high, low] = halves.map(|half| Key::from(half.finish()));
        high << 64 | low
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

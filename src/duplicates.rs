//! Tells which texts are of one position.

use std::collections::HashSet;
use std::hash::{BuildHasher, BuildHasherDefault, Hasher, RandomState};

use crate::convert::source::with_source;
use crate::convert::{Conversion, Reading, read};
use crate::error::Result;
use crate::feen;
use crate::notation::Notation;
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::prelude::*;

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
        let mut halves = self.0.each_ref().map(RandomState::build_hasher);
        let mut add = |bytes: &[u8]| halves.iter_mut().for_each(|half| half.write(bytes));
        let read = read(text, from, options).and_then(
            |Reading { mut position, game, mut notes, .. }| {
                change.apply(&mut position, game, options, &mut notes)?;
                feen::writer::write(&position, position.styles, &mut add);
                Ok(notes)
            },
        );
        // A text may have more than its position, or have none: FEEN has no count of checks, and no duck.
        if read.as_ref().map_or(true, |notes| notes.contains(Note::FieldsDropped)) {
            let identity_text = |text: &str, from: Notation, options: &Options, _: &mut Notes| {
                from.identity_text(text, options)
            };
            add(with_source(text, from, options, &mut Notes::default(), identity_text)?.as_bytes());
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

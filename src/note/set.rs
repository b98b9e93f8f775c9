use std::fmt;

use super::Note;
use crate::ones::ones;

/// A set of [`Note`]s.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Notes(u64);

impl Notes {
    /// Whether nothing was lost, assumed or repaired.
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// Whether `note` is in the set.
    pub const fn contains(self, note: Note) -> bool {
        self.0 & note.number() != 0
    }

    /// The notes, in the order of their numbers.
    #[inline]
    pub fn iter(self) -> impl Iterator<Item = Note> {
        ones(self.0).map(|place| Note::ALL[place])
    }

    #[cfg(feature = "capi")]
    pub(crate) const fn bits(self) -> u64 {
        self.0
    }

    pub(crate) fn add(&mut self, note: Note) {
        self.0 |= note.number();
    }

    pub(crate) fn remove(&mut self, note: Note) {
        self.0 &= !note.number();
    }

    pub(crate) fn add_all(&mut self, others: Self) {
        self.0 |= others.0;
    }

    pub(crate) fn add_if(&mut self, condition: bool, note: Note) {
        if condition {
            self.add(note);
        }
    }
}

// A note's bit is its place in the table.
const _: () = assert!(Note::ALL[Note::ALL.len() - 1].number() == 1 << (Note::ALL.len() - 1));

impl fmt::Debug for Notes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}

/// A result, with what was lost, assumed or repaired on the way to it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Noted<T> {
    /// The result.
    pub value: T,
    /// Empty if the result is exact.
    pub notes: Notes,
}

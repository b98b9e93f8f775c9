use core::fmt;
use core::ops::BitOr;

use super::Note;

/// A set of [`Note`]s.
///
/// ```
/// let reading = feen::read("4k3/8/8/8/8/8/8/4K3 w - - 3 40", None, &feen::Options::new())?;
/// for note in reading.notes {
///     assert_eq!(note.name(), "clocks-dropped");
/// }
/// # Ok::<(), feen::Error>(())
/// ```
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
        self.into_iter()
    }

    pub(crate) const fn bits(self) -> u64 {
        self.0
    }

    pub(crate) fn add(&mut self, note: Note) {
        self.0 |= note.number();
    }

    pub(crate) fn remove(&mut self, note: Note) {
        self.0 &= !note.number();
    }

    pub(crate) fn add_if(&mut self, condition: bool, note: Note) {
        if condition {
            self.add(note);
        }
    }
}

/// An iterator over [`Notes`], in the order of their numbers.
#[derive(Clone, Debug)]
pub struct NotesIter(Notes);

impl Iterator for NotesIter {
    type Item = Note;

    #[inline]
    fn next(&mut self) -> Option<Note> {
        // An empty set has 64 trailing zeros, which is past the table's end.
        let note = *Note::ALL.get(self.0.0.trailing_zeros() as usize)?;
        self.0.remove(note);
        Some(note)
    }
}

impl IntoIterator for Notes {
    type Item = Note;
    type IntoIter = NotesIter;

    fn into_iter(self) -> NotesIter {
        NotesIter(self)
    }
}

impl IntoIterator for &Notes {
    type Item = Note;
    type IntoIter = NotesIter;

    fn into_iter(self) -> NotesIter {
        NotesIter(*self)
    }
}

impl FromIterator<Note> for Notes {
    fn from_iter<I: IntoIterator<Item = Note>>(notes: I) -> Self {
        Self(notes.into_iter().fold(0, |bits, note| bits | note.number()))
    }
}

/// The union of two sets.
impl BitOr for Notes {
    type Output = Self;

    fn bitor(self, others: Self) -> Self {
        Self(self.0 | others.0)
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

//! What was lost, assumed or repaired on the way to a result.

mod kinds;
mod set;

pub use kinds::Note;
pub use set::{Noted, Notes, NotesIter};

//! How far a position reaches.

use crate::notation::{Ending, Notation};

/// The position at the start of a text. The offsets count in the text as it was pasted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Extent {
    pub board_end: usize,
    /// Where its last sound field ends.
    pub fields_end: usize,
    /// Where it ends, with whatever after its fields can only be a damaged part of it.
    pub end: usize,
    pub ending: Ending,
    /// The notation that has the most of its fields; `None` for a board alone.
    pub notation: Option<Notation>,
    /// Whether its last words could as well be prose.
    pub is_doubtful: bool,
}

impl Extent {
    pub fn new(board_end: usize, end: usize, ending: Ending, notation: Option<Notation>) -> Self {
        Self { board_end, fields_end: end, end, ending, notation, is_doubtful: false }
    }

    /// Whether the fields after the board are unlikely to be prose. Expanded FEEN's one field could be.
    pub fn has_telling_fields(self) -> bool {
        self.notation.is_some_and(|notation| notation != Notation::Expanded)
    }
}

/// What the first field of a position is taken to be.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Board {
    /// A position is expected here, so its board is the whole first word, with any glyphs or damage.
    Word,
    /// In prose, a board has only the characters of FEN and FEEN.
    Plain,
}

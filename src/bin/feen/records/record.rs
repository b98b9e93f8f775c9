use std::borrow::Cow;
use std::ops::Range;

use feen::{Game, Notation, Options};

use crate::bytes::Source;

/// One position to work on.
pub struct Record<'a> {
    pub source: &'a Source,
    pub line: u64,
    /// The whole line, and the position's place in it: all of it, unless it is a tag's value.
    pub context: &'a str,
    pub span: Range<usize>,
    /// The number of characters before the position.
    pub indent: usize,
    /// The game that the tags beside it name.
    pub game: Option<Game>,
    /// The line's bytes in its file, if the position is the whole line.
    pub bytes: Option<Range<u64>>,
}

impl Record<'_> {
    pub fn text(&self) -> &str {
        &self.context[self.span.clone()]
    }

    /// The notation to read it in, if `named` or if detection would go wrong: a short FEN can
    /// pass for Expanded FEEN, but not in a FEN tag.
    pub fn notation(&self, named: Option<Notation>) -> Option<Notation> {
        let is_misleading = || {
            self.bytes.is_none()
                && feen::detect(self.text(), &Options::new()) == Ok(Notation::Expanded)
        };
        named.or_else(|| is_misleading().then_some(Notation::Fen))
    }

    /// The options with this record's own game, if it has one.
    pub fn options<'a>(&self, options: &'a Options) -> Cow<'a, Options> {
        self.game.map_or(Cow::Borrowed(options), |game| Cow::Owned(options.clone().with_game(game)))
    }
}

//! A text under repair, which remembers where each of its bytes came from.

use std::ops::Range;

use crate::notation::Token;

pub(super) struct Draft {
    text: String,
    /// For each byte. The text limit keeps offsets within 32 bits.
    origins: Vec<Range<u32>>,
    /// Where the original ends.
    end: usize,
}

impl Draft {
    /// An empty draft of `original`.
    pub fn new(original: Token<'_>) -> Self {
        let room = original.text.len();
        Self {
            text: String::with_capacity(room),
            origins: Vec::with_capacity(room),
            end: original.end(),
        }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn into_text(self) -> String {
        self.text
    }

    pub fn push(&mut self, c: char, origin: Range<usize>) {
        self.text.push(c);
        self.origins.resize(self.text.len(), origin.start as u32..origin.end as u32);
    }

    /// Each new byte comes from all of the old ones.
    pub fn replace(&mut self, span: Range<usize>, text: &str) {
        let Range { start, end } = self.origin(span.clone());
        self.text.replace_range(span.clone(), text);
        self.origins.splice(span, std::iter::repeat_n(start as u32..end as u32, text.len()));
    }

    /// The part of the original that `span` came from.
    pub fn origin(&self, span: Range<usize>) -> Range<usize> {
        let start = self.origins.get(span.start).map_or(self.end, |first| first.start as usize);
        start..self.origins[span].last().map_or(start, |last| last.end as usize)
    }
}

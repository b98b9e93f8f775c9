//! A text under repair, which can say where any part of it came from.

use core::ops::Range;

use crate::prelude::*;

pub(crate) struct Draft {
    text: String,
    /// In the order that they were made.
    edits: Vec<Edit>,
}

/// `removed` bytes at `start` gave way to `added` others.
struct Edit {
    start: usize,
    removed: usize,
    added: usize,
}

impl Draft {
    pub fn with_capacity(bytes: usize) -> Self {
        Self { text: String::with_capacity(bytes), edits: Vec::new() }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn into_text(self) -> String {
        self.text
    }

    /// Appends the original's next part as it is.
    pub fn keep(&mut self, text: &str) {
        self.text.push_str(text);
    }

    /// Appends `text` in the place of the original's next `removed` bytes.
    pub fn substitute(&mut self, removed: usize, text: &str) {
        self.edits.push(Edit { start: self.text.len(), removed, added: text.len() });
        self.keep(text);
    }

    pub fn replace(&mut self, span: Range<usize>, text: &str) {
        self.edits.push(Edit { start: span.start, removed: span.len(), added: text.len() });
        self.text.replace_range(span, text);
    }

    /// The part of the original that `span` came from. A part of an edit comes from all of it.
    pub fn origin(&self, span: Range<usize>) -> Range<usize> {
        self.edits.iter().rev().fold(span, |span, &Edit { start, removed, added }| {
            let past = |offset: usize| offset.saturating_sub(start + added) + start + removed;
            let first =
                if span.start < start + added { span.start.min(start) } else { past(span.start) };
            first..first.max(if span.end <= start { span.end } else { past(span.end) })
        })
    }
}

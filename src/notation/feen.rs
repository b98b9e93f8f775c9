//! FEEN as one notation among the others.

use crate::error::Result;
use crate::feen::tree;
use crate::model::Position;
use crate::notation::codec::Codec;
use crate::notation::outline::{self, Likeness, Outline};
use crate::note::Notes;
use crate::options::Options;
use crate::syntax::{Ending, Node, Spans};

impl Codec for Position {
    fn likeness(outline: &Outline<'_>, _: &Options) -> Likeness {
        match outline.fields[..] {
            [_, hands, styles] if hands.contains('/') && outline::is_pair(styles) => {
                Likeness::Likely
            }
            [_, hands] | [_, hands, _] if hands.contains('/') => Likeness::Faint,
            [_, .., styles] => Likeness::Faint.when(outline::is_pair(styles)),
            _ => Likeness::No,
        }
    }

    fn after_board(words: &str) -> (usize, Ending) {
        tree::after_board(words)
    }

    fn tree(text: &str) -> Result<Node> {
        tree::root(text).map(Node::of)
    }

    fn read(text: &str, _: &Options, _: &mut Notes) -> Result<Self> {
        Self::parse(text)
    }

    fn own_position(&self, _: &Options, _: &mut Notes) -> Result<Position> {
        Ok(self.clone())
    }

    fn nearest_to(position: &Position, options: &Options, notes: &mut Notes) -> Result<Self> {
        let mut position = position.clone();
        position.apply_options(options, notes).map(|()| position)
    }

    fn apply_options(&mut self, options: &Options, _: &mut Notes) -> Result<()> {
        self.styles = options.styles.unwrap_or(self.styles);
        Ok(())
    }

    fn spans<'a>(&self, text: &'a str, _: &Options) -> Result<Spans<'a>> {
        Ok(tree::spans(text))
    }
}

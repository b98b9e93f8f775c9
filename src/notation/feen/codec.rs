//! FEEN as one notation among the others.

use super::tree;
use crate::error::Result;
use crate::model::Position;
use crate::notation::codec::Codec;
use crate::note::Notes;
use crate::options::Options;
use crate::syntax::{Ending, Likeness, Node, Outline, Spans, Token, outline};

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
        let mut position = Self::unfilled();
        super::parse_into(&mut position, text.as_bytes()).map(|()| position)
    }

    fn fill_position(&self, position: &mut Position, _: &Options, _: &mut Notes) -> Result<()> {
        position.clone_from(self);
        Ok(())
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
        Ok(spans(text))
    }
}

/// `text` must be valid.
pub(crate) fn spans(text: &str) -> Spans<'_> {
    let mut fields = Token::whole(text).split(|c| c == ' ');
    let (board, hands) = fields.next().zip(fields.next()).expect("there are three fields");
    let mut hands = hands.split(|c| c == '/');
    Spans::of(board, [hands.next(), hands.next()])
}

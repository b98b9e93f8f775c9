//! FEEN as one notation among the others.

use crate::error::Result;
use crate::feen::tree;
use crate::model::Position;
use crate::notation::codec::{Checkable, Codec, Text};
use crate::notation::outline::{self, Likeness, Outline};
use crate::notation::recognise::{Ending, Recognise};
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::syntax::Node;

impl Text for Position {
    fn tree(text: &str) -> Result<Node> {
        tree::root(text).map(Node::of)
    }

    fn read(text: &str, options: &Options, notes: &mut Notes) -> Result<Self> {
        let position = Self::parse(text)?;
        notes.add_if(options.game_lacks(&position.squares, &position.hands), Note::LettersUnknown);
        Ok(position)
    }
}

impl Recognise for Position {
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
        (tree::after_board(words), Ending::Closed)
    }
}

impl Codec for Position {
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

    fn checkable<'a>(&self, text: &'a str, options: &Options) -> Result<Checkable<'a>> {
        Checkable::of(self, tree::spans(text), options)
    }
}

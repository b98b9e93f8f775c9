//! Enhanced FEEN as one notation among the others.

use super::{Enhanced, reader};
use crate::error::Result;
use crate::model::{Position, Side, Style};
use crate::notation::codec::{Codec, Text, typed_value};
use crate::notation::outline::{self, Likeness, Outline};
use crate::notation::recognise::{Ending, Recognise};
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::prelude::*;
use crate::syntax::board::Board;
use crate::syntax::grammar::matched;
use crate::syntax::{Node, hands};

typed_value!(Enhanced);

impl Text for Enhanced {
    fn tree(text: &str) -> Result<Node> {
        reader::root(text).map(Node::of)
    }

    fn read(text: &str, options: &Options, notes: &mut Notes) -> Result<Self> {
        let enhanced = reader::read(text)?;
        notes.add_if(options.game_lacks(enhanced.squares(), &enhanced.hands), Note::LettersUnknown);
        Ok(enhanced)
    }
}

impl Recognise for Enhanced {
    fn likeness(outline: &Outline<'_>, _: &Options) -> Likeness {
        let fits = matches!(outline.fields[..], [_, hand, games] if !hand.contains('/') && outline::is_pair(games));
        Likeness::Likely.when(fits)
    }

    fn after_board(words: &str) -> (usize, Ending) {
        (matched::<reader::Grammar, _>(reader::Rule::after_board, words).0, Ending::Closed)
    }
}

impl Codec for Enhanced {
    fn own_position(&self, _: &Options, notes: &mut Notes) -> Result<Position> {
        self.note_apostrophes(notes);
        notes.add_if(self.game_names.iter().any(|name| name.len() > 1), Note::GameNamesShortened);
        let styles = self.game_names.each_ref().map(|name| Style::of(name.as_bytes()[0]));
        let shape = self.board.shape(self)?;
        Position::from_parts(
            shape,
            self.board.squares.clone(),
            self.hands.clone(),
            styles,
            self.turn,
        )
    }

    fn nearest_to(position: &Position, options: &Options, notes: &mut Notes) -> Result<Self> {
        hands::check_owned_by_case(&position.hands, "Enhanced FEEN", 0)?;
        let enhanced = Self {
            board: Board::of(position, |piece| piece.with_terminal(false)),
            hands: position.hands.clone(),
            game_names: names(options.styles.unwrap_or(position.styles)),
            turn: position.turn(),
        };
        enhanced.note_apostrophes(notes);
        Ok(enhanced)
    }

    fn apply_options(&mut self, options: &Options, _: &mut Notes) -> Result<()> {
        if let Some(styles) = options.styles {
            self.game_names = names(styles);
        }
        Ok(())
    }
}

fn names(styles: [Style; 2]) -> [String; 2] {
    Side::BOTH.map(|side| styles[side as usize].letter(side).into())
}

impl Enhanced {
    fn note_apostrophes(&self, notes: &mut Notes) {
        notes.add_if(
            self.squares().iter().flatten().any(|piece| piece.is_derived()),
            Note::ApostropheKept,
        );
    }
}

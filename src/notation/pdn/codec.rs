//! The PDN tag as one notation among the others.

use super::{Pdn, PdnColor, mapping, reader};
use crate::error::Result;
use crate::game::{Game, Symmetries};
use crate::model::{Clocks, Position, Side};
use crate::notation::codec::{Checkable, Codec, Text, typed_value};
use crate::notation::outline::{Likeness, Outline};
use crate::notation::recognise::Recognise;
use crate::note::Notes;
use crate::options::Options;
use crate::prelude::*;
use crate::syntax::Node;

typed_value!(Pdn);

impl Text for Pdn {
    fn tree(text: &str) -> Result<Node> {
        reader::root(text).map(Node::of)
    }

    fn read(text: &str, options: &Options, notes: &mut Notes) -> Result<Self> {
        reader::read(text, mapping::named_game(options)?, notes)
    }
}

impl Recognise for Pdn {
    fn likeness(outline: &Outline<'_>, _: &Options) -> Likeness {
        let has_colons = outline.value.matches(':').count() >= 2 && !outline.value.contains('/');
        Likeness::Likely.when(outline.is_pdn()).max(Likeness::Faint.when(has_colons))
    }
}

impl Codec for Pdn {
    fn own_position(&self, options: &Options, notes: &mut Notes) -> Result<Position> {
        mapping::position(self, options, notes)
    }

    fn nearest_to(position: &Position, options: &Options, notes: &mut Notes) -> Result<Self> {
        mapping::nearest_to(position, options, notes)
    }

    fn apply_options(&mut self, options: &Options, notes: &mut Notes) -> Result<()> {
        if let (PdnColor::Unknown, Some(turn)) = (self.turn, options.turn) {
            self.turn = mapping::color(mapping::game(self, options, notes)?, turn);
        }
        Ok(())
    }

    fn take_fields(&mut self, source: &Self, _: Symmetries, _: &mut Notes) {
        (self.halfmove, self.move_number) = (source.halfmove, source.move_number);
    }

    fn identity_text(self) -> String {
        Self { halfmove: None, move_number: None, ..self }.to_string()
    }

    fn clocks(&self) -> Option<Clocks> {
        self.clocks()
    }

    fn game(&self) -> Option<Game> {
        mapping::game(self, &Options::new(), &mut Notes::default()).ok().map(Game::Draughts)
    }

    /// No check of draughts depends on the turn.
    fn checkable<'a>(&self, text: &'a str, options: &Options) -> Result<Checkable<'a>> {
        let spans = reader::spans(text, mapping::game(self, options, &mut Notes::default())?)?;
        Checkable::of(self, spans, &options.clone().with_turn(Side::First))
    }
}

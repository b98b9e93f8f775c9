//! KIF as one notation among the others.

use super::grammar::{is_sure, kind, root};
use super::{Kif, passes, records};
use crate::error::Result;
use crate::game::Game;
use crate::model::{Clocks, Position};
use crate::notation::codec::{Checkable, Codec, Counting, Form, Text};
use crate::notation::outline::{Likeness, Outline};
use crate::notation::recognise::Recognise;
use crate::notation::records::{FirstRecord, Lines, Scan, lines};
use crate::notation::shogi::Setup;
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::syntax::Node;

impl Text for Kif {
    const FORM: Form = Form::Lines;

    fn tree(text: &str) -> Result<Node> {
        root(text).map(Node::of)
    }

    fn read(text: &str, options: &Options, notes: &mut Notes) -> Result<Self> {
        Ok(passes::read(text, options, notes)?.0)
    }
}

impl Recognise for Kif {
    fn likeness(outline: &Outline<'_>, _: &Options) -> Likeness {
        let text = outline.value;
        let may_be = text.contains(['\n', '\r'])
            || text.trim_start_matches('\u{feff}').starts_with("手合割");
        Likeness::Sure.when(may_be && lines(text).any(|line| is_sure(line.text)))
    }

    fn line_likeness(line: &str) -> Likeness {
        let is_possible = || line.trim().is_empty() || kind(line).is_some();
        if is_sure(line) { Likeness::Sure } else { Likeness::Possible.when(is_possible()) }
    }

    fn first_record(lines: Lines<'_, '_>, scan: Scan) -> FirstRecord {
        records::first(lines, scan)
    }
}

impl Codec for Kif {
    const COUNTING: Option<Counting> = Some(Counting::Plies);

    fn own_position(&self, _: &Options, _: &mut Notes) -> Result<Position> {
        self.setup.position()
    }

    fn nearest_to(position: &Position, options: &Options, notes: &mut Notes) -> Result<Self> {
        let mut kif = Self { setup: Setup::of(position, "KIF", options)?, move_number: None };
        kif.apply_options(options, notes).map(|()| kif)
    }

    fn apply_options(&mut self, options: &Options, notes: &mut Notes) -> Result<()> {
        self.move_number = self.move_number.or(options.clocks.map(|clocks| clocks.move_number));
        notes.add_if(self.move_number == Some(0), Note::ClocksDropped);
        Ok(())
    }

    fn clocks(&self) -> Option<Clocks> {
        Clocks::of(None, self.move_number)
    }

    fn game(&self) -> Option<Game> {
        Some(Game::Shogi)
    }

    fn checkable<'a>(&self, text: &'a str, options: &Options) -> Result<Checkable<'a>> {
        Checkable::of(self, passes::read(text, options, &mut Notes::default())?.1, options)
    }
}

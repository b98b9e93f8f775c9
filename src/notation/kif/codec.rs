//! KIF as one notation among the others.

use super::grammar::{is_sure, root};
use super::{Kif, passes, records};
use crate::error::Result;
use crate::game::Game;
use crate::model::{Clocks, Position};
use crate::notation::codec::{Checkable, Codec, Counting, Form, Text};
use crate::notation::outline::{Likeness, Outline};
use crate::notation::recognise::Recognise;
use crate::notation::records::{FirstRecord, Lines, lines, placed_lines};
use crate::notation::shogi::Setup;
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::syntax::{Ending, Node};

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

    fn extent(text: &str, is_named: bool) -> Option<(usize, Ending)> {
        let first = lines(text).next()?.text;
        let is_a_header = first.contains('：')
            || ["#KIF", "# KIF", "# ----", "  ９", "９", "+---"]
                .iter()
                .any(|start| first.starts_with(start));
        // A position of one line may be damaged so, or have such a label.
        let is_a_board = first.split([' ', '：']).next().is_some_and(|word| word.contains('/'));
        let starts_one = first.len() < text.len() && !is_a_board && (is_a_header || is_sure(first))
            || first.starts_with("手合割");
        (is_named || starts_one).then(|| records::first(&mut placed_lines(text), false).extent())?
    }

    fn is_sure_line(line: &str) -> bool {
        is_sure(line)
    }

    fn first_record(lines: Lines<'_, '_>, is_in_its_moves: bool) -> FirstRecord {
        records::first(lines, is_in_its_moves)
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

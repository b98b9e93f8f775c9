//! CSA as one notation among the others.

use super::grammar::{is_sure, root};
use super::{Csa, passes, records};
use crate::error::Result;
use crate::game::Game;
use crate::model::Position;
use crate::notation::codec::{Checkable, Codec, Form, Text};
use crate::notation::outline::{Likeness, Outline};
use crate::notation::recognise::Recognise;
use crate::notation::records::{FirstRecord, Lines, lines, placed_lines};
use crate::notation::shogi::Setup;
use crate::note::Notes;
use crate::options::Options;
use crate::syntax::{Ending, Node};

impl Text for Csa {
    const FORM: Form = Form::Lines;

    fn tree(text: &str) -> Result<Node> {
        root(text).map(Node::of)
    }

    fn read(text: &str, options: &Options, notes: &mut Notes) -> Result<Self> {
        Ok(passes::read(text, options, notes)?.0)
    }
}

impl Recognise for Csa {
    fn likeness(outline: &Outline<'_>, _: &Options) -> Likeness {
        let text = outline.value;
        Likeness::Sure
            .when(text.contains(['\n', '\r', ',']) && lines(text).any(|line| is_sure(line.text)))
    }

    fn extent(text: &str, is_named: bool) -> Option<(usize, Ending)> {
        let first = lines(text).next()?.text;
        let is_a_header = matches!(first.as_bytes(), [b'\'', ..] | [b'N', b'+' | b'-', ..])
            && !first.contains('/');
        let starts_one = first.len() < text.len() && is_a_header
            || (first.len() < text.len() || first.contains(',')) && is_sure(first);
        (is_named || starts_one).then(|| records::first(&mut placed_lines(text), false).extent())?
    }

    fn is_sure_line(line: &str) -> bool {
        is_sure(line)
    }

    fn first_record(lines: Lines<'_, '_>, is_in_its_moves: bool) -> FirstRecord {
        records::first(lines, is_in_its_moves)
    }
}

impl Codec for Csa {
    fn own_position(&self, _: &Options, _: &mut Notes) -> Result<Position> {
        self.0.position()
    }

    fn nearest_to(position: &Position, options: &Options, _: &mut Notes) -> Result<Self> {
        Setup::of(position, "CSA", options).map(Self)
    }

    fn game(&self) -> Option<Game> {
        Some(Game::Shogi)
    }

    fn checkable<'a>(&self, text: &'a str, options: &Options) -> Result<Checkable<'a>> {
        Checkable::of(self, passes::read(text, options, &mut Notes::default())?.1, options)
    }
}

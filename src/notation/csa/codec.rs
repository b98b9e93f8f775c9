//! CSA as one notation among the others.

use super::grammar::{is_sure, root};
use super::{Csa, passes, records};
use crate::error::Result;
use crate::game::Game;
use crate::model::Position;
use crate::notation::codec::{Checkable, Codec, Form, Text};
use crate::notation::outline::{Likeness, Outline};
use crate::notation::recognise::Recognise;
use crate::notation::records::{FirstRecord, Lines, Scan, lines};
use crate::notation::shogi::Setup;
use crate::note::Notes;
use crate::options::Options;
use crate::syntax::Node;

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

    fn line_likeness(line: &str) -> Likeness {
        let is_possible =
            || line.trim_start().chars().next().is_none_or(|first| "'VN$P".contains(first));
        if is_sure(line) { Likeness::Sure } else { Likeness::Possible.when(is_possible()) }
    }

    fn first_record(lines: Lines<'_, '_>, scan: Scan) -> FirstRecord {
        records::first(lines, scan)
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

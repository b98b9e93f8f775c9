//! Pictures of positions.

mod captions;
#[doc(hidden)]
pub(crate) mod contents;
mod layers;
mod svg;
mod text;

use alloc::collections::BTreeSet;
use core::fmt;

use contents::Contents;
use layers::View;

use crate::convert::source::identify;
use crate::error::{Error, ErrorCode, Result};
use crate::game::Game;
use crate::model::{Position, Shape};
use crate::notation::{Fen, Notation};
use crate::note::Noted;
use crate::options::Options;
use crate::prelude::*;

/// A position as its players would draw it. It needs the feature `draw`.
///
/// `Display` gives it as text, and with `{:#}` in a terminal's colours. What it looks like may change
/// between releases.
///
/// ```
/// let diagram = feen::Diagram::read("4k3/8/8/8/4P3/8/8/4K3 b - -", None, &feen::Options::new())?.value;
/// let diagram = diagram.with_flip(true).with_highlight("e4")?;
/// assert!(diagram.to_string().contains("[P]") && diagram.svg().starts_with("<svg"));
/// # Ok::<(), feen::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Diagram(View);

impl Diagram {
    /// A position with FEEN's marks. With no game, its shape and letters suggest one.
    pub fn new(position: &Position, game: Option<Game>) -> Self {
        Self::of(Contents::of(position, Notation::Feen, game), Vec::new())
    }

    /// What a text says in its own notation, even if it has no FEEN equivalent.
    pub fn read(text: &str, from: Option<Notation>, options: &Options) -> Result<Noted<Self>> {
        let Noted { value: contents, notes } = Contents::read(text, from, options)?;
        let mut remarks = Vec::new();
        if contents.notation == Notation::Fen {
            let plain = identify(text, from, options)?.value;
            remarks = captions::of_fields(&Fen::parse(&plain.text, &plain.options)?.value);
        }
        Ok(Noted { value: Self::of(contents, remarks), notes })
    }

    fn of(contents: Contents, remarks: Vec<String>) -> Self {
        Self(View {
            contents,
            remarks,
            is_flipped: false,
            highlights: BTreeSet::new(),
            arrows: Vec::new(),
        })
    }

    /// Whether it is seen from the second player's side.
    pub fn with_flip(mut self, flip: bool) -> Self {
        self.0.is_flipped = flip;
        self
    }

    /// Highlights one more square, by the name that the diagram gives it.
    pub fn with_highlight(mut self, square: &str) -> Result<Self> {
        self.0.highlights.insert(self.index(square)?);
        Ok(self)
    }

    /// Adds arrows, each from one square to another, by those names. Only [`svg`](Self::svg) draws them.
    /// One from a square to itself is a ring.
    pub fn with_arrows<S: AsRef<str>>(
        mut self,
        arrows: impl IntoIterator<Item = (S, S)>,
    ) -> Result<Self> {
        for (tail, head) in arrows {
            self.0.arrows.push([self.index(tail.as_ref())?, self.index(head.as_ref())?]);
        }
        Ok(self)
    }

    fn index(&self, square: &str) -> Result<usize> {
        let shape =
            Shape::from_segments(self.0.contents.segments.iter().copied()).map_err(|_| {
                Error::new(ErrorCode::BadSquare, "the squares of this board have no names")
            })?;
        self.0.contents.naming().index(&shape, square)
    }

    /// One line of SVG, which refers to nothing outside itself but common fonts.
    pub fn svg(&self) -> String {
        svg::draw(&self.0)
    }
}

impl fmt::Display for Diagram {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&text::draw(&self.0, f.alternate()))
    }
}

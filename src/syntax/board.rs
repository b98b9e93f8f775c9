//! What the notations of the FEN family share: pieces and counts of empty squares, between slashes.

use core::fmt;

use pest::RuleType;
use pest::iterators::Pair;

use super::{Token, coherence};
use crate::error::Result;
use crate::model::{MAX_SQUARES, Piece, Position, Segment, Shape, too_many_squares};
use crate::prelude::*;

/// A token of a piece placement.
#[derive(Clone, Copy)]
pub(crate) enum Placed<'a> {
    Piece(Token<'a>),
    Empty(Token<'a>),
    Slashes(Token<'a>),
}

impl Placed<'_> {
    pub fn squares(&self) -> usize {
        match self {
            Self::Piece(_) => 1,
            Self::Empty(count) => count.count() as usize,
            Self::Slashes(_) => 0,
        }
    }
}

/// The leaves of a placement, whose rules are given in the order of [`Placed`].
///
/// Each leaf starts where the last ended, so the flat list of ends is enough, and is much quicker
/// to walk than the pairs.
pub(crate) fn placement_tokens<R: RuleType>(
    placement: Pair<'_, R>,
    [piece, empty, slashes]: [R; 3],
) -> Vec<Placed<'_>> {
    let mut rest = Token::from(&placement);
    let mut tokens = Vec::with_capacity(rest.text.len());
    for event in placement.tokens() {
        let pest::Token::End { rule, pos } = event else { continue };
        let (start, length) = (rest.start, pos.pos() - rest.start);
        let leaf = || Token { start, text: &rest.text[..length] };
        tokens.push(match rule {
            _ if rule == piece => Placed::Piece(leaf()),
            _ if rule == empty => Placed::Empty(leaf()),
            _ if rule == slashes => Placed::Slashes(leaf()),
            _ => continue,
        });
        rest = Token { start: start + length, text: &rest.text[length..] };
    }
    tokens
}

/// The number of squares that the tokens stand for, if that is within the limit.
pub(crate) fn square_count(tokens: &[Placed<'_>]) -> Result<usize> {
    tokens.iter().try_fold(0, |total, placed| match (placed, placed.squares()) {
        (_, more) if more <= MAX_SQUARES - total => Ok(total + more),
        (Placed::Piece(token) | Placed::Empty(token) | Placed::Slashes(token), _) => {
            Err(too_many_squares().at(token.span()))
        }
    })
}

/// A board as it was written. Unlike a `Shape`, it need not be coherent.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Board<P = Piece> {
    pub squares: Vec<Option<P>>,
    pub segments: Vec<Segment>,
}

impl<P: Clone + fmt::Display> Board<P> {
    /// Lays the tokens out. A count past the limit is refused before it is expanded.
    pub fn read<'a>(tokens: &[Placed<'a>], piece: impl Fn(Token<'a>) -> P) -> Result<Self> {
        let (mut squares, mut segments) = (Vec::with_capacity(square_count(tokens)?), Vec::new());
        let mut start = 0;
        for &placed in tokens {
            match placed {
                Placed::Piece(token) => squares.push(Some(piece(token))),
                Placed::Empty(_) => squares.resize(squares.len() + placed.squares(), None),
                Placed::Slashes(token) => {
                    let length = squares.len() - start;
                    segments.push(Segment { length, separator: token.text.len() });
                    start = squares.len();
                }
            }
        }
        segments.push(Segment { length: squares.len() - start, separator: 0 });
        Ok(Self { squares, segments })
    }

    pub fn of(position: &Position, spell: impl Fn(Piece) -> P) -> Self {
        let squares = position.squares().iter().map(|square| square.map(&spell)).collect();
        Self { squares, segments: position.shape().segments().collect() }
    }

    /// The shape, if FEEN can spell it. `record` starts with this board, and is where errors point.
    pub fn shape(&self, record: &impl fmt::Display) -> Result<Shape> {
        Shape::from_segments(self.segments.iter().copied()).map_err(|error| {
            let text = record.to_string();
            let placement = Token::whole(&text).run_from(0, |c| c != ' ');
            let groups = placement.split(|c| c != '/').filter(|group| !group.text.is_empty());
            let error = coherence::check(placement, groups).err().unwrap_or(error);
            error.reworded(|fault| format!("FEEN cannot spell this board: {fault}"))
        })
    }

    /// Where the piece on the square at `index` starts in the board's text.
    pub fn offset(&self, index: usize) -> usize {
        let squares = self.squares[..index].iter().map(Option::as_ref);
        let segments = self.segments.iter().scan(0, |end, &segment| {
            let start = core::mem::replace(end, *end + segment.length);
            let separator = if *end <= index { segment.separator } else { 0 };
            (start < index).then_some(Segment { separator, ..segment })
        });
        let mut before = String::new();
        write_board(&mut before, segments, squares).expect("a string takes any text");
        before.len()
    }
}

/// Writes a piece placement, with each run of empty squares as one count.
pub(crate) fn write_board<P: fmt::Display>(
    f: &mut impl fmt::Write,
    segments: impl IntoIterator<Item = Segment>,
    squares: impl IntoIterator<Item = Option<P>>,
) -> fmt::Result {
    let mut squares = squares.into_iter();
    for Segment { length, separator } in segments {
        let mut row = squares.by_ref().take(length).peekable();
        while let Some(square) = row.next() {
            match square {
                Some(piece) => write!(f, "{piece}")?,
                None => {
                    let more = core::iter::from_fn(|| row.next_if(Option::is_none)).count();
                    write!(f, "{}", more + 1)?;
                }
            }
        }
        (0..separator).try_for_each(|_| f.write_str("/"))?;
    }
    Ok(())
}

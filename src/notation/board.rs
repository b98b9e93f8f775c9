//! What the notations of the FEN family share: pieces and counts of empty squares, between slashes.

use std::fmt;

use super::Token;
use crate::error::Result;
use crate::model::{MAX_SQUARES, Piece, Segment, too_many_squares};

/// A token of a piece placement.
#[derive(Clone, Copy)]
pub(crate) enum Placed<'a> {
    Piece(Token<'a>),
    Empty(Token<'a>),
    Slashes(Token<'a>),
}

/// A board as it was written. Unlike a `Shape`, it need not be coherent.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Board<P = Piece> {
    pub squares: Vec<Option<P>>,
    pub segments: Vec<Segment>,
}

impl<P: Clone> Board<P> {
    /// Lays the tokens out. A count past the limit is refused before it is expanded.
    pub fn read<'a>(tokens: &[Placed<'a>], piece: impl Fn(Token<'a>) -> P) -> Result<Self> {
        let (mut squares, mut segments) = (Vec::with_capacity(128), Vec::new());
        let mut start = 0;
        for &placed in tokens {
            let (token, count, square) = match placed {
                Placed::Piece(token) => (token, 1, Some(piece(token))),
                Placed::Empty(token) => (token, token.count() as usize, None),
                Placed::Slashes(token) => {
                    let length = squares.len() - start;
                    segments.push(Segment { length, separator: token.text.len() });
                    start = squares.len();
                    continue;
                }
            };
            if count > MAX_SQUARES - squares.len() {
                return Err(too_many_squares().at(token.span()));
            }
            squares.resize(squares.len() + count, square);
        }
        segments.push(Segment { length: squares.len() - start, separator: 0 });
        Ok(Self { squares, segments })
    }
}

/// Writes a piece placement, with each run of empty squares as one count.
#[allow(dead_code)]
pub(crate) fn write_board<P: fmt::Display>(
    f: &mut fmt::Formatter<'_>,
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
                    let more = std::iter::from_fn(|| row.next_if(Option::is_none)).count();
                    write!(f, "{}", more + 1)?;
                }
            }
        }
        (0..separator).try_for_each(|_| f.write_str("/"))?;
    }
    Ok(())
}

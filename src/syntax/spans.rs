//! Where each part of a position stands in a valid text.

use core::ops::Range;

use super::Token;
use crate::model::{Piece, Side};
use crate::prelude::*;

/// A part of a position.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Place {
    Board,
    Square(usize),
    Held(Side, Piece),
}

/// What has no token of its own stands for the whole board.
pub(crate) struct Spans<'a> {
    pub board: Token<'a>,
    /// By index, each piece's token.
    pub squares: Vec<Option<Token<'a>>>,
    pub hands: [Option<Token<'a>>; 2],
}

impl<'a> Spans<'a> {
    pub fn whole(text: &'a str) -> Self {
        Self { board: Token::whole(text), squares: Vec::new(), hands: [None; 2] }
    }

    /// For a board of pieces and counts of empty squares.
    pub fn of(board: Token<'a>, hands: [Option<Token<'a>>; 2]) -> Self {
        let mut squares = Vec::new();
        for (counts, piece) in pieces(board) {
            let empty: u32 = counts.split(|c| !c.is_ascii_digit()).map(Token::count).sum();
            squares.resize(squares.len() + empty as usize, None);
            squares.push(Some(piece));
        }
        Self { board, squares, hands }
    }

    pub fn of_place(&self, place: Place) -> Range<usize> {
        let span = match place {
            Place::Board => None,
            Place::Square(index) => self.squares.get(index).copied().flatten().map(Token::span),
            Place::Held(side, piece) => {
                self.hands[side as usize].and_then(|hand| item(hand, piece))
            }
        };
        span.unwrap_or(self.board.span())
    }
}

/// The last item of a hand that has `wanted`, with its count.
fn item(hand: Token<'_>, wanted: Piece) -> Option<Range<usize>> {
    // Only FEEN writes that a king in hand is terminal.
    let likeness =
        |own: Piece| (own.with_terminal(false) == wanted.with_terminal(false), own == wanted);
    let (before, piece) = pieces(hand).max_by_key(|(_, piece)| likeness(piece.piece()))?;
    Some(before.run_to(before.end(), |c| c.is_ascii_digit()).start..piece.end())
}

/// Each piece with its marks, and what stands between it and the one before.
fn pieces(text: Token<'_>) -> impl Iterator<Item = (Token<'_>, Token<'_>)> {
    let letters = text.text.match_indices(|c: char| c.is_ascii_alphabetic() || c == '*');
    letters.scan(text.start, move |before, (at, _)| {
        let start = text.run_to(text.start + at, |c| "+-".contains(c)).start;
        let end = text.run_from(text.start + at + 1, |c| "^'~".contains(c)).end();
        Some((text.slice(core::mem::replace(before, end)..start), text.slice(start..end)))
    })
}

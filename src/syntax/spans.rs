//! Where each part of a position stands in a valid text.

use core::ops::Range;

use super::Token;
use crate::model::{Piece, Side};
use crate::prelude::*;

/// A part of a position.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Place {
    Board,
    Square(usize),
    Held(Side, Piece),
}

/// What has no token of its own stands for the whole board.
#[derive(Debug, PartialEq)]
pub(crate) struct Spans<'a> {
    pub board: Token<'a>,
    /// By index, each piece's token.
    pub squares: Vec<Option<Token<'a>>>,
    pub hands: [Option<Token<'a>>; 2],
}

impl<'a> Spans<'a> {
    pub fn whole(text: &'a str) -> Self {
        Self::of_squares(Token::whole(text))
    }

    /// For a notation that adds its squares itself.
    pub fn of_squares(board: Token<'a>) -> Self {
        Self { board, squares: Vec::new(), hands: [None; 2] }
    }

    /// For a board of pieces and counts of empty squares.
    pub fn of(board: Token<'a>, hands: [Option<Token<'a>>; 2]) -> Self {
        let (mut squares, mut empty) = (Vec::with_capacity(128), 0);
        for (at, byte) in board.text.bytes().enumerate() {
            if byte.is_ascii_digit() {
                empty = 10 * empty + usize::from(byte - b'0');
                continue;
            }
            squares.resize(squares.len() + core::mem::take(&mut empty), None);
            if byte.is_ascii_alphabetic() || byte == b'*' {
                squares.push(Some(piece_at(board, at)));
            }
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
    let letters = hand.text.match_indices(|c: char| c.is_ascii_alphabetic());
    let piece =
        letters.map(|(at, _)| piece_at(hand, at)).max_by_key(|piece| likeness(piece.piece()))?;
    Some(hand.run_to(piece.start, |c| c.is_ascii_digit()).start..piece.end())
}

/// The letter that is `at` bytes into `text`, with its marks.
fn piece_at(text: Token<'_>, at: usize) -> Token<'_> {
    let (before, after) = text.text.as_bytes().split_at(at);
    let state = usize::from(matches!(before, [.., b'+' | b'-']));
    let markers = after[1..].iter().take_while(|byte| matches!(byte, b'^' | b'\'' | b'~')).count();
    text.slice(text.start + at - state..text.start + at + 1 + markers)
}

//! Where each part of a position stands in its FEEN.

use std::ops::Range;

use crate::model::Position;

pub(crate) struct Spans {
    pub piece_placement: Range<usize>,
    /// An empty square's is of no use.
    pub squares: Vec<Range<usize>>,
    pub hands: [Vec<Range<usize>>; 2],
}

impl Spans {
    pub fn of(position: &Position) -> Self {
        let text = position.to_string();
        // Pieces are written in order, so each is the next occurrence of its own token.
        let mut end = 0;
        let mut next = |token: String| {
            let start = end + text[end..].find(&token).expect("the writer has written it");
            end = start + token.len();
            start..end
        };
        let squares = position
            .squares()
            .iter()
            .map(|square| next(square.map(|piece| piece.to_string()).unwrap_or_default()))
            .collect();
        let piece_placement = 0..next(" ".into()).start;
        let hands = position
            .hands
            .each_ref()
            .map(|hand| hand.items().iter().map(|item| next(item.to_string())).collect());
        Self { piece_placement, squares, hands }
    }
}

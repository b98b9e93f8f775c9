//! §11.4: there are no more pieces than squares.
//!
//! The grammar has ensured the other half, that there is a square.

use crate::error::Result;
use crate::feen::tree::Tree;
use crate::model::too_many_pieces;
use crate::syntax::board::{Placed, square_count};

pub fn check(tree: &Tree<'_>) -> Result<()> {
    let tokens = &tree.placement_tokens;
    let squares = square_count(tokens)?;
    let mut pieces = tokens.iter().filter(|token| matches!(token, Placed::Piece(_))).count();
    let mut first_too_many = None;
    for item in tree.hands.iter().flatten() {
        pieces = pieces.saturating_add(item.value().count as usize);
        if pieces > squares {
            first_too_many.get_or_insert(item.whole);
        }
    }
    match first_too_many {
        Some(item) => Err(too_many_pieces(pieces, squares).at(item.span())),
        None => Ok(()),
    }
}

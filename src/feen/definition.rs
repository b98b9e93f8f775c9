//! The definition of FEEN: the grammar, then the passes in the order of their sections.

use super::explain;
use super::passes::{canonicality, cardinality, coherence, tokens};
use super::tree::{Item, Tree};
use crate::error::{Error, ErrorCode, Result};
use crate::model::{Position, Shape, Style, check_text_length};
use crate::syntax::Token;
use crate::syntax::board::Board;

pub(crate) fn text(bytes: &[u8]) -> Result<&str> {
    check_text_length(bytes.len())?;
    str::from_utf8(bytes).map_err(|error| explain::not_text(bytes, error.valid_up_to()))
}

#[inline(never)]
pub(super) fn validate(bytes: &[u8]) -> Result<()> {
    checked(bytes).map(drop)
}

#[inline(never)]
pub(super) fn parse_into(position: &mut Position, bytes: &[u8]) -> Result<()> {
    *position = parse(bytes)?;
    Ok(())
}

fn checked(bytes: &[u8]) -> Result<Tree<'_>> {
    let tree = Tree::parse(text(bytes)?)?;
    passes(&tree).map_err(|error| advise_on_hands(error, &tree))?;
    Ok(tree)
}

fn passes(tree: &Tree<'_>) -> Result<()> {
    tokens::hand_counts(tree)?; // §11.1
    tokens::style_case(tree)?; // §11.1
    canonicality::check(tree)?; // §11.2
    coherence::check(tree)?; // §11.3
    cardinality::check(tree) // §11.4
}

pub(crate) fn parse(bytes: &[u8]) -> Result<Position> {
    let tree = checked(bytes)?;
    let board = Board::read(&tree.placement_tokens, Token::piece)?;
    let [active, inactive] = tree.styles.map(|style| style.text.as_bytes()[0]);
    let (turn, styles) = Style::pair(active, inactive);
    let hands = tree.hands.map(|hand| hand.iter().map(Item::value).collect());
    Position::from_parts(Shape::from_segments(board.segments)?, board.squares, hands, styles, turn)
}

/// How the hands are spelled can be repaired, unless something else is wrong too.
fn advise_on_hands(error: Error, tree: &Tree<'_>) -> Error {
    use ErrorCode::{HandAggregation, HandCount, HandOrder};
    let others = [tokens::style_case, coherence::check, cardinality::check];
    let is_spelling = matches!(error.code(), HandCount | HandAggregation | HandOrder)
        && others.iter().all(|pass| pass(tree).is_ok());
    if is_spelling { error.repairable() } else { error }
}

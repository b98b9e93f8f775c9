//! The parse tree of `grammar/feen.pest`, in the form that the passes read.

use pest::iterators::Pair;

use super::syntax;
use crate::error::Result;
use crate::model::{HandItem, Piece};
use crate::notation::board::Placed;
use crate::notation::{Node, Token, grammar};

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/feen.pest"]
struct Grammar;

pub(super) struct Tree<'a> {
    pub piece_placement: Token<'a>,
    pub placement_tokens: Vec<Placed<'a>>,
    pub hands: [Vec<Item<'a>>; 2],
    /// The active player's, then the other's.
    pub styles: [Token<'a>; 2],
}

/// A `hand_item`.
#[derive(Clone, Copy)]
pub(super) struct Item<'a> {
    pub whole: Token<'a>,
    pub count: Option<Token<'a>>,
    pub piece: Piece,
}

impl Item<'_> {
    pub fn value(&self) -> HandItem {
        HandItem { piece: self.piece, count: self.count.map_or(1, Token::count) }
    }
}

impl<'a> Tree<'a> {
    pub fn parse(text: &'a str) -> Result<Self> {
        let [piece_placement, hands, style_turn] = children(root(text)?);
        Ok(Self {
            piece_placement: Token::from(&piece_placement),
            placement_tokens: placement_tokens(piece_placement),
            hands: children(hands).map(|hand| hand.into_inner().map(item).collect()),
            styles: children(style_turn).map(|style| Token::from(&style)),
        })
    }
}

pub(crate) fn nodes(text: &str) -> Result<Node> {
    root(text).map(Node::of)
}

/// Reads a text that is one `epin_token` and no more.
pub(super) fn piece(text: &str) -> Result<Piece> {
    let pair = grammar::parse::<Grammar, _>(Rule::epin_token, text, syntax::not_one_piece)?;
    match Token::from(&pair) {
        token if token.text == text => Ok(token.piece()),
        token => Err(syntax::not_one_piece(Token::whole(text), token.end())),
    }
}

fn root(text: &str) -> Result<Pair<'_, Rule>> {
    grammar::parse::<Grammar, _>(Rule::feen, text, syntax::explain)
}

fn children<const N: usize>(pair: Pair<'_, Rule>) -> [Pair<'_, Rule>; N] {
    let mut inner = pair.into_inner();
    std::array::from_fn(|_| inner.next().expect("the production has this many parts"))
}

/// The leaves in order. Each starts where the last ended, so the flat list of ends is enough,
/// and is much quicker to walk than the pairs.
fn placement_tokens(piece_placement: Pair<'_, Rule>) -> Vec<Placed<'_>> {
    let field = Token::from(&piece_placement);
    let mut tokens = Vec::with_capacity(field.text.len());
    let mut start = field.start;
    for event in piece_placement.tokens() {
        let pest::Token::End { rule, pos } = event else { continue };
        let placed = match rule {
            Rule::epin_token => Placed::Piece,
            Rule::empty_count => Placed::Empty,
            Rule::slash_group => Placed::Slashes,
            _ => continue,
        };
        tokens.push(placed(field.slice(start..pos.pos())));
        start = pos.pos();
    }
    tokens
}

fn item(pair: Pair<'_, Rule>) -> Item<'_> {
    let whole = Token::from(&pair);
    let mut parts = pair.into_inner().rev().map(|part| Token::from(&part));
    let piece = parts.next().expect("an item ends with its piece").piece();
    Item { whole, count: parts.next(), piece }
}

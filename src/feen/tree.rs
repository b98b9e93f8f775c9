//! The parse tree of `grammar/feen.pest`, in the form that the passes read.

use pest::Parser;
use pest::iterators::Pair;

use super::explain;
use crate::error::Result;
use crate::model::{HandItem, Piece};
use crate::prelude::*;
use crate::syntax::board::{Placed, placement_tokens};
use crate::syntax::grammar::children;
use crate::syntax::{Spans, Token, grammar};

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/feen.pest"]
#[grammar = "../grammar/feen_extent.pest"]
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
    pub fn has_count_of_one(&self) -> bool {
        self.count.is_some_and(|count| count.text == "1")
    }

    pub fn value(&self) -> HandItem {
        HandItem { piece: self.piece, count: self.count.map_or(1, Token::count) }
    }
}

impl<'a> Tree<'a> {
    pub fn parse(text: &'a str) -> Result<Self> {
        let [piece_placement, hands, style_turn] = children(root(text)?);
        Ok(Self {
            piece_placement: Token::from(&piece_placement),
            placement_tokens: placement_tokens(
                piece_placement,
                [Rule::epin_token, Rule::empty_count, Rule::slash_group],
            ),
            hands: items(hands),
            styles: children(style_turn).map(|style| Token::from(&style)),
        })
    }

    pub fn slash_groups(&self) -> impl Iterator<Item = Token<'a>> + Clone {
        self.placement_tokens.iter().filter_map(|placed| match *placed {
            Placed::Slashes(group) => Some(group),
            _ => None,
        })
    }
}

/// Reads a text that is one `epin_token` and no more.
pub(super) fn piece(text: &str) -> Result<Piece> {
    let pair = grammar::parse::<Grammar, _>(Rule::epin_token, text, explain::not_one_piece)?;
    match Token::from(&pair) {
        token if token.text == text => Ok(token.piece()),
        token => Err(explain::not_one_piece(Token::whole(text), token.end())),
    }
}

/// Reads a text that is the `hands` field and no more.
pub(super) fn hands_alone(text: &str) -> Option<[Vec<Item<'_>>; 2]> {
    let hands = Grammar::parse(Rule::hands, text).ok()?.next()?;
    (hands.as_str() == text).then(|| items(hands))
}

pub(crate) fn after_board(words: &str) -> usize {
    grammar::matched::<Grammar, _>(Rule::after_board, words).0
}

pub(crate) fn root(text: &str) -> Result<Pair<'_, Rule>> {
    grammar::parse::<Grammar, _>(Rule::feen, text, explain::explain)
}

fn items(hands: Pair<'_, Rule>) -> [Vec<Item<'_>>; 2] {
    children(hands).map(|hand| hand.into_inner().map(item).collect())
}

fn item(pair: Pair<'_, Rule>) -> Item<'_> {
    let whole = Token::from(&pair);
    let (count, piece) = grammar::counted(pair);
    Item { whole, count, piece: piece.piece() }
}

/// Where the parts of a valid text are.
pub(crate) fn spans(text: &str) -> Spans<'_> {
    let mut fields = Token::whole(text).split(|c| c == ' ');
    let (board, hands) = fields.next().zip(fields.next()).expect("there are three fields");
    let mut hands = hands.split(|c| c == '/');
    Spans::of(board, [hands.next(), hands.next()])
}

//! The grammar of Enhanced FEEN, and the pass on its hand.

use pest::iterators::Pair;

use super::{Enhanced, explain};
use crate::error::{ErrorCode, Quote, Result};
use crate::model::{Hand, Side};
use crate::prelude::*;
use crate::syntax::board::{Board, placement_tokens};
use crate::syntax::{Token, grammar, hands};

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/enhanced.pest"]
#[grammar = "../grammar/enhanced_extent.pest"]
pub(super) struct Grammar;

pub(super) fn root(text: &str) -> Result<Pair<'_, Rule>> {
    grammar::parse::<Grammar, _>(Rule::feen, text, explain::explain)
}

pub(super) fn read(text: &str) -> Result<Enhanced> {
    let [piece_placement, pieces_in_hand, games_turn] = grammar::children(root(text)?);
    let tokens =
        placement_tokens(piece_placement, [Rule::piece, Rule::number, Rule::dim_separator]);
    let board = Board::read(&tokens, Token::piece)?;
    let hands = hand(pieces_in_hand)?;
    let mut game_names = grammar::children(games_turn).map(|name| name.as_str().to_owned());
    let turn = Side::of(game_names[0].as_bytes()[0]);
    game_names.rotate_left(turn as usize);
    Ok(Enhanced { board, hands, game_names, turn })
}

/// Counts are at least 2, and letters are in ASCII order with no repeat.
fn hand(pieces_in_hand: Pair<'_, Rule>) -> Result<[Hand; 2]> {
    let parts = pieces_in_hand.into_inner().flat_map(Pair::into_inner);
    let parts: Vec<_> = parts.map(grammar::counted).collect();
    let hands = hands::read(parts.iter().copied())?;
    let mut previous = "";
    for (count, letter) in parts {
        let (token, why) = match count {
            Some(count) if count.text == "1" => (count, "a single piece has no count"),
            _ if letter.text == previous => (letter, "a piece is listed once, with its count"),
            _ if letter.text < previous => (letter, "the hand is in ASCII order"),
            _ => {
                previous = letter.text;
                continue;
            }
        };
        let message = format!("{why}: write {}", Quote(hands::spell(&hands, "")));
        return Err(token.error(ErrorCode::BadHand, message));
    }
    Ok(hands)
}

//! Hands in the notations that have one list for both players, and tell them apart by case.

use super::Token;
use crate::error::{Error, ErrorCode, Result};
use crate::model::{Hand, HandItem, MAX_SQUARES, Side};
use crate::prelude::*;

/// Splits items, each given as its optional count and its piece, between the players.
pub(crate) fn read<'a>(
    items: impl Iterator<Item = (Option<Token<'a>>, Token<'a>)>,
) -> Result<[Hand; 2]> {
    let mut hands = [Hand::default(), Hand::default()];
    let mut total = 0_usize;
    for (digits, token) in items {
        let (piece, count) = (token.piece(), digits.map_or(1, Token::count));
        total = total.saturating_add(count as usize);
        if total > MAX_SQUARES {
            let message = format!("the hands hold more than the limit of {MAX_SQUARES} pieces");
            return Err(digits.unwrap_or(token).error(ErrorCode::CountTooLarge, message));
        }
        let hand = &mut hands[piece.side() as usize];
        hand.set(piece, hand.count(piece) + count);
    }
    Ok(hands)
}

/// Refuses hands that `notation` cannot hold. It allows only the bits of `marks` in hand.
pub(crate) fn check_owned_by_case(hands: &[Hand; 2], notation: &str, marks: u16) -> Result<()> {
    for side in Side::BOTH {
        for &HandItem { piece, .. } in hands[side as usize].items() {
            let why = if piece.side() != side {
                "takes a held piece's case to say who holds it"
            } else if piece != piece.keeping(marks) {
                "has no such mark in hand"
            } else {
                continue;
            };
            let message = format!("the {side} player holds `{piece}`, but {notation} {why}");
            return Err(Error::new(ErrorCode::NoEquivalent, message));
        }
    }
    Ok(())
}

/// The first player's items and then the second's, each by `order` and then by the alphabet.
pub(crate) fn ordered(hands: &[Hand; 2], order: &str) -> Vec<HandItem> {
    let mut items: Vec<HandItem> = hands.iter().flat_map(Hand::items).copied().collect();
    items.sort_unstable_by_key(|&HandItem { piece, .. }| {
        let place = order.find(char::from(piece.kind())).unwrap_or(order.len());
        (piece.side() as u8, place, piece.hand_order())
    });
    items
}

/// The items with their counts, or `-` if there are none.
pub(crate) fn spell(hands: &[Hand; 2], order: &str) -> String {
    let items: String = ordered(hands, order).iter().map(HandItem::to_string).collect();
    if items.is_empty() { "-".into() } else { items }
}

/// How many of each letter a side holds, by its place in the alphabet; `None` unless they are its
/// own unmarked pieces, and among `letters`, which are a bit each.
pub(crate) fn plain_counts(hand: &Hand, side: Side, letters: u32) -> Option<[u8; 32]> {
    let mut counts = [0; 32];
    for &HandItem { piece, count } in hand.items() {
        let place = piece.kind() % 32;
        let is_plain =
            piece.bits() == u16::from(side.case(piece.kind())) && letters >> place & 1 != 0;
        counts[usize::from(place)] = count.try_into().ok().filter(|_| is_plain)?;
    }
    Some(counts)
}

//! §11.2: each hand is aggregated and ordered as §8.4 says.
//!
//! Empty counts need no check: the grammar takes digits greedily, and no leading zero.

use core::cmp::Reverse;
use core::fmt::{self, Write};

use crate::error::{ErrorCode, Quote, Result};
use crate::feen::tree::{Item, Tree};
use crate::model::{Hand, MAX_SQUARES, Piece};
use crate::prelude::*;

pub fn check(tree: &Tree<'_>) -> Result<()> {
    tree.hands.iter().try_for_each(|hand| aggregated(hand).and_then(|()| ordered(hand)))
}

fn aggregated(hand: &[Item<'_>]) -> Result<()> {
    let mut seen = [false; Piece::COUNT];
    for item in hand {
        if core::mem::replace(&mut seen[item.piece.hand_order()], true) {
            let message =
                with_fix(format_args!("`{}` is listed twice in this hand", item.piece), hand);
            return Err(item.whole.error(ErrorCode::HandAggregation, message));
        }
    }
    Ok(())
}

fn ordered(hand: &[Item<'_>]) -> Result<()> {
    for (earlier, later) in hand.iter().zip(hand.iter().skip(1)) {
        if order(earlier) > order(later) {
            let (first, second, why) = (later.whole, earlier.whole, reason(earlier, later));
            let message = with_fix(format_args!("{first} goes before {second}, {why}"), hand);
            return Err(later.whole.error(ErrorCode::HandOrder, message));
        }
    }
    Ok(())
}

/// Counts are compared as digits, so that the order is exact however large they are.
fn order<'a>(item: &Item<'a>) -> (Reverse<(usize, &'a str)>, usize) {
    let count = item.count.map_or("1", |count| count.text);
    (Reverse((count.len(), count)), item.piece.hand_order())
}

/// The first key of §8.4 on which the items differ.
fn reason(a: &Item<'_>, b: &Item<'_>) -> &'static str {
    if order(a).0 != order(b).0 {
        "as larger counts come first"
    } else if a.piece.kind() != b.piece.kind() {
        "as equal counts go in alphabetical order"
    } else if a.piece.side() != b.piece.side() {
        "as uppercase comes first"
    } else if a.piece.state() != b.piece.state() {
        "as the order is `-`, `+`, no modifier"
    } else {
        "as a piece without `^`, and then without `'`, comes first"
    }
}

/// The fault and the canonical hand, unless its counts are too large for any board.
fn with_fix(fault: fmt::Arguments<'_>, hand: &[Item<'_>]) -> String {
    let canonical: Hand = hand.iter().map(Item::value).collect();
    // Room for all of it at once: growing would take as long as the writing.
    let mut message = String::with_capacity(160);
    let written = match canonical.total() {
        ..=MAX_SQUARES => write!(message, "{fault}: write {}", Quote(canonical)),
        _ => message.write_fmt(fault),
    };
    written.expect("a string takes any text");
    message
}

//! Says why the grammar refused a text.

use crate::error::{Error, ErrorCode};
use crate::prelude::*;
use crate::syntax::{Token, explain};

pub(super) fn explain(text: Token<'_>, offset: usize) -> Error {
    let names = "Enhanced FEEN has three: piece placement, pieces in hand and games-turn";
    match explain::exactly(text, names) {
        Err(error) => error,
        Ok([placement, _, _]) if offset <= placement.end() => {
            let pieces = "write one ASCII letter, with an optional `+` or `-` before and `'` after";
            explain::board(placement, offset, pieces)
        }
        Ok([_, hand, _]) if offset <= hand.end() => pieces_in_hand(hand, offset),
        Ok([_, _, games]) => games_turn(games),
    }
}

fn pieces_in_hand(field: Token<'_>, offset: usize) -> Error {
    let token = field.char_at(offset);
    let (token, message) = match token.text {
        "+" | "-" | "'" => (token, format!("a piece in hand has no modifier: remove {token}")),
        "0" => (token, "a count is at least 2, with no leading zero".into()),
        "/" => {
            (token, "both players' pieces are one list, with no `/`; `-` is the empty one".into())
        }
        "" => {
            let count = field.run_to(offset, |c| c.is_ascii_digit());
            (count, format!("the count {count} has no piece; a count goes first, as in `2P`"))
        }
        _ => (token, format!("{token} is not a piece: a piece in hand is one ASCII letter")),
    };
    token.error(ErrorCode::BadHand, message)
}

fn games_turn(field: Token<'_>) -> Error {
    let names: Vec<Token<'_>> = field.split(|c| c == '/').take(3).collect();
    let is_name = |name: &str| {
        let all = |test: fn(&u8) -> bool| name.as_bytes().iter().all(test);
        !name.is_empty() && (all(u8::is_ascii_uppercase) || all(u8::is_ascii_lowercase))
    };
    let (token, message) = match names.iter().find(|name| !is_name(name.text)) {
        _ if names.len() != 2 => {
            (field, "the field is two game names with one `/`, as in `CHESS/chess`")
        }
        Some(&name) => (name, "a game name is ASCII letters, all of one case"),
        None => (field, "the game names must have opposite case, as in `CHESS/chess`"),
    };
    token.error(ErrorCode::BadGameName, message)
}

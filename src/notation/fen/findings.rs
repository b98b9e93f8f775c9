//! What a game's checks find in the fields that a position does not hold.

use super::Fen;
use super::fields::Fields;
use super::unparsed::counts;
use crate::error::{Error, ErrorCode};
use crate::game::{Castles, Game};
use crate::prelude::*;

/// `fields` are those from which `fen` has been read.
pub(super) fn of_fields(fields: &Fields<'_>, fen: &Fen) -> Vec<Error> {
    let (game, rules, mut findings) = (fen.game, fen.game.rules(), Vec::new());
    if let Some(turn) = fields.turn.filter(|turn| turn.text == "r" && rules.has_rights()) {
        let message = format!("the side to move in {game} is `w` or `b`, not {turn}");
        findings.push(turn.error(ErrorCode::ImpossibleField, message));
    }
    if let Some(field) = fields.castling {
        if !fen.unparsed.castling.is_empty() && rules.castles == Castles::Never {
            let message = format!("{game} has no castling, so nobody has a right to it");
            findings.push(field.error(ErrorCode::ImpossibleMark, message));
        }
        if let Some((at, _)) =
            field.text.char_indices().find(|&(at, c)| field.text[..at].contains(c))
        {
            let right = field.char_at(field.start + at);
            let message = format!("the castling right {right} is repeated");
            findings.push(right.error(ErrorCode::ImpossibleField, message));
        }
    }
    if let Some(field) = fields.checks.filter(|_| game != Game::Generic) {
        let message = match rules.checks_to_win() {
            None => format!("{field} counts checks, and {game} does not"),
            Some(most) if counts(field.text).is_some_and(|[a, b]| a.max(b) <= most) => {
                return findings;
            }
            Some(most) => format!("a count of checks in {game} is at most {most}, not {field}"),
        };
        findings.push(field.error(ErrorCode::ImpossibleField, message));
    }
    findings
}

//! The grammar of KIF, and why it refuses a text.

use pest::iterators::Pair;

use crate::error::{Error, ErrorCode, Result};
use crate::notation::records::lines;
use crate::syntax::{Token, grammar};

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/kif.pest"]
#[grammar = "../grammar/kif_lines.pest"]
struct Grammar;

pub(super) fn root(text: &str) -> Result<Pair<'_, Rule>> {
    grammar::parse::<Grammar, _>(Rule::kif, text, explain)
}

/// The production that a line seems to be meant as. For a hand, that is `player`.
pub(super) fn kind(line: &str) -> Option<Rule> {
    grammar::matched::<Grammar, _>(Rule::line_start, line).1.first().copied()
}

/// Whether no other notation has such a line.
pub(super) fn is_sure(line: &str) -> bool {
    !line.is_ascii() && grammar::matched::<Grammar, _>(Rule::sure_start, line).0 > 0
}

fn explain(text: Token<'_>, offset: usize) -> Error {
    let line = lines(text.text).find(|line| offset <= line.end()).unwrap_or(text);
    let at = line.start + grammar::matched::<Grammar, _>(Rule::sound_part, line.text).0;
    let (sound, next) = (line.slice(line.start..at).text, line.char_at(at));
    let rest = line.slice(line.run_from(at, char::is_whitespace).end()..line.end());
    match kind(line.text) {
        Some(Rule::rank_start) if sound.matches('|').count() > 1 => {
            rest.error(ErrorCode::BadBoard, format!("only its numeral may follow a rank, not {rest}"))
        }
        Some(Rule::rank_start) if rest.text.is_empty() => rest.error(ErrorCode::BadBoard, "a rank ends with `|`"),
        Some(Rule::rank_start) => {
            let cell = if next.text.is_ascii() { line.slice(at..line.char_at(next.end()).end()) } else { next };
            let rule = "write a space, or `v` for the second player, and a piece such as `歩`; or ` ・`";
            cell.error(ErrorCode::BadPiece, format!("{cell} is not a cell: {rule}"))
        }
        Some(Rule::player) => {
            let (first, rule) = (rest.char_at(rest.start), "write pieces of `飛角金銀桂香歩`, each with its count after it");
            first.error(ErrorCode::BadHand, format!("{first} cannot stand here in a hand: {rule}"))
        }
        Some(Rule::turn) => rest.error(ErrorCode::BadTurn, format!("{rest} cannot follow the turn")),
        Some(Rule::move_count) => rest.error(ErrorCode::BadClock, format!("{rest} is no part of a count of moves")),
        _ => line.error(ErrorCode::BadFields, "this is no line of KIF: not a rank, a hand, the turn, a header such as `作者：…`, a comment or a move"),
    }
}

//! The grammar of CSA, and why it refuses a text.

use pest::iterators::Pair;

use crate::error::{Error, ErrorCode, Result};
use crate::notation::records::lines;
use crate::syntax::{Token, grammar};

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/csa.pest"]
#[grammar = "../grammar/csa_lines.pest"]
struct Grammar;

pub(super) fn root(text: &str) -> Result<Pair<'_, Rule>> {
    grammar::parse::<Grammar, _>(Rule::csa, text, explain)
}

/// Whether no other notation has such a line.
pub(super) fn is_sure(line: &str) -> bool {
    line.trim_start().starts_with(['P', 'V'])
        && !line.contains('/')
        && grammar::matched::<Grammar, _>(Rule::sure_start, line).0 > 0
}

fn explain(text: Token<'_>, offset: usize) -> Error {
    let line = lines(text.text).find(|line| offset <= line.end()).unwrap_or(text);
    let at = line.start + grammar::matched::<Grammar, _>(Rule::sound_part, line.text).0;
    let start =
        line.run_from(line.run_to(at, |c| c != ',').start, char::is_whitespace).end().min(at);
    let next = |count: usize| line.slice(at..(0..count).fold(at, |end, _| line.char_at(end).end()));
    match line.slice(start..at).text.as_bytes() {
        [b'P', b'1'..=b'9', ..] => {
            let cell = next(3);
            cell.error(
                ErrorCode::BadPiece,
                format!("{cell} is not a cell: write a sign and a name, as in `+FU`, or ` * `"),
            )
        }
        [b'P', b'+' | b'-', ..] if next(2).text == "00" => {
            let item = next(4);
            item.error(
                ErrorCode::BadHand,
                format!(
                    "{item} cannot be in hand: the names there are HI, KA, KI, GI, KE, KY and FU"
                ),
            )
        }
        [b'P', ..] => {
            let item = next(4);
            item.error(
                ErrorCode::BadPiece,
                format!("{item} is not a square and a piece's name, as in `77FU`"),
            )
        }
        _ => {
            let statement = line.run_from(start, |c| c != ',');
            statement.error(ErrorCode::BadFields, format!("{statement} is no statement of CSA"))
        }
    }
}

//! The grammar of SFEN, the fields that it finds, and why it refuses a text.

use pest::iterators::Pair;

use crate::error::{Error, ErrorCode, Result};
use crate::notation::fen_sfen::Ranks;
use crate::notation::fen_sfen::explain::{board_or_turn, fields_of, framing};
use crate::notation::recognise::Ending;
use crate::syntax::board::placement_tokens;
use crate::syntax::{Token, grammar, hands};

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/sfen.pest"]
struct Grammar;

pub(super) struct Fields<'a> {
    pub board: Token<'a>,
    pub ranks: Ranks,
    pub turn: Option<Token<'a>>,
    pub hands: Option<Token<'a>>,
    pub move_number: Option<Token<'a>>,
}

pub(super) fn after_board(words: &str) -> (usize, Ending) {
    let (length, fields) = grammar::matched::<Grammar, _>(Rule::fields, words);
    (length, if fields.contains(&Rule::move_number) { Ending::Closed } else { Ending::Short })
}

pub(super) fn root(text: &str) -> Result<Pair<'_, Rule>> {
    grammar::parse::<Grammar, _>(Rule::sfen, text, explain)
}

pub(super) fn read(text: &str, is_lenient: bool) -> Result<Fields<'_>> {
    let parts = root(text)?.into_inner();
    let part = |rule| parts.clone().find(|part| part.as_rule() == rule);
    let items = part(Rule::hands).into_iter().flat_map(Pair::into_inner);
    let hands =
        hands::read(items.filter(|item| item.as_rule() == Rule::hand_item).map(grammar::counted))?;
    let placement = part(Rule::board).expect("the board is not optional");
    let board = Token::from(&placement);
    let tokens = placement_tokens(placement, [Rule::piece, Rule::empty_count, Rule::slash]);
    Ok(Fields {
        board,
        ranks: Ranks::read(board, &tokens, hands, is_lenient)?,
        turn: part(Rule::turn).as_ref().map(Token::from),
        hands: part(Rule::hands).as_ref().map(Token::from),
        move_number: part(Rule::move_number).as_ref().map(Token::from),
    })
}

fn explain(text: Token<'_>, offset: usize) -> Error {
    if let Some(error) = framing(text, "sfen") {
        return error;
    }
    let fields = fields_of(text);
    let pieces = "write one ASCII letter, with `+` before it if it is promoted";
    board_or_turn(text, &fields, offset, &["b", "w"], pieces).unwrap_or_else(|| {
        let number =
            fields.iter().position(|field| offset <= field.end()).unwrap_or(fields.len() - 1);
        let number = number
            + usize::from(offset == fields[number].end() && is_whole(number, fields[number].text));
        let field = fields[number.min(fields.len() - 1)];
        let (code, message) = match number {
            2 => (
                ErrorCode::BadHand,
                format!(
                    "hands are letters, each after its count, as in `2Pb`, or `-`; not {field}"
                ),
            ),
            3 => (ErrorCode::BadClock, format!("the move number is a whole number, not {field}")),
            _ => {
                (ErrorCode::BadFields, format!("found {field}, but SFEN ends with the move number"))
            }
        };
        field.error(code, message)
    })
}

/// Whether a field that the grammar has read to its end is complete there.
fn is_whole(number: usize, field: &str) -> bool {
    number != 2 || !field.ends_with(|c: char| c.is_ascii_digit())
}

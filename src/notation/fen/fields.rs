//! The grammar of FEN, and the fields that it finds.

use pest::iterators::Pair;

use super::explain;
use crate::error::{ErrorCode, Result};
use crate::notation::fen_sfen::Ranks;
use crate::notation::fen_sfen::explain::{if_pockets, move_list};
use crate::notation::recognise::Ending;
use crate::prelude::*;
use crate::syntax::board::{Placed, placement_tokens};
use crate::syntax::{Token, grammar, hands};

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/fen.pest"]
#[grammar = "../grammar/fen_extent.pest"]
struct Grammar;

/// A record before its game is known.
#[derive(Clone, Default)]
pub(super) struct Fields<'a> {
    pub board: Token<'a>,
    pub ranks: Ranks,
    pub pockets: Option<Token<'a>>,
    pub turn: Option<Token<'a>>,
    /// The turn, if it is given as a piece's letter.
    pub piece_turn: Option<Token<'a>>,
    pub castling: Option<Token<'a>>,
    pub en_passant: Option<Token<'a>>,
    pub checks: Option<Token<'a>>,
    pub clocks: [Option<Token<'a>>; 2],
    pub operations: Vec<String>,
}

pub(super) fn after_board(words: &str) -> (usize, Ending) {
    let (length, fields) = grammar::matched::<Grammar, _>(Rule::after_board, words);
    let ending = match (fields.contains(&Rule::fullmove_number), fields.contains(&Rule::en_passant))
    {
        (true, _) => Ending::Closed,
        (false, true) => Ending::Open,
        (false, false) => Ending::Short,
    };
    (length, ending)
}

pub(super) fn root(text: &str) -> Result<Pair<'_, Rule>> {
    grammar::parse::<Grammar, _>(Rule::fen, text, explain::explain)
}

/// `pocket_rank` is the number of the rank that holds pockets, if one may.
pub(super) fn read(text: &str, pocket_rank: Option<usize>, is_lenient: bool) -> Result<Fields<'_>> {
    let mut parts = root(text)?.into_inner().peekable();
    let board = parts.next().expect("the board comes first");
    let mut fields = board_and_pockets(
        board,
        parts.next_if(|part| part.as_rule() == Rule::pockets),
        pocket_rank,
        is_lenient,
    )?;
    for part in parts {
        let token = Token::from(&part);
        let slot = match part.as_rule() {
            Rule::turn => &mut fields.turn,
            Rule::piece_turn => &mut fields.piece_turn,
            Rule::castling => &mut fields.castling,
            Rule::en_passant | Rule::counting_limit => &mut fields.en_passant,
            Rule::checks => &mut fields.checks,
            Rule::halfmove_clock => &mut fields.clocks[0],
            Rule::fullmove_number => &mut fields.clocks[1],
            Rule::operations => {
                fields.operations = operations(part, fields.clocks[1].is_none())?;
                continue;
            }
            _ => continue,
        };
        if slot.replace(token).is_some() {
            return Err(token
                .error(ErrorCode::BadFields, format!("{token} counts the checks a second time")));
        }
    }
    Ok(fields)
}

fn board_and_pockets<'a>(
    board: Pair<'a, Rule>,
    pockets: Option<Pair<'a, Rule>>,
    pocket_rank: Option<usize>,
    is_lenient: bool,
) -> Result<Fields<'a>> {
    let mut text = Token::from(&board);
    let mut tokens = placement_tokens(board, [Rule::piece, Rule::empty_count, Rule::slash]);
    let mut pockets_text = pockets.as_ref().map(Token::from);
    let mut items: Vec<_> = pockets
        .into_iter()
        .flat_map(Pair::into_inner)
        .filter(|item| item.as_rule() == Rule::pocket_item)
        .map(grammar::counted)
        .collect();

    let last_rank = text.run_to(text.end(), |c| c != '/');
    let is_extra = pockets_text.is_none() && pocket_rank == Some(text.text.split('/').count());
    if is_extra && !last_rank.text.contains(|c: char| c.is_ascii_digit() || c == '*') {
        while let Some(Placed::Piece(piece)) = tokens.pop() {
            items.push((None, piece));
        }
        (text, pockets_text) = (text.slice(text.start..last_rank.start - 1), Some(last_rank));
    }
    let ranks = Ranks::read(text, &tokens, hands::read(items.into_iter())?, is_lenient)?;
    if let Some(slash) = pockets_text.filter(|pockets| pockets.text == "/" && pocket_rank.is_none())
    {
        return Err(if_pockets(slash.error(ErrorCode::BadBoard, "the last rank is empty")));
    }
    Ok(Fields { board: text, ranks, pockets: pockets_text, ..Fields::default() })
}

fn operations(operations: Pair<'_, Rule>, lacks_a_clock: bool) -> Result<Vec<String>> {
    let has_semicolon = operations.as_str().contains(';');
    let operation = |pair: Pair<'_, Rule>| {
        let whole = Token::from(&pair);
        let words: Vec<&str> = pair.into_inner().map(|word| word.as_str()).collect();
        match words[..] {
            ["moves", ..] => Err(move_list(whole)),
            _ if !has_semicolon && !needs_no_semicolon(&words) => {
                Err(explain::stray_words(whole, lacks_a_clock))
            }
            _ => Ok(words.join(" ")),
        }
    };
    operations.into_inner().map(operation).collect()
}

/// EPD's standard opcodes, apart from the numbered ones.
const OPCODES: &str = "acd acn acs am bm cc ce dm draw_accept draw_claim draw_offer draw_reject eco fmvn hmvc id \
                       nic noop pm ptp pv rc refcom refreq resign sm tcgs tcri tcsi ts";

/// Real files leave the `;` off. But then a damaged clock or a list of moves looks the same, so the words
/// must be more surely an operation.
fn needs_no_semicolon(words: &[&str]) -> bool {
    let [opcode, operand, ..] = words else { return false };
    // Comments, variations, and the depths of perft suites. `c4` is a move too.
    let is_numbered =
        matches!(opcode.as_bytes(), [b'c' | b'v' | b'D', b'0'..=b'9'] | [b'D', b'1', b'0'..=b'9']);
    operand.starts_with('"')
        || OPCODES.split(' ').any(|known| known == *opcode)
        || is_numbered && ![opcode, operand].iter().all(|word| explain::is_a_move(word))
}

pub(crate) fn are_operations(text: &str) -> bool {
    use pest::Parser;
    let parsed = Grammar::parse(Rule::operations, text).ok().and_then(|mut pairs| pairs.next());
    parsed.is_some_and(|pair| {
        text[pair.as_str().len()..].trim_ascii().is_empty() && operations(pair, false).is_ok()
    })
}

/// Whether this text between brackets could be pockets, such as `2Pn`. After the last field they are out
/// of their place, and must not pass for a label such as `[0.5]` or `[win]`.
pub(crate) fn could_be_pockets(inside: &str) -> bool {
    let mut letters = inside.bytes().filter(u8::is_ascii_alphabetic).peekable();
    let is_held = |letter: u8| b"KQRBNPGSL".contains(&letter.to_ascii_uppercase());
    matches!(inside, "" | "-") || letters.peek().is_some() && letters.all(is_held)
}

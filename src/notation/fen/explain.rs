//! Says why the grammar refused a text.

use crate::error::{Error, ErrorCode};
use crate::notation::fen_sfen::explain::{board_or_turn, fields_of, framing};
use crate::syntax::Token;
use crate::syntax::explain::unquoted_tag;

pub(super) fn explain(text: Token<'_>, offset: usize) -> Error {
    let mut record = text;
    if text.text.trim_ascii_start().starts_with('[') {
        let value = text.split(|c| c == '"').nth(1).filter(|value| value.end() < text.end());
        match value.filter(|value| (value.start..value.end()).contains(&offset)) {
            Some(value) => record = value,
            None => {
                let whole = || text.error(ErrorCode::BadFields, "a whole tag is `[FEN \"…\"]`");
                return unquoted_tag(text).unwrap_or_else(whole);
            }
        }
    }
    if let Some(error) = framing(record, "fen") {
        return error;
    }
    let fields = fields_of(record);
    if let Some(board) = fields.first()
        && let Some(bracket) = board.text.find('[').map(|at| board.start + at)
        && (bracket..=board.end()).contains(&offset)
    {
        let message = "pockets are pieces between `[` and `]`, as in `[QPPn]`, and end the field";
        return board.slice(bracket..board.end()).error(ErrorCode::BadHand, message);
    }
    let pieces = "write one ASCII letter, with `+` before or `~` after if it is promoted";
    board_or_turn(record, &fields, offset, &["w", "b", "r"], pieces)
        .unwrap_or_else(|| later_field(record, &fields, offset))
}

fn later_field(record: Token<'_>, fields: &[Token<'_>], offset: usize) -> Error {
    let number = fields.iter().position(|field| offset < field.end()).unwrap_or(fields.len() - 1);
    let field = fields[number];
    let starts_an_operation =
        |field: &Token<'_>| field.text.starts_with(|c: char| c.is_ascii_alphabetic() || c == ';');
    if let Some(first) = fields.iter().take(number + 1).skip(4).copied().find(starts_an_operation) {
        let message = "an EPD operation is an opcode, its operands and `;`, with every `\"` closed";
        return record.slice(first.start..record.end()).error(ErrorCode::BadOperation, message);
    }
    let (code, message) = match number {
        2 => (
            ErrorCode::BadCastling,
            format!("castling rights are letters such as `KQkq`, or `-`, not {field}"),
        ),
        3 => return not_en_passant(field),
        4 | 5 => (ErrorCode::BadClock, format!("a move counter is a whole number, not {field}")),
        _ => (ErrorCode::BadFields, format!("{field} is neither a field nor an EPD operation")),
    };
    field.error(code, message)
}

pub(super) fn not_en_passant(field: Token<'_>) -> Error {
    let message = format!("the en passant field is a square such as `e3`, or `-`, not {field}");
    field.error(ErrorCode::BadEnPassant, message)
}

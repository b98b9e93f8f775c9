//! Says why the grammar refused a text.

use crate::error::{Error, ErrorCode};
use crate::game::Game;
use crate::notation::fen_sfen::explain::{board_or_turn, fields_of, framing, move_list};
use crate::notation::outline::Outline;
use crate::options::Options;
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
    let rest = record.slice(field.start..fields[fields.len() - 1].end());
    if number >= 4
        && !record.text.contains([';', '"'])
        && fields[number..].iter().all(|word| is_a_move(word.text))
    {
        return move_list(rest);
    }
    if let Some(first) = fields.iter().take(number + 1).skip(4).copied().find(starts_an_operation) {
        if !record.text.contains([';', '"']) {
            return stray_words(
                record.slice(first.start..rest.end()),
                first.start <= fields[fields.len().min(6) - 1].start,
            );
        }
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

/// Shogi has no en passant field, so what stands there is a damaged move number.
pub(super) fn without_en_passant(error: Error, text: &str, options: &Options) -> Error {
    let is_shogi = || {
        let outline = Outline::of(text);
        options.game.map_or(
            outline.game().is_shogi() && outline.fields.get(2) == Some(&"-"),
            Game::is_shogi,
        )
    };
    if error.code() == ErrorCode::BadEnPassant && is_shogi() {
        let field = Token::whole(text).slice(error.span());
        let message = format!("in shogi `-` and the move counters stand here, not {field}");
        return field.error(ErrorCode::BadClock, message);
    }
    error
}

/// Explains words after the fields that have no `;`, and are no operation.
pub(super) fn stray_words(words: Token<'_>, lacks_a_clock: bool) -> Error {
    let first = words.run_from(words.start, |c| !c.is_ascii_whitespace());
    if words.text.split_ascii_whitespace().all(is_a_move) {
        move_list(words)
    } else if lacks_a_clock {
        let message = format!(
            "a move counter is a whole number, not {first}; if it is an EPD operation, end it with `;`"
        );
        first.error(ErrorCode::BadClock, message)
    } else {
        let message = format!(
            "{words} is neither a field nor an EPD operation; if it is one, end it with `;`"
        );
        words.error(ErrorCode::BadOperation, message)
    }
}

/// Whether a word is a move as UCI or SAN spells it, or a move's number.
pub(super) fn is_a_move(word: &str) -> bool {
    let word = word.trim_end_matches(['+', '#', '!', '?']);
    if matches!(word, "O-O" | "O-O-O" | "0000") {
        return true;
    }
    let unnumbered = word.split_once('.').filter(|(number, _)| number.parse::<u16>().is_ok());
    let word = unnumbered.map_or(word, |(_, rest)| rest.trim_start_matches('.'));
    let unpromoted = word.trim_end_matches(|c| "=QRBNqrbn".contains(c));
    let file = unpromoted.trim_end_matches(|c: char| c.is_ascii_digit());
    let before =
        file.strip_suffix(|c| matches!(c, 'a'..='l')).filter(|_| file.len() < unpromoted.len());
    let is_in_a_move = |c| matches!(c, 'a'..='l' | '0'..='9') || "KQRBNPx-@".contains(c);
    word.is_empty() && unnumbered.is_some()
        || before.is_some_and(|before| before.chars().all(is_in_a_move))
}

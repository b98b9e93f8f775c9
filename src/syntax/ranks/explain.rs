//! The explanations that FEN and SFEN share.

use crate::error::{Error, ErrorCode};
use crate::syntax::{Token, explain};

/// The fields, without the words of a command before them.
pub fn fields_of<'a>(text: Token<'a>, command: &str) -> Vec<Token<'a>> {
    let fields = text.split(|c| c.is_ascii_whitespace()).filter(|field| !field.text.is_empty());
    fields.skip_while(|field| ["position", command].contains(&field.text)).collect()
}

/// Faults of the whole, of the board and of the turn. `pieces` says how a piece is written.
pub fn board_or_turn(
    text: Token<'_>,
    fields: &[Token<'_>],
    offset: usize,
    turns: &[&str],
    pieces: &str,
) -> Option<Error> {
    let Some(&board) = fields.first() else {
        return Some(text.char_at(text.end()).error(ErrorCode::BadFields, "there is no board"));
    };
    if let Some(&moves) = fields.iter().find(|field| field.text == "moves" && field.start <= offset)
    {
        return Some(move_list(text.slice(moves.start..text.end())));
    }
    if board.text == "startpos" {
        return Some(
            board.error(ErrorCode::BadBoard, "`startpos` is not a board: write the board out"),
        );
    }
    // A URL's decoding turns each `+` into a space, so a piece follows, and the turn comes later.
    if let [_, next, later @ ..] = fields
        && !turns.contains(&next.text)
        && next.text.starts_with(|c: char| c.is_ascii_alphabetic())
        && (next.text.contains('/') || later.iter().any(|field| turns.contains(&field.text)))
    {
        let message = "there is a space inside the board: if this came through a URL, it was a `+`";
        return Some(text.slice(board.end()..next.start).error(ErrorCode::BadBoard, message));
    }
    if offset <= board.end() {
        return Some(explain::board(board, offset.max(board.start), pieces));
    }
    let turn = fields.get(1).filter(|turn| !turns.contains(&turn.text))?;
    Some(turn.error(
        ErrorCode::BadTurn,
        format!("the side to move is `{}` or `{}`, not {turn}", turns[0], turns[1]),
    ))
}

pub fn move_list(moves: Token<'_>) -> Error {
    let message =
        "a list of moves follows, and feen does not play moves: give the position after them";
    moves.error(ErrorCode::MoveList, message)
}

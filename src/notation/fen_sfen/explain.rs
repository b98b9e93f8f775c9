//! The explanations that FEN and SFEN share.

use crate::error::{Advice, Error, ErrorCode, Plural, Result};
use crate::model::Segment;
use crate::notation::outline::is_word;
use crate::prelude::*;
use crate::syntax::{Token, explain};

fn words(text: Token<'_>) -> impl Iterator<Item = Token<'_>> {
    text.split(|c| c.is_ascii_whitespace()).filter(|field| !field.text.is_empty())
}

fn is_command(word: &Token<'_>) -> bool {
    matches!(word.text, "position" | "fen" | "sfen")
}

/// The fields, without the words of a command before them.
pub fn fields_of(text: Token<'_>) -> Vec<Token<'_>> {
    words(text).skip_while(is_command).collect()
}

/// Faults before the board, and line ends inside the text. `command` is the notation's own word.
pub fn framing(text: Token<'_>, command: &str) -> Option<Error> {
    let start = text.run_from(text.start, |c| c.is_ascii_whitespace()).end();
    let inner = text.text.trim_ascii();
    if let Some(at) = inner.find(['\r', '\n']) {
        return Some(explain::stray(text.char_at(start + at), ErrorCode::BadFields));
    }
    let before: Vec<Token<'_>> = words(text).take_while(is_command).take(3).collect();
    let expected = ["position", command];
    let expected = &expected[usize::from(before.first()?.text != "position")..];
    let odd = (0..before.len()).find(|&place| expected.get(place) != Some(&before[place].text));
    let (word, why) = match odd.map(|place| (before[place], &before[..place])) {
        Some((word, earlier)) if earlier.iter().any(|other| other.text == word.text) => {
            (word, "is doubled: remove one".into())
        }
        Some((word, _)) => {
            (word, format!("cannot stand here: write `position {command}` or `{command}`"))
        }
        None if before.len() < expected.len() && !inner.contains("startpos") => {
            (before[0], format!("must be followed by `{command}`"))
        }
        None => return None,
    };
    Some(word.error(ErrorCode::BadFields, format!("{word} {why}")))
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
    if let [_, next, later @ ..] = fields
        && !turns.contains(&next.text)
        && (next.text.contains('/') || later.iter().any(|field| turns.contains(&field.text)))
    {
        let space = text.slice(board.end()..next.start);
        return Some(space.error(ErrorCode::BadBoard, "there is a space inside the board"));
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

/// A word is one rank of pieces only if the later fields say that this is a position.
pub fn check_no_word(board: Token<'_>, has_later_fields: bool) -> Result<()> {
    let letters = || board.text.matches(char::is_alphabetic).count();
    if has_later_fields || !is_word(board.text) || letters() < 2 {
        return Ok(());
    }
    Err(board.error(ErrorCode::BadBoard, format!("{board} is a word, not a board")))
}

/// Blames the first rank that is not as long as most.
pub fn uneven(board: Token<'_>, segments: &[Segment]) -> Option<Error> {
    let mut lengths: Vec<usize> = segments.iter().map(|rank| rank.length).collect();
    let files = *lengths.select_nth_unstable(segments.len() / 2).1;
    let mut ranks = board.split(|c| c == '/').zip(segments).zip(1..);
    let ((rank, odd), number) = ranks.find(|((_, rank), _)| rank.length != files)?;
    let message =
        format!("the rank {rank} has {}, but others have {files}", Plural(odd.length, "square"));
    let error = rank.error(ErrorCode::RankLength, message);
    let may_be_pockets = (number, segments.len(), files) == (9, 9, 8)
        && !rank.text.contains(|c: char| c.is_ascii_digit() || "*+".contains(c));
    Some(if may_be_pockets { if_pockets(error) } else { error })
}

/// Adds that a ninth rank may be pockets.
pub fn if_pockets(error: Error) -> Error {
    error.adding(
        "if it holds pockets, name the game, such as crazyhouse",
        Advice::Game(Some("crazyhouse")),
    )
}

/// Blames a count such as `11111111` or `44`, if the ranks are even once each digit is a count.
pub fn adjacent_counts(board: Token<'_>) -> Option<Error> {
    let squares = |text: &str| -> u32 {
        let each = |c: char| c.to_digit(10).unwrap_or((c.is_ascii_alphabetic() || c == '*').into());
        text.chars().map(each).sum()
    };
    let files = squares(board.text.split('/').next()?);
    let mut counts = board.split(|c| !c.is_ascii_digit());
    let count = counts.find(|count| count.text.len() > 1 && !count.text.contains('0'))?;
    // On a board larger than any game's, the count is meant as it stands.
    let is_even = files <= 36
        && (1..36).contains(&board.text.matches('/').count())
        && board.text.split('/').all(|rank| squares(rank) == files);
    let message = format!(
        "{count} is read as one number: empty squares side by side are one count, so write `{}`",
        squares(count.text)
    );
    is_even.then(|| count.error(ErrorCode::RankLength, message))
}

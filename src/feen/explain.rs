//! Says why the grammar refused a text, in the order of §11.1. It never decides validity.

use crate::error::{Error, ErrorCode, Plural};
use crate::prelude::*;
use crate::syntax::Token;
use crate::syntax::explain::{stray_slash_or_zero, zero};

const FIELDS: &str = "FEEN has three fields: piece placement, hands and style-turn";

/// `offset` is where the grammar found no token that it could take.
pub(super) fn explain(text: Token<'_>, offset: usize) -> Error {
    if let Some(error) = character(text).or_else(|| spaces(text)) {
        return error;
    }
    let fields: Vec<Token<'_>> = text.split(|c| c == ' ').take(4).collect();
    match fields[..] {
        [placement, _, _] if offset <= placement.end() => piece_placement(placement, offset),
        [_, field, _] if offset <= field.end() => hands(field, offset),
        [_, _, field] => style_turn(field),
        _ => field_count(text, &fields),
    }
}

/// For bytes that are not UTF-8, which the grammar cannot be given.
pub(super) fn not_text(bytes: &[u8], offset: usize) -> Error {
    let message = format!("FEEN is ASCII, and byte 0x{:02X} is not", bytes[offset]);
    Error::new(ErrorCode::NonAscii, message).at(offset..offset + 1)
}

pub(super) fn not_one_piece(text: Token<'_>, offset: usize) -> Error {
    let message = format!("{text} is not a piece: write [+ or -], one ASCII letter, [^], [']");
    text.char_at(offset).error(ErrorCode::PieceToken, message)
}

fn character(text: Token<'_>) -> Option<Error> {
    let stray = |c: char| !c.is_ascii() || (c != ' ' && c.is_whitespace());
    let (offset, c) = text.text.char_indices().find(|&(_, c)| stray(c))?;
    let token = text.char_at(offset);
    let (code, message) = match c {
        '\n' => (ErrorCode::Whitespace, "FEEN is one line: remove the line break".into()),
        '\r' => (ErrorCode::Whitespace, "FEEN is one line: remove the carriage return".into()),
        _ if c.is_ascii() => {
            (ErrorCode::Whitespace, format!("only a space may part the fields, not {token}"))
        }
        _ => {
            let fix = match c {
                '\u{feff}' => ": remove the byte-order mark",
                '‘' | '’' | '′' => ": write `'`",
                _ if c.is_whitespace() => ": write a plain space",
                _ => "",
            };
            let point = c as u32;
            (ErrorCode::NonAscii, format!("FEEN is ASCII, and {token} (U+{point:04X}) is not{fix}"))
        }
    };
    Some(token.error(code, message))
}

fn spaces(text: Token<'_>) -> Option<Error> {
    let is_space = |c| c == ' ';
    let (leading, trailing) = (text.run_from(0, is_space), text.run_to(text.end(), is_space));
    let (token, message) = if !leading.text.is_empty() {
        (leading, "remove the space before the piece placement")
    } else if !trailing.text.is_empty() {
        (trailing, "remove the space after the last field")
    } else {
        let extra = text.run_from(text.text.find("  ")? + 1, is_space);
        (extra, "fields are parted by exactly one space")
    };
    Some(token.error(ErrorCode::Whitespace, message))
}

fn field_count(text: Token<'_>, fields: &[Token<'_>]) -> Error {
    let end = text.char_at(text.end());
    let found = Plural(text.text.split(' ').count(), "field");
    let (token, message) = match *fields {
        _ if text.text.is_empty() => (end, format!("the text is empty; {FIELDS}")),
        [_, styles] if style_turn_like(styles) => (
            styles.slice(styles.start..styles.start),
            format!("found {found}, but {FIELDS}; write `/` for two empty hands"),
        ),
        [_, _, _, extra] => {
            (text.slice(extra.start..text.end()), format!("found {found}, but {FIELDS}"))
        }
        _ => (end, format!("found {found}, but {FIELDS}")),
    };
    token.error(ErrorCode::FieldCount, message)
}

fn style_turn_like(field: Token<'_>) -> bool {
    matches!(field.text.as_bytes(), [a, b'/', b] if a.is_ascii_alphabetic() && b.is_ascii_alphabetic())
}

fn piece_placement(field: Token<'_>, offset: usize) -> Error {
    stray_slash_or_zero(field, offset, [ErrorCode::EmptySegment, ErrorCode::EmptyCount])
        .unwrap_or_else(|| piece(field, offset))
}

fn hands(field: Token<'_>, offset: usize) -> Error {
    let rule = "the hands are written `first/second`, with one `/` even if both are empty";
    if let Some(error) = delimiter(field, ErrorCode::HandsDelimiter, rule) {
        return error;
    }
    let count = field.run_to(offset, |c| c.is_ascii_digit());
    match field.char_at(offset).text {
        "0" => zero(field, offset, ErrorCode::HandCount, "a hand count", 2),
        "" | "/" if !count.text.is_empty() => {
            let message = format!("the count {count} has no piece; a count goes first, as in `2P`");
            count.error(ErrorCode::HandCount, message)
        }
        _ => piece(field, offset),
    }
}

fn style_turn(field: Token<'_>) -> Error {
    let rule = "the style-turn field is written `active/inactive`, as in `C/c`";
    delimiter(field, ErrorCode::StyleDelimiter, rule).unwrap_or_else(|| {
        let is_letter = |text: &str| matches!(text.as_bytes(), [b] if b.is_ascii_alphabetic());
        let style = field.split(|c| c == '/').find(|style| !is_letter(style.text)).unwrap_or(field);
        let message = match style.text.chars().next() {
            None => format!("a style is missing: {rule}"),
            Some(first) if style.text.chars().all(|c| c.is_ascii_alphabetic()) => {
                format!("a style is one ASCII letter: write `{first}` for {style}")
            }
            Some(_) => format!("a style is one ASCII letter, not {style}"),
        };
        style.error(ErrorCode::StyleToken, message)
    })
}

fn delimiter(field: Token<'_>, code: ErrorCode, rule: &str) -> Option<Error> {
    let mut slashes = field.text.match_indices('/');
    match (slashes.next(), slashes.next()) {
        (None, _) => Some(field.error(code, format!("{field} has no `/`: {rule}"))),
        (_, Some((second, _))) => {
            Some(field.char_at(field.start + second).error(code, format!("a second `/`: {rule}")))
        }
        _ => None,
    }
}

fn piece(field: Token<'_>, offset: usize) -> Error {
    let token = field.char_at(offset);
    let markers = field.run_to(offset, |c| matches!(c, '^' | '\''));
    let before = field.slice(field.start..markers.start).text.chars().next_back();
    let letter = before.filter(char::is_ascii_alphabetic);
    let next = field.char_at(token.end()).text;
    let message = match (token.text, letter) {
        ("+" | "-", _) if matches!(next, "+" | "-") => "a piece has at most one `+` or `-`".into(),
        (state @ ("+" | "-"), Some(letter)) => {
            format!("{token} goes before a piece's letter: write `{state}{letter}{}`", markers.text)
        }
        ("+" | "-", None) => format!("{token} must be followed by a piece's letter"),
        (marker @ ("^" | "'"), Some(_)) if markers.text.contains(marker) => {
            format!("a piece has at most one {token}")
        }
        ("^", Some(letter)) => format!("`^` goes before `'`: write `{letter}^'`"),
        ("^" | "'", None) => format!("{token} must follow a piece's letter"),
        _ => format!("{token} is not a piece: a piece is one ASCII letter, as in `K` or `+k^'`"),
    };
    token.error(ErrorCode::PieceToken, message)
}

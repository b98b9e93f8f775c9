//! The explanations of faults that several notations can have.

use super::Token;
use crate::error::{Advice, Error, ErrorCode, Plural, Quote, Result};
use crate::model::check_text_length;
use crate::prelude::*;

/// Decodes UTF-8 for every notation but FEEN. FEEN has its own error for a byte outside ASCII.
pub(crate) fn utf8(bytes: &[u8]) -> Result<&str> {
    check_text_length(bytes.len())?;
    str::from_utf8(bytes).map_err(|error| {
        let at = error.valid_up_to();
        let message = format!("the text is not UTF-8: byte 0x{:02X} cannot stand here", bytes[at]);
        Error::new(ErrorCode::NotUtf8, message).at(at..at + 1)
    })
}

/// The `N` fields of a notation that has one space between them, which `names` lists.
pub(crate) fn exactly<'a, const N: usize>(text: Token<'a>, names: &str) -> Result<[Token<'a>; N]> {
    let stray = |(_, c): &(usize, char)| *c != ' ' && (c.is_whitespace() || c.is_control());
    if let Some((offset, _)) = text.text.char_indices().find(stray) {
        let token = text.char_at(offset);
        return Err(
            token.error(ErrorCode::BadFields, format!("{token} is not allowed in any field"))
        );
    }
    let fields = text.split(|c| c == ' ');
    if let Some(empty) = fields.clone().find(|field| field.text.is_empty() && !text.text.is_empty())
    {
        let space = text.char_at(empty.start.min(text.end() - 1));
        return Err(
            space.error(ErrorCode::BadFields, "one space goes between fields, and none elsewhere")
        );
    }
    fields.clone().take(N + 1).collect::<Vec<_>>().try_into().map_err(|found: Vec<Token<'_>>| {
        let start = found.get(N).map_or(text.end(), |extra| extra.start);
        let message = format!("found {}, but {names}", Plural(fields.count(), "field"));
        text.slice(start..text.end()).error(ErrorCode::BadFields, message)
    })
}

/// Why a board was refused at `offset`. `pieces` says what the notation takes for a piece.
pub(crate) fn board(field: Token<'_>, offset: usize, pieces: &str) -> Error {
    stray_slash_or_zero(field, offset, [ErrorCode::BadBoard; 2]).unwrap_or_else(|| {
        let token = field.char_at(offset);
        let before = field.slice(field.start..offset).text.chars().next_back();
        let message = match (token.text, before) {
            (state @ ("+" | "-"), Some(letter))
                if letter.is_ascii_alphabetic() && pieces.contains(state) =>
            {
                format!("{token} goes before its letter: write `{state}{letter}`")
            }
            _ => format!("{token} is not a piece: {pieces}"),
        };
        token.error(ErrorCode::BadPiece, message)
    })
}

/// Explains the faults at `offset` that every such board can have, with a code for each of the two.
pub(crate) fn stray_slash_or_zero(
    field: Token<'_>,
    offset: usize,
    [slash, count]: [ErrorCode; 2],
) -> Option<Error> {
    let is_slash = |c| c == '/';
    let (token, message) = match field.char_at(offset).text {
        "0" => return Some(zero(field, offset, count, "a count of empty squares", 1)),
        "/" if offset == field.start => {
            (field.run_from(offset, is_slash), "the board must not start with `/`")
        }
        "/" => (field.run_from(offset, is_slash), "one `/` parts the ranks"),
        "" => (field.run_to(offset, is_slash), "the board must not end with `/`"),
        _ => return None,
    };
    Some(token.error(slash, message))
}

/// Explains a count that starts with `0`.
pub(crate) fn zero(
    field: Token<'_>,
    offset: usize,
    code: ErrorCode,
    what: &str,
    least: u8,
) -> Error {
    let digits = field.run_from(offset, |c| c.is_ascii_digit());
    let message = match digits.text.trim_start_matches('0') {
        "" => format!("{what} is at least {least}, not {digits}"),
        "1" if least > 1 => format!("a single piece has no count: remove {digits}"),
        value => format!("{what} has no leading zero: write {}", Quote(value)),
    };
    digits.error(code, message)
}

/// Names a control character that has strayed into a text.
pub(crate) fn stray(character: Token<'_>, code: ErrorCode) -> Error {
    let name = match character.text {
        "\0" => "NUL byte".into(),
        "\r" => "carriage return".into(),
        "\n" => "line break".into(),
        _ => format!("control character, {character}"),
    };
    character.error(code, format!("there is a stray {name}: remove it"))
}

/// No notation has a control character that is not whitespace, so one is the cause of any `error`.
pub(crate) fn blame_control(text: Token<'_>, error: Error) -> Error {
    let control = text.text.find(|c: char| c.is_ascii_control() && !c.is_whitespace());
    control.map(|at| stray(text.char_at(text.start + at), error.code())).unwrap_or(error)
}

/// Explains a `[FEN …]` tag whose value has no opening quote.
pub(crate) fn unquoted_tag(text: Token<'_>) -> Option<Error> {
    let inside = text.text.trim_ascii_start().strip_prefix('[')?.trim_ascii_start();
    let value = inside.strip_prefix("FEN")?.trim_ascii_start();
    let message = "a tag's value stands in double quotes: `[FEN \"…\"]`";
    (!value.starts_with('"'))
        .then(|| text.char_at(text.end() - value.len()).error(ErrorCode::BadFields, message))
}

pub(crate) const PACKED: &str = "binary-fen, psfen or hcp";

/// The digits that a text starts with, after any blanks and any `0x` or `\x`.
pub(crate) fn hexadecimal_digits(text: &str) -> Token<'_> {
    let rest = text.trim_ascii_start().as_bytes();
    let start = text.len() - rest.len()
        + if matches!(rest, [b'0' | b'\\', b'x' | b'X', ..]) { 2 } else { 0 };
    let length = text[start..].bytes().take_while(u8::is_ascii_hexdigit).count();
    Token { start, text: &text[start..start + length] }
}

/// Whether the first word could be a packed position. The shortest has eight bytes.
pub(crate) fn is_hexadecimal(text: &str) -> bool {
    let digits = hexadecimal_digits(text);
    digits.text.len() >= 16
        && text[digits.end()..].starts_with(char::is_whitespace) | (digits.end() == text.len())
}

/// A better refusal, if the refused text may be a packed position. One that names a limit stays.
pub(crate) fn as_hexadecimal(error: &Error, text: &str) -> Option<Error> {
    if error.code().rule() == "limit" || !is_hexadecimal(text) || text.contains('/') {
        return None;
    }
    let message = format!(
        "this is hexadecimal: if it is a packed position, name its notation, which is {PACKED}"
    );
    Some(Error::new(error.code(), message).at(error.span()).advising(Advice::Notation(None)))
}

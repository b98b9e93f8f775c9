//! The tokens of PGN (section 7) and of PDN 3.0's reading grammar, as far as they matter here.

use std::ops::Range;

use memchr::memchr;

use crate::bytes::Text;
use crate::bytes::lines::{self, end_of as line_end, skip_blanks};
use crate::search;

pub struct Token {
    pub range: Range<usize>,
    pub kind: Kind,
}

pub enum Kind {
    /// `[Name "value"]`.
    Tag(Pair),
    /// PDN's `/FEN "value"/`, which sets a position among the moves.
    Setup(Pair),
    /// A comment in braces, or one to the end of the line from `;`, `%` or a line's leading `#`.
    Comment { is_closed: bool },
    /// A result, or `*`.
    End,
    /// A position in no tag, with the rest of its line.
    Position,
    /// A move, its number, an annotation, or a bracket of a variation.
    Move,
    /// Any other word.
    Stray,
}

#[derive(Clone)]
pub struct Pair {
    pub name: Range<usize>,
    pub value: Range<usize>,
    pub flaw: Option<Flaw>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Flaw {
    Unquoted,
    Unclosed,
    /// The bytes end inside it.
    Unfinished,
}

fn is_a_result(word: &[u8]) -> bool {
    search::RESULTS.iter().any(|result| result.as_bytes() == word)
}

/// The first token from `at` on.
pub fn next(bytes: &[u8], at: usize) -> Option<Token> {
    let start = skip_blanks(bytes, at);
    let until = |end: usize, kind| Token { range: start..end, kind };
    let starts_a_line =
        at == 0 || matches!(bytes[at - 1], b'\n' | b'\r') || line_end(&bytes[..start], at) < start;
    let special = match *bytes.get(start)? {
        b'{' => {
            let end = memchr(b'}', &bytes[start..]).map(|length| start + length + 1);
            Some(until(end.unwrap_or(bytes.len()), Kind::Comment { is_closed: end.is_some() }))
        }
        first @ (b';' | b'%' | b'#') if first != b'#' || starts_a_line => {
            Some(until(line_end(bytes, start), Kind::Comment { is_closed: true }))
        }
        b'[' => pair(bytes, start, b']').map(|(pair, end)| until(end, Kind::Tag(pair))),
        b'/' => setup(bytes, start).map(|(pair, end)| until(end, Kind::Setup(pair))),
        _ => None,
    };
    special.or_else(|| {
        let ends_a_word = |&at: &usize| match bytes[at] {
            b'/' => setup(bytes, at).is_some(),
            byte => byte <= b' ' || matches!(byte, b'{' | b'[' | b';' | b'%'),
        };
        let end = (start + 1..bytes.len()).find(ends_a_word).unwrap_or(bytes.len());
        let word = &bytes[start..end];
        let is_a_position = || {
            let line = &bytes[start..line_end(bytes, start)];
            search::are_a_position(line)
        };
        Some(match (is_a_result(word), is_a_move(word)) {
            (true, _) => until(end, Kind::End),
            (_, is_a_move) if (starts_a_line || !is_a_move) && is_a_position() => {
                until(line_end(bytes, start), Kind::Position)
            }
            (_, true) => until(end, Kind::Move),
            (_, false) => until(end, Kind::Stray),
        })
    })
}

/// A move has a digit, unless it is castling. An annotation has no letter.
fn is_a_move(word: &[u8]) -> bool {
    let is_plain = |byte: &u8| !matches!(byte, b'/' | b':' | b'"');
    if word.iter().any(u8::is_ascii_digit) {
        return word.iter().all(is_plain)
            || !word.contains(&b'/') && !search::may_hold_a_position(word);
    }
    let word = Text::of(word);
    &*word == "e.p."
        || word.contains(char::is_numeric)
        || !word.contains(|c: char| c.is_alphabetic() && !"Oo".contains(c))
}

fn setup(bytes: &[u8], start: usize) -> Option<(Pair, usize)> {
    let rest = &bytes[start + 1..];
    if rest[rest.iter().take_while(|&&byte| byte == b' ').count()..].starts_with(b"FEN") {
        return pair(bytes, start, b'/');
    }
    let length =
        memchr::memchr3(b'/', b'\n', b'\r', rest).filter(|&length| rest[length] == b'/')?;
    let pair = Pair { name: start..start, value: start + 1..start + 1 + length, flaw: None };
    let is_one = search::are_a_position(&rest[..length]);
    is_one.then_some((pair, start + length + 2))
}

/// The name after the bracket at `start`, and where its value starts.
fn name(bytes: &[u8], start: usize) -> Option<(Range<usize>, usize)> {
    let first = skip_blanks(bytes, start + 1);
    let length = bytes[first..]
        .iter()
        .take_while(|byte| byte.is_ascii_alphanumeric() || b"_-".contains(byte))
        .count();
    (length > 0).then(|| (first..first + length, skip_blanks(bytes, first + length)))
}

fn starts_a_tag(bytes: &[u8], at: usize) -> bool {
    bytes.get(at) == Some(&b'[')
        && name(bytes, at).is_some_and(|(_, value)| bytes.get(value) == Some(&b'"'))
}

/// Parses a name and a quoted value up to `closer`, and returns them with the offset of the end.
/// Line ends may stand between the parts.
fn pair(bytes: &[u8], start: usize, closer: u8) -> Option<(Pair, usize)> {
    let Some((name, quote)) = name(bytes, start) else {
        let is_cut = skip_blanks(bytes, start + 1) == bytes.len();
        return is_cut.then_some({
            (
                Pair { name: start..start, value: start..start, flaw: Some(Flaw::Unfinished) },
                bytes.len(),
            )
        });
    };
    let flawed = |value: Range<usize>, flaw, end| {
        Some((Pair { name: name.clone(), value, flaw: Some(flaw) }, end))
    };
    match bytes.get(quote) {
        None => return flawed(quote..quote, Flaw::Unfinished, quote),
        Some(b'"') => {}
        Some(_) => {
            let line = name.end..line_end(bytes, name.end);
            let end =
                memchr(closer, &bytes[line.clone()]).map_or(line.end, |length| line.start + length);
            return flawed(quote.min(end)..end, Flaw::Unquoted, line.end.min(end + 1));
        }
    }
    let (first, mut at) = (quote + 1, quote + 1);
    let first_line = || first..line_end(bytes, first);
    while let Some(found) =
        memchr::memchr3(b'"', b'\n', b'\r', &bytes[at..]).map(|length| at + length)
    {
        let after = skip_blanks(bytes, found + 1);
        if bytes[found] != b'"' {
            // A value may wrap, but not over a blank line or into the next tag.
            if starts_a_tag(bytes, after) || lines::count(&bytes[found..after]) > 1 {
                return flawed(first_line(), Flaw::Unclosed, first_line().end);
            }
            at = after;
            continue;
        }
        // Real files have unescaped quotes and backslashes, so the text after a quote decides
        // whether it closes the value.
        let is_escaped =
            bytes[first..found].iter().rev().take_while(|&&byte| byte == b'\\').count() % 2 == 1;
        let ends_the_line = || bytes[after + 1..line_end(bytes, after)].trim_ascii().is_empty();
        // A quote before one of a board's slashes does not close a setup.
        let rest_of_word =
            || bytes[after + 1..].split(|&byte| byte <= b' ').next().unwrap_or_default();
        let is_in_a_board = || {
            closer == b'/'
                && rest_of_word().contains(&b'/')
                && !rest_of_word().ends_with(b"/FEN")
                && !is_a_result(rest_of_word())
        };
        if bytes.get(after) == Some(&closer) && !is_in_a_board() && (!is_escaped || ends_the_line())
        {
            return Some((Pair { name, value: first..found, flaw: None }, after + 1));
        } else if !is_escaped && starts_a_tag(bytes, after) {
            return flawed(first..found, Flaw::Unclosed, found + 1);
        }
        at = found + 1;
    }
    flawed(first_line(), Flaw::Unfinished, first_line().end)
}

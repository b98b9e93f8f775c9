//! The tokens of PGN (section 7) and of PDN 3.0's reading grammar, as far as they matter here.
//!
//! Moves, numbers, annotations and the brackets of variations are all [`Kind::Move`].

use std::ops::Range;

use memchr::{memchr, memchr2};

use crate::records::fields::is_pdn;

pub struct Token {
    pub range: Range<usize>,
    pub kind: Kind,
}

pub enum Kind {
    /// `[Name "value"]`.
    Tag(Pair),
    /// PDN's `/FEN "value"/`, which sets a position among the moves.
    Setup(Pair),
    /// From `{`; or from `;` or `%`, or a line's first `#`, to the end of the line.
    Comment {
        is_closed: bool,
    },
    /// A result, or `*`.
    End,
    /// A board or a PDN tag's value, in no tag.
    Position,
    Move,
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

const USUAL_TAGS: [&[u8]; 5] = [b"Event", b"FEN", b"SFEN", b"GameType", b"Variant"];

const RESULTS: [&[u8]; 8] = [b"*", b"1-0", b"0-1", b"1/2-1/2", b"2-0", b"0-2", b"1-1", b"0-0"];

/// Whether a file of games can start so: with a tag, a setup, a comment or a move.
pub fn starts(bytes: &[u8], by_a_tag_alone: bool) -> bool {
    let Some(Token { range, kind }) = next(bytes, 0) else { return false };
    match kind {
        Kind::Tag(Pair { flaw: None, .. }) => true,
        // A log's lines may start with `[INFO]`.
        Kind::Tag(Pair { name, .. }) => USUAL_TAGS.contains(&&bytes[name]),
        _ if by_a_tag_alone => false,
        Kind::Setup(_) | Kind::Comment { .. } => true,
        Kind::Move => are_moves(&bytes[range.start..line_end(bytes, range.start)]),
        Kind::End | Kind::Position => false,
    }
}

/// Whether a line starts with a move's number or a move of draughts, and is no numbered position.
fn are_moves(line: &[u8]) -> bool {
    let digits = line.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let starts_so = matches!(
        line[digits..],
        [b'.', b' ' | b'.' | b'A'..=b'z', ..]
            | [b'.', _, b'-' | b'x', ..]
            | [b'.', _, _, b'-' | b'x', ..]
            | [b'-' | b'x', b'0'..=b'9', b' ', ..]
            | [b'-' | b'x', b'0'..=b'9', b'0'..=b'9', b' ', ..]
    );
    let mut tokens = std::iter::successors(next(line, 0), |token| next(line, token.range.end));
    digits > 0 && starts_so && !tokens.any(|token| matches!(token.kind, Kind::Position))
}

/// The first token from `at` on.
pub fn next(bytes: &[u8], at: usize) -> Option<Token> {
    let start = skip_blanks(bytes, at);
    let until = |end: usize, kind| Token { range: start..end, kind };
    let pair = match *bytes.get(start)? {
        b'{' => return Some(comment(bytes, start)),
        b';' | b'%' => {
            return Some(until(line_end(bytes, start), Kind::Comment { is_closed: true }));
        }
        b'#' if starts_a_line(bytes, start) => {
            return Some(until(line_end(bytes, start), Kind::Comment { is_closed: true }));
        }
        b'[' => pair(bytes, start, b']').map(|(pair, end)| until(end, Kind::Tag(pair))),
        b'/' => setup(bytes, start).map(|(pair, end)| until(end, Kind::Setup(pair))),
        _ => None,
    };
    pair.or_else(|| {
        let ends_a_word = |&at: &usize| match bytes[at] {
            b'/' => setup(bytes, at).is_some(),
            byte => byte <= b' ' || matches!(byte, b'{' | b'[' | b';' | b'%'),
        };
        let end = (start + 1..bytes.len()).find(ends_a_word).unwrap_or(bytes.len());
        let word = &bytes[start..end];
        let kind = match word {
            _ if RESULTS.contains(&word) => Kind::End,
            _ if is_pdn(word) || is_board(word) || is_feen(bytes, start) => Kind::Position,
            _ => Kind::Move,
        };
        Some(until(end, kind))
    })
}

/// The comment that goes on from `start`.
pub fn comment(bytes: &[u8], start: usize) -> Token {
    let end = memchr(b'}', &bytes[start..]).map(|length| start + length + 1);
    Token {
        range: start..end.unwrap_or(bytes.len()),
        kind: Kind::Comment { is_closed: end.is_some() },
    }
}

pub fn starts_a_line(bytes: &[u8], at: usize) -> bool {
    let before = bytes[..at].iter().rev().find(|byte| !b" \t\xef\xbb\xbf".contains(byte));
    before.is_none_or(|byte| b"\r\n".contains(byte))
}

pub fn line_end(bytes: &[u8], at: usize) -> usize {
    memchr2(b'\n', b'\r', &bytes[at..]).map_or(bytes.len(), |length| at + length)
}

fn skip_blanks(bytes: &[u8], mut at: usize) -> usize {
    loop {
        match bytes[at..] {
            [0..=b' ', ..] => at += 1,
            [0xef, 0xbb, 0xbf, ..] => at += 3,
            _ => return at,
        }
    }
}

fn is_board(word: &[u8]) -> bool {
    word.len() > 7
        && word.iter().filter(|&&byte| byte == b'/').count() > 2
        && !word.windows(2).any(|pair| pair == b":/")
        || matches!(word, [_, b'/', _, b'/', _, b'/', _])
}

/// A board of few ranks is told by its other fields, which end in a pair of letters.
fn is_feen(bytes: &[u8], start: usize) -> bool {
    starts_a_line(bytes, start) && {
        let line = &bytes[start..line_end(bytes, start)];
        matches!(line.trim_ascii_end(), [.., b' ', b'A'..=b'z', b'/', b'A'..=b'z'])
            && !line.contains(&b'{')
    }
}

fn setup(bytes: &[u8], start: usize) -> Option<(Pair, usize)> {
    let rest = &bytes[start + 1..];
    if is_pdn(rest) {
        let end = start + 1 + memchr(b'/', &rest[..line_end(rest, 0)])?;
        return Some((Pair { name: start..start, value: start + 1..end, flaw: None }, end + 1));
    }
    bytes[skip_blanks(bytes, start + 1)..].starts_with(b"FEN").then(|| pair(bytes, start, b'/'))?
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

/// A name and a string up to `closer`, and where they end. Whitespace between them may be line ends.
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
            if starts_a_tag(bytes, after) || crate::bytes::lines::count(&bytes[found..after]) > 1 {
                return flawed(first_line(), Flaw::Unclosed, first_line().end);
            }
            at = after;
            continue;
        }
        // Real files have quotes and backslashes that are not escaped, so what follows decides.
        let is_escaped =
            bytes[first..found].iter().rev().take_while(|&&byte| byte == b'\\').count() % 2 == 1;
        let ends_the_line = || bytes[after + 1..line_end(bytes, after)].trim_ascii().is_empty();
        if bytes.get(after) == Some(&closer) && (!is_escaped || ends_the_line()) {
            return Some((Pair { name, value: first..found, flaw: None }, after + 1));
        } else if !is_escaped && starts_a_tag(bytes, after) {
            return flawed(first..found, Flaw::Unclosed, found + 1);
        }
        at = found + 1;
    }
    flawed(first_line(), Flaw::Unfinished, first_line().end)
}

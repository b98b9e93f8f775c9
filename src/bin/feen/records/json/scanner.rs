//! Splits JSON into tokens, and checks their order. It can stop after any token and go on in the next
//! block, which the JSON crates cannot, and it takes the `NaN` and `Infinity` that Python writes.

use std::ops::Range;

use crate::bytes::lines::skip_blanks;
use crate::fault::Fault;
use crate::records::quoting::Quoting;
use crate::records::record::Field;

/// Arrays and objects may be nested this deep.
const DEEPEST: usize = 128;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Object,
    Array,
    /// The end of an object or an array.
    Close,
    Key,
    String,
    /// A number, `true`, `false` or `null`.
    Scalar,
}

pub struct Token {
    pub kind: Kind,
    pub range: Range<usize>,
}

impl Token {
    /// The inside of a key or a string.
    pub fn field(&self) -> Field {
        Field { range: self.range.start + 1..self.range.end - 1, quoting: Quoting::Json }
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Expected {
    #[default]
    Value,
    ValueOrClose,
    Key,
    KeyOrClose,
    Colon,
    CommaOrClose,
}

/// A tokenizer that accepts any number of top-level arrays and objects, one after another.
#[derive(Default)]
pub struct Scanner {
    /// The closing bracket of each open array or object, innermost last.
    open: Vec<u8>,
    expected: Expected,
}

impl Scanner {
    pub fn depth(&self) -> usize {
        self.open.len()
    }

    /// Returns the next token and moves `at` past it. `None` means that the bytes ran out, and `at`
    /// is then where to resume.
    pub fn next(&mut self, bytes: &[u8], at: &mut usize) -> Result<Option<Token>, Fault> {
        use Expected::*;
        loop {
            let start = skip_blanks(bytes, *at);
            *at = start;
            let Some(&first) = bytes.get(start) else { return Ok(None) };
            let is_a_value = matches!(self.expected, Value | ValueOrClose);
            let (kind, length, expected) = match (first, self.expected) {
                (b':', Colon) => (None, Some(1), Value),
                (b',', CommaOrClose) => {
                    (None, Some(1), if self.open.last() == Some(&b'}') { Key } else { Value })
                }
                (b'{' | b'[', _) if is_a_value && self.depth() == DEEPEST => {
                    return Err(malformed(
                        start,
                        &format!("it is nested deeper than the limit of {DEEPEST}"),
                    ));
                }
                (b'{', _) if is_a_value => (Some(Kind::Object), Some(1), KeyOrClose),
                (b'[', _) if is_a_value => (Some(Kind::Array), Some(1), ValueOrClose),
                (_, ValueOrClose | KeyOrClose | CommaOrClose)
                    if self.open.last() == Some(&first) =>
                {
                    (
                        Some(Kind::Close),
                        Some(1),
                        if self.depth() > 1 { CommaOrClose } else { Value },
                    )
                }
                (b'"', Key | KeyOrClose) => (Some(Kind::Key), string(bytes, start)?, Colon),
                (b'"', _) if is_a_value && self.depth() > 0 => {
                    (Some(Kind::String), string(bytes, start)?, CommaOrClose)
                }
                _ if is_a_value && self.depth() > 0 => {
                    (Some(Kind::Scalar), scalar(bytes, start)?, CommaOrClose)
                }
                (_, Value | ValueOrClose) => return Err(malformed(start, "expected `{` or `[`")),
                (_, Key | KeyOrClose) => {
                    return Err(malformed(start, "expected a key in double quotes"));
                }
                (_, Colon) => return Err(malformed(start, "expected `:`")),
                (_, CommaOrClose) => {
                    return Err(malformed(start, "expected `,` or a closing bracket"));
                }
            };
            let Some(length) = length else { return Ok(None) };
            (*at, self.expected) = (start + length, expected);
            match kind {
                None => continue,
                Some(Kind::Object) => self.open.push(b'}'),
                Some(Kind::Array) => self.open.push(b']'),
                Some(Kind::Close) => _ = self.open.pop(),
                Some(_) => {}
            }
            return Ok(kind.map(|kind| Token { kind, range: start..*at }));
        }
    }
}

pub fn malformed(at: usize, why: &str) -> Fault {
    Fault::of_record(at..at, format!("this is not JSON: {why}"))
}

/// The length of the string at `start`, unless the bytes end in it.
fn string(bytes: &[u8], start: usize) -> Result<Option<usize>, Fault> {
    let mut at = start + 1;
    while let Some(length) = memchr::memchr3(b'"', b'\\', b'\n', &bytes[at..]) {
        match bytes[at + length..] {
            [b'"', ..] => return Ok(Some(at + length + 1 - start)),
            [b'\\'] => break,
            [b'\\', escaped, ..] if b"\"\\/bfnrtu".contains(&escaped) => at += length + 2,
            _ => {
                return Err(malformed(
                    start,
                    "this string is not closed, or has an unknown escape",
                ));
            }
        }
    }
    Ok(None)
}

fn scalar(bytes: &[u8], start: usize) -> Result<Option<usize>, Fault> {
    let is_outside = |byte: &u8| !byte.is_ascii_alphanumeric() && !b"+-.".contains(byte);
    let Some(length) = bytes[start..].iter().position(is_outside) else { return Ok(None) };
    let is_valid = match &bytes[start..start + length] {
        b"true" | b"false" | b"null" | b"NaN" | b"Infinity" | b"-Infinity" => true,
        number @ ([b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..]) => {
            number.iter().all(u8::is_ascii_digit)
                || str::from_utf8(number).is_ok_and(|number| number.parse::<f64>().is_ok())
        }
        _ => false,
    };
    if is_valid { Ok(Some(length)) } else { Err(malformed(start, "expected a value")) }
}

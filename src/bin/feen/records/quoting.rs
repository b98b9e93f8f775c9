//! How a container spells the text in a field.

use std::borrow::Cow;

#[derive(Clone, Copy, PartialEq)]
pub enum Quoting {
    None,
    /// A cell with no quotes round it, in a table with this delimiter.
    Bare(u8),
    /// A cell between quotes.
    Quoted,
    Json,
    /// The value of a PGN tag.
    Tag,
}

impl Quoting {
    pub fn unescape(self, raw: &str) -> Cow<'_, str> {
        let is_plain = match self {
            Self::None | Self::Bare(_) => true,
            Self::Quoted => !raw.contains('"'),
            Self::Json => !raw.contains('\\'),
            Self::Tag => !raw.contains(['\r', '\n', '\\']),
        };
        if is_plain { raw.into() } else { self.characters(raw).map(|(c, _)| c).collect() }
    }

    /// Where an offset in the unescaped text is in `raw`.
    pub fn origin(self, raw: &str, offset: usize) -> usize {
        let is_plain = |before: &[u8]| !before.iter().any(|byte| b"\\\"".contains(byte));
        if self == Self::None || raw.as_bytes().get(..offset).is_some_and(is_plain) {
            return offset;
        }
        let mut characters = self.characters(raw);
        let (mut unescaped, mut origin) = (0, 0);
        while unescaped < offset
            && let Some((c, length)) = characters.next()
        {
            (unescaped, origin) = (unescaped + c.len_utf8(), origin + length);
        }
        origin
    }

    /// Each character, with the number of bytes that spell it.
    fn characters(self, mut raw: &str) -> impl Iterator<Item = (char, usize)> {
        std::iter::from_fn(move || {
            let first = raw.chars().next()?;
            let (c, length) = match (self, raw.as_bytes()) {
                (Self::Quoted, [b'"', b'"', ..]) => ('"', 2),
                // A tag that wraps does so at a space.
                (Self::Tag, [b'\r' | b'\n', ..]) => (' ', 1),
                (Self::Tag, [b'\\', escaped @ (b'"' | b'\\'), ..]) => (char::from(*escaped), 2),
                (Self::Json, [b'\\', ..]) => json_escape(raw),
                _ => (first, first.len_utf8()),
            };
            raw = &raw[length..];
            Some((c, length))
        })
    }

    /// Escapes `text` for a field with this quoting.
    pub fn escape(self, text: String) -> String {
        match self {
            Self::Quoted if text.contains('"') => text.replace('"', "\"\""),
            Self::Json | Self::Tag if text.contains(['"', '\\']) => {
                text.replace('\\', "\\\\").replace('"', "\\\"")
            }
            _ => text,
        }
    }

    /// Whether an unquoted cell needs quotes to hold `text`. In a comma-separated table a PDN value
    /// always does, since a number in the next cell would look like one more square.
    pub fn needs_quotes(self, text: &str) -> bool {
        let Self::Bare(delimiter) = self else { return false };
        let colon = if delimiter == b',' { b':' } else { delimiter };
        memchr::memchr3(delimiter, b'"', colon, text.as_bytes()).is_some()
    }
}

/// Decodes the escape that starts `raw`, and gives its length: two bytes, six, or twelve for a
/// surrogate pair. An invalid escape is read as a literal backslash.
fn json_escape(raw: &str) -> (char, usize) {
    let unit = |at: usize| u16::from_str_radix(raw.get(at..at + 6)?.strip_prefix("\\u")?, 16).ok();
    let short = |letter: u8| {
        Some(b"\"\\/\x08\x0c\n\r\t"[b"\"\\/bfnrt".iter().position(|&known| known == letter)?])
    };
    match char::decode_utf16([0, 6].into_iter().map_while(unit)).next() {
        Some(Ok(c)) => (c, 6 * c.len_utf16()),
        _ => raw
            .as_bytes()
            .get(1)
            .copied()
            .and_then(short)
            .map_or(('\\', 1), |byte| (byte.into(), 2)),
    }
}

/// `text` as a part of a URL.
pub fn percent_encoded(text: &str) -> String {
    let encode = |byte: u8| match byte {
        b'/' | b'-' | b':' | b'~' => char::from(byte).into(),
        _ if byte.is_ascii_alphanumeric() => char::from(byte).into(),
        _ => format!("%{byte:02X}"),
    };
    text.bytes().map(encode).collect()
}

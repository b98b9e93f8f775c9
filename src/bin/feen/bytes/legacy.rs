//! Between UTF-8 and an encoding such as Shift_JIS, so that every byte comes back as it was.
//!
//! A byte that is no character, and each byte of a character that would be written back otherwise, becomes
//! a private character of its own.

use std::collections::HashMap;

use encoding_rs::Encoding;

/// The private character of the byte 0.
const ESCAPES: u32 = 0x10ff00;

/// No character has more bytes.
const LONGEST: usize = 4;

fn escaped(c: char) -> Option<u8> {
    u32::from(c).checked_sub(ESCAPES).map(|byte| byte as u8)
}

fn escapes(bytes: &[u8]) -> String {
    bytes.iter().filter_map(|&byte| char::from_u32(ESCAPES + u32::from(byte))).collect()
}

/// The text of one character's bytes, if they are one.
fn decoded(encoding: &'static Encoding, bytes: &[u8]) -> Option<String> {
    let text = encoding.decode_without_bom_handling_and_without_replacement(bytes)?;
    let comes_back =
        *encoding.encode(&text).0 == *bytes && !text.chars().any(|c| escaped(c).is_some());
    Some(if comes_back { text.into() } else { escapes(bytes) })
}

/// Moves the whole characters of `raw` to `text`; at the end of the stream, everything.
pub fn transcode(
    encoding: &'static Encoding,
    raw: &mut Vec<u8>,
    is_the_end: bool,
    text: &mut Vec<u8>,
) {
    // Encoding a character is slow, and a text has few different ones.
    let (mut known, mut rest) = (HashMap::new(), &raw[..]);
    loop {
        let plain = Encoding::ascii_valid_up_to(rest);
        text.extend_from_slice(&rest[..plain]);
        rest = &rest[plain..];
        let is_one = |&length: &usize| {
            known
                .entry(&rest[..length])
                .or_insert_with(|| decoded(encoding, &rest[..length]))
                .is_some()
        };
        let (length, character) = match (1..=rest.len().min(LONGEST)).find(is_one) {
            Some(length) => (length, known[&rest[..length]].as_deref().unwrap_or_default()),
            None if rest.is_empty() || rest.len() < LONGEST && !is_the_end => break,
            None => (1, &*escapes(&rest[..1])),
        };
        text.extend_from_slice(character.as_bytes());
        rest = &rest[length..];
    }
    raw.drain(..raw.len() - rest.len());
}

/// Undoes `transcode`.
pub fn restore(encoding: &'static Encoding, text: &[u8]) -> Vec<u8> {
    let mut raw = Vec::with_capacity(text.len());
    for part in String::from_utf8_lossy(text).split_inclusive(|c| escaped(c).is_some()) {
        raw.extend_from_slice(&encoding.encode(part.trim_end_matches(|c| escaped(c).is_some())).0);
        raw.extend(part.chars().next_back().and_then(escaped));
    }
    raw
}

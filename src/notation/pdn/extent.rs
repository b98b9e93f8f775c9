//! Which words belong to a value. The standard allows spaces anywhere between its tokens.

use crate::notation::recognise::Ending;

/// Whether `c` can be in a word of a value. The set is broad, so that a damaged square stays and is refused.
pub(crate) fn is_in_a_value(c: char) -> bool {
    c.is_ascii_alphanumeric() || ",:-+?".contains(c)
}

/// A value is short until it has both sides.
pub(crate) fn ending(value: &str) -> Ending {
    if value.matches(':').nth(1).is_some() { Ending::Closed } else { Ending::Short }
}

/// Whether `word`, which follows a space, continues `value`.
pub(crate) fn goes_on(value: &str, word: &str) -> bool {
    match word.as_bytes() {
        [b',' | b':' | b'-'] => true,
        // After the last square, ` -7` is a score. It is a range only if a side or a counter must follow.
        [b'-', b'0'..=b'9', ..] => {
            ending(value) == Ending::Short
                || word.split(':').skip(1).any(|part| is_a_counter(part.as_bytes()))
        }
        [sign @ (b',' | b':'), rest @ ..] => may_follow(*sign, rest),
        word => value.bytes().last().is_some_and(|last| may_follow(last, word)),
    }
}

fn may_follow(last: u8, word: &[u8]) -> bool {
    match (last, word) {
        (b':', [b'W' | b'B' | b'?', rest @ ..]) => {
            matches!(rest, [] | [b':', ..]) || is_a_square(rest)
        }
        (b':', _) => is_a_counter(word) || word.starts_with(b":"),
        (b',' | b'-' | b'W' | b'B' | b'?' | b'K', _) => is_a_square(word),
        _ => false,
    }
}

fn is_a_square(word: &[u8]) -> bool {
    let square = word.strip_prefix(b"K").unwrap_or(word);
    matches!(square, [] | [b'0'..=b'9', ..] | [b'a'..=b'z', b'1'..=b'9', ..])
}

fn is_a_counter(word: &[u8]) -> bool {
    matches!(word, [b'H' | b'F' | b'+', b'0'..=b'9', ..])
}

/// Whether the end of the last list could be prose: it has a space where a sentence would, and the
/// first list is not spaced so. A last word that looks like a move, as in `5, 22-28`, is always in doubt.
pub(crate) fn is_doubtful(value: &str) -> bool {
    let (earlier, last) = value.rsplit_once(':').unwrap_or_default();
    let has_a_space_after = |part: &str, signs: &[u8]| {
        part.as_bytes().windows(2).any(|pair| signs.contains(&pair[0]) && pair[1] == b' ')
    };
    let is_new =
        |signs: &[u8]| has_a_space_after(last, signs) && !has_a_space_after(earlier, signs);
    [&b","[..], b"-", b"WB"].into_iter().any(is_new)
        || last.rsplit_once(", ").is_some_and(|(_, word)| word.contains('-'))
}

//! Where the fields of a strict text start and end. The grammars judge what is in between.

use core::ops::Range;

use smallvec::SmallVec;

use crate::notation::Notation;

/// A space or a tab, any run of which separates two fields.
#[inline(always)]
pub(super) fn is_gap(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t')
}

#[inline(always)]
pub(super) fn is_blank(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | b'\r' | b'\n')
}

/// Whether a byte may touch the end of the last field. `+`, `-` and `/` stand inside fields, as in
/// `2+5`, so they never end one.
#[inline(always)]
pub(super) fn is_punctuation(byte: u8) -> bool {
    byte.is_ascii_punctuation() && !matches!(byte, b'+' | b'-' | b'/')
}

pub(super) const MOVES: &[u8] = b"moves";

/// The words of a text, in order.
pub(super) fn words(text: &[u8]) -> impl Iterator<Item = Range<usize>> {
    let mut end = 0;
    core::iter::from_fn(move || {
        let start = end + text[end..].iter().position(|&byte| !is_blank(byte))?;
        end = start + text[start..].iter().take_while(|&&byte| !is_blank(byte)).count();
        Some(start..end)
    })
}

/// The span of the position that `text` starts with, and its notation, which is FEEN or `own`.
///
/// The span takes as many words as the notation has fields, unless `moves` or the text's end comes
/// first. So a word after a position that lacks a field is taken for that field, and refused.
pub(super) fn of(text: &[u8], own: Notation) -> (Range<usize>, Notation) {
    let words: SmallVec<[_; 6]> =
        words(text).take_while(|word| text[word.clone()] != *MOVES).take(6).collect();
    let word = |place: usize| words.get(place).map_or(&[][..], |word| &text[word.clone()]);
    // FEEN's second field has a slash. So has the second half of a board that a space has broken.
    let is_feen = word(1).contains(&b'/') && !matches!(word(2), b"w" | b"b" | b"r");
    let has_clocks = || {
        word(4).first().is_some_and(u8::is_ascii_digit)
            && field_end(text, &words[3]) == words[3].end
            && text[words[3].end..words[4].start].iter().all(|&byte| is_gap(byte))
    };
    let (notation, count) = match own {
        _ if is_feen => (Notation::Feen, 3),
        Notation::Fen if has_clocks() => (own, 6),
        _ => (own, 4),
    };
    let end = words.get(count - 1).map(|last| field_end(text, last));
    let span = words
        .first()
        .zip(words.last())
        .map_or(0..0, |(first, last)| first.start..end.unwrap_or(last.end));
    (span, notation)
}

/// A last field ends at the first punctuation after its first byte. That byte always counts, so that a
/// lone `;` is reported as a bad field, and not as a missing one.
fn field_end(text: &[u8], word: &Range<usize>) -> usize {
    (word.start + 1..word.end).find(|&at| is_punctuation(text[at])).unwrap_or(word.end)
}

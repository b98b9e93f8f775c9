//! Plain SFEN without the grammar: three or four fields, and no prefix. It only ever says yes.

use super::fields::Fields;
use crate::syntax::hands;
use crate::syntax::ranks::plain::Plain;

pub(super) fn fields(text: &str) -> Option<Fields<'_>> {
    let (mut plain, board, mut ranks) = Plain::start(text)?;
    // `sfen` and `position` could be boards of one rank, but are a command's words.
    if ranks.count() == 1 {
        return None;
    }
    let turn = Some(plain.field(|field| matches!(field, b"b" | b"w"))?);
    let held = plain.field(|field| field == b"-" || are_items(field))?;
    let move_number = plain.number();
    plain.finish()?;

    let letters = held.text.match_indices(|c: char| c.is_ascii_alphabetic());
    let items = letters.map(|(at, _)| {
        let count = held.run_to(held.start + at, |c| c.is_ascii_digit());
        ((!count.text.is_empty()).then_some(count), held.char_at(count.end()))
    });
    ranks.hands = hands::read(items).ok()?;
    Some(Fields { board, ranks, turn, hands: Some(held), move_number })
}

fn are_items(field: &[u8]) -> bool {
    let is_item = |item: &[u8]| match item {
        [count @ .., letter] => {
            letter.is_ascii_alphabetic() && item[0] != b'0' && count.iter().all(u8::is_ascii_digit)
        }
        [] => false,
    };
    field != b"moves" && field.split_inclusive(u8::is_ascii_alphabetic).all(is_item)
}

/// Whether it takes `text`. Whenever it does, the grammar must give the same fields.
#[cfg(any(all(test, unix), fuzzing))]
pub(in crate::notation) fn compare(text: &str) -> bool {
    fields(text).map(|taken| assert_eq!(Ok(taken), super::fields::read(text), "{text}")).is_some()
}

#[cfg(all(test, unix))]
mod tests {
    use crate::syntax::ranks::plain::tests::assert_equal_paths;

    #[test]
    fn it_agrees_with_the_grammar() {
        let vectors = [include_str!("../../../tests/vectors/shogi.jsonl")];
        assert_equal_paths(&vectors, "sfen", "9/9 b -", super::compare);
    }
}

//! Where the common spelling of a notation ends in a longer one, if nothing has been pasted before it.

use crate::notation::{Notation, fen, pdn, sfen};
use crate::syntax::Ending;
use crate::syntax::scanner::Scanner;

pub(in crate::convert) fn extent(
    text: &str,
    from: Option<Notation>,
) -> Option<(usize, Ending, Notation)> {
    let (after, ending, notation) = skip(Scanner::new(text)?)?;
    (after.is_after_the_last_field() && from.is_none_or(|from| from == notation)).then_some((
        text.len() - after.rest().len(),
        ending,
        notation,
    ))
}

fn skip(mut text: Scanner<'_>) -> Option<(Scanner<'_>, Ending, Notation)> {
    if text.rest().as_bytes().get(1) == Some(&b':') {
        return Some((pdn::accelerator::skip(text)?, Ending::Closed, Notation::Pdn));
    }
    text.skip_board()?;
    Some(if let Some((after, ending)) = fen::accelerator::skip(text) {
        (after, ending, Notation::Fen)
    } else if let Some(after) = sfen::accelerator::skip(text) {
        (after, Ending::Closed, Notation::Sfen)
    } else {
        (skip_feen(text)?, Ending::Closed, Notation::Feen)
    })
}

/// FEEN's hands and styles, after its board.
fn skip_feen(mut text: Scanner<'_>) -> Option<Scanner<'_>> {
    let is_in_a_hand =
        |byte: u8| byte.is_ascii_alphanumeric() || matches!(byte, b'+' | b'-' | b'^' | b'\'');
    text.expect(b' ')?;
    text.run(is_in_a_hand);
    text.expect(b'/')?;
    text.run(is_in_a_hand);
    text.expect(b' ')?;
    text.byte().filter(u8::is_ascii_alphabetic).and(text.expect(b'/'))?;
    text.byte().filter(u8::is_ascii_alphabetic).map(|_| text)
}

//! Where the usual text of a notation ends in a longer one, if nothing has been pasted before it.

use crate::accelerator::{Task, Transpose, run};
use crate::convert::Notation;
use crate::notation::{fen, pdn, sfen};
use crate::syntax::Ending;
use crate::syntax::scanner::Scanner;

#[inline(always)]
pub(in crate::convert) fn extent(
    text: &str,
    from: Option<Notation>,
) -> Option<(usize, Ending, Notation)> {
    let (rest, ending, notation) = run(Skip(Scanner::new(text)?))?;
    from.is_none_or(|from| from == notation).then_some((text.len() - rest, ending, notation))
}

/// Passes over a position, and gives the length of what follows it.
struct Skip<'a>(Scanner<'a>);

impl Task for Skip<'_> {
    type Output = Option<(usize, Ending, Notation)>;

    #[inline(always)]
    fn run(self, transpose: impl Transpose) -> Self::Output {
        let Self(mut text) = self;
        let (after, ending, notation) = if text.rest().as_bytes().get(1) == Some(&b':') {
            (pdn::accelerator::skip(text)?, Ending::Closed, Notation::Pdn)
        } else {
            text.skip_board(transpose)?;
            if let Some((after, ending)) = fen::accelerator::skip(text) {
                (after, ending, Notation::Fen)
            } else if let Some(after) = sfen::accelerator::skip(text) {
                (after, Ending::Closed, Notation::Sfen)
            } else {
                (skip_feen(text)?, Ending::Closed, Notation::Feen)
            }
        };
        after.is_after_the_last_field().then_some((after.rest().len(), ending, notation))
    }
}

/// FEEN's hands and styles, after its board.
#[inline(always)]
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

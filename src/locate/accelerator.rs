//! The fast path for a position in its common spelling, with nothing pasted before it.
//!
//! It says yes only if the next few bytes show that no notation could take more, and that no rule of
//! `cuts` could apply. It scans at most `WINDOW` bytes, and a longer position takes the general path.

use super::extent::Extent;
use crate::notation::{Ending, Notation, fen, pdn, sfen};
use crate::syntax::scanner::Scanner;

const WINDOW: usize = 1024;

#[inline]
pub(super) fn extent(bytes: &[u8], from: Option<Notation>) -> Option<Extent> {
    let window = &bytes[..bytes.len().min(WINDOW)];
    let text =
        str::from_utf8(window).ok().or_else(|| Some(window.utf8_chunks().next()?.valid()))?;
    let extent = skip(Scanner::new(text)?)?;
    let is_asked = from.is_none() || from == extent.notation;
    (is_asked && is_surely_over(extent, &bytes[extent.end..])).then_some(extent)
}

fn skip(mut text: Scanner<'_>) -> Option<Extent> {
    if text.rest().as_bytes().get(1) == Some(&b':') {
        let mut after = pdn::accelerator::skip(text)?;
        let extent = Extent::new(0, after.at, Ending::Closed, Some(Notation::Pdn));
        after.take(b'.');
        return Some(Extent { end: after.at, ..extent });
    }
    text.skip_board()?;
    let (after, ending, notation) = if let Some((after, ending)) = fen::accelerator::skip(text) {
        (after, ending, Notation::Fen)
    } else if let Some(after) = sfen::accelerator::skip(text) {
        (after, Ending::Closed, Notation::Sfen)
    } else {
        (skip_feen(text)?, Ending::Closed, Notation::Feen)
    };
    // A board of one rank, or a text that starts with `*`, could be a header or a comment of KIF or CSA.
    let has_ranks = text.text.as_bytes()[..text.at].contains(&b'/') && !text.text.starts_with('*');
    has_ranks.then(|| Extent::new(text.at, after.at, ending, Some(notation)))
}

/// Passes over FEEN's hands and styles, after its board.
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

/// Whether `rest` is the end of the text, or starts a usual label, an operation or moves.
fn is_surely_over(extent: Extent, rest: &[u8]) -> bool {
    let is_pdn = extent.notation == Some(Notation::Pdn);
    let has_all_its_clocks = extent.ending == Ending::Closed
        && matches!(extent.notation, Some(Notation::Fen | Notation::Sfen));
    match rest {
        [] => true,
        _ if extent.ending == Ending::Short => false,
        [b'\n', b'W' | b'B', ..] | [b'\r', b'\n', b'W' | b'B', ..] => true,
        [b'\n' | b'\r', ..] => !is_pdn,
        [b';' | b',' | b'|' | b'"' | 0, ..] => has_all_its_clocks,
        [b' ', b'a'..=b'z' | b'A'..=b'Z', ..] => true,
        // These start a result or a score, which is neither a clock nor pockets.
        [b' ', b'0'..=b'9', b'-' | b'/' | b'.', b'0'..=b'9', ..] => true,
        [b' ', b'[', b'0'..=b'9', b'.', ..] | [b' ', b';' | b'|' | b'"' | b'-', ..] => !is_pdn,
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::super::cuts::Reader;
    use crate::notation::Notation;
    use crate::options::Options;

    #[test]
    fn the_fast_path_gives_the_definitions_extent() {
        let positions = [
            "4k3/8/8/8/4P3/8/8/4K2R[Nq] b K e3 0 12",
            "4k3/8/8/8/8/8/8/4K2R w K -",
            "4k3/8/8/8/8/8/8/4K2R w",
            "4k4/9/9/9/9/9/9/9/4K4 w 2Pb 1",
            "k^2/3 2P/b' C/c",
            "W:W31-35,K47:B5,1",
            "W:W46:B5.",
        ];
        let pieces = [
            "", " ", "\n", "\r\n", "\0", ";", ",", "|", "\"", ".", "-", "[", "]", "1", "+1+0",
            "0.5", "e4", "W", "P", "/",
        ];
        let (options, mut taken) = (&Options::new(), 0);
        for position in positions {
            let ends = pieces.iter().flat_map(|a| pieces.iter().map(move |b| [*a, b].concat()));
            for text in
                ends.flat_map(|end| ["", "5", "x"].map(|last| [position, &end, last].concat()))
            {
                for from in [None, Some(Notation::Fen), Some(Notation::Pdn)] {
                    let Some(fast) = super::extent(text.as_bytes(), from) else { continue };
                    assert_eq!(
                        fast,
                        Reader { from, options }.expected(text.as_bytes()),
                        "{text:?}"
                    );
                    taken += 1;
                }
            }
        }
        assert!(taken > 1000, "{taken}");
    }
}

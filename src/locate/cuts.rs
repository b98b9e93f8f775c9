//! Rules 3 and 4: whether a position may be cut from the text round it.

use super::extent::{Board, Extent};
use super::fields::{self, is_gap};
use crate::convert::reading::read_into;
use crate::convert::source::{identify, may_be_valid};
use crate::error::{Error, ErrorCode};
use crate::model::{MAX_TEXT_LENGTH, Position};
use crate::notation::{Ending, Notation};
use crate::options::Options;
use crate::pasted::{first_char, link_length};
use crate::prelude::*;
use crate::syntax::characters::{Class, is_blank};

/// How a span will be read, which decides whether two spans are the same position.
#[derive(Clone, Copy)]
pub struct Reader<'a> {
    /// The notation, if it is named.
    pub from: Option<Notation>,
    /// The options of the reading.
    pub options: &'a Options,
}

impl Reader<'_> {
    /// Measures the position that `text` starts with, in the notation `asked` or else the one that fits best.
    /// If a stray character has cut it short, it reaches as far as it would without that character.
    pub(super) fn extent(self, text: &[u8], asked: Option<Notation>, board: Board) -> Extent {
        // One byte past the limit is enough for `read` to refuse the span.
        let text = &text[..text.len().min(MAX_TEXT_LENGTH + 1)];
        let cut = fields::measure(text, asked, board, None);
        let only_clocks_could_differ = match cut.notation {
            Some(Notation::Fen | Notation::Sfen) if cut.ending == Ending::Closed => true,
            Some(Notation::Fen) => cut.ending == Ending::Open && text[cut.end..].starts_with(b" "),
            _ => false,
        };
        // The stray may also be the sign that has closed the position early: the slash in `w KQ/kq - 0 1`
        // makes Enhanced FEEN, the `_` in `…/R_1 w` Expanded FEEN, and the first `]` in `[Nq]] w` a board alone.
        let last_sign = text[..cut.fields_end].iter().rposition(|byte| b"/]_".contains(byte));
        let last_sign = last_sign.filter(|_| {
            matches!(cut.notation, None | Some(Notation::Enhanced | Notation::Expanded))
        });
        let mut strays =
            strays(text, cut.fields_end).filter(|_| !only_clocks_could_differ).chain(last_sign);
        let whole = strays.find_map(|stray| {
            let whole = fields::measure(text, asked, board, Some(stray));
            let mended = || without(&text[..whole.fields_end], stray);
            // A field that was split in two is damage even if it cannot be true, as `K,q` with no rook.
            let mends_a_field = cut.ending == Ending::Short
                && whole.ending != Ending::Short
                && text.get(stray + 1).is_some_and(u8::is_ascii_alphabetic);
            let is_damage = || mends_a_field || self.is_another(&mended(), &text[..cut.end]);
            (whole.fields_end > stray.max(cut.fields_end) && is_damage()).then_some(whole)
        });
        let extent = whole.unwrap_or(cut);
        let has_a_dot =
            extent.notation == Some(Notation::Pdn) && text[extent.end..].starts_with(b".");
        Extent { end: extent.end + usize::from(has_a_dot), ..extent }
    }

    /// Where the link ends that `text` starts with. Its position's later fields may follow after plain spaces.
    pub(super) fn link_end(self, text: &[u8]) -> Option<usize> {
        let length = link_length(text)?;
        let extent = text[length..].starts_with(b" ").then(|| self.extent(text, None, Board::Word));
        let extent = extent.filter(|extent| extent.has_telling_fields());
        Some(extent.map_or(length, |extent| extent.end.max(length)))
    }

    /// Whether `mended`, the text without a stray character, is valid and gives another position than `cut`,
    /// the text that this character would leave. Clocks do not count.
    pub(super) fn is_another(self, mended: &str, cut: &[u8]) -> bool {
        let options = &self.options.clone().with_exact(false);
        let read = |text: &[u8]| {
            let mut position = Position::unfilled();
            let details = read_into(&mut position, text, self.from, options)?;
            Ok::<_, Error>((position, details.en_passant_file))
        };
        match read(mended.as_bytes()) {
            Ok(position) => read(cut).ok() != Some(position),
            // A text that has no position, such as a FEN with walls, can still be written in its own notation.
            Err(error) => {
                may_be_valid(&error)
                    && read(cut).is_err()
                    && identify(mended, self.from, options).is_ok()
            }
        }
    }
}

/// The offsets of the characters that may have ended a position's fields too soon. There are two, since
/// the first may be the position's own, as the comma is in `B5,;6`.
fn strays(text: &[u8], fields_end: usize) -> impl Iterator<Item = usize> {
    let next = |&(at, _, length): &(usize, char, usize)| {
        first_char(&text[at + length..]).map(|(c, more)| (at + length, c, more))
    };
    core::iter::successors(next(&(fields_end, ' ', 0)), next)
        .skip_while(|&(_, c, _)| is_gap(c))
        .take_while(|&(_, c, _)| !c.is_ascii_alphanumeric() && !c.is_whitespace())
        .map(|(at, ..)| at)
        .take(2)
}

/// `text` without the character at `stray`, and without invisible ones.
pub(super) fn without(text: &[u8], stray: usize) -> String {
    let length = first_char(&text[stray..]).map_or(0, |(_, length)| length);
    let joined = [&text[..stray], &text[stray + length..]].concat();
    String::from_utf8_lossy(&joined).replace(|c| Class::of(c) == Class::Invisible, "")
}

/// Rule 4: refuses a position whose last words could be prose, unless no other text stands round it.
/// `text` starts with the position, and `starts_alone` says whether nothing but a quote is before that.
pub(super) fn doubt(text: &[u8], extent: Extent, starts_alone: bool) -> Option<Error> {
    extent.is_doubtful.then_some(())?;
    let (position, rest) = text.split_at(extent.end);
    // If the position already spans lines, a line end does not show that it is over.
    let is_skipped =
        |&byte: &u8| b" \t".contains(&byte) || is_blank(byte.into()) && position.contains(&b'\n');
    let next = rest.iter().take(MAX_TEXT_LENGTH).find(|byte| !is_skipped(byte));
    let is_alone = starts_alone && next.is_none_or(|byte| b"\0\n\r\"".contains(byte));
    let message = "after a space, the last squares of this list could be a move or a number: \
                   take the spaces out, or give the position alone";
    (!is_alone).then(|| Error::new(ErrorCode::BadFields, message).at(0..extent.end))
}

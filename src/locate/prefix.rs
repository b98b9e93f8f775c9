//! Reads the position that a longer text starts with.

use super::cuts::{Reader, doubt};
use crate::convert::{Reading, read};
use crate::error::Result;
use crate::model::MAX_TEXT_LENGTH;
use crate::notation::{Form, Notation};
use crate::options::Options;
use crate::pasted::{self, Decoder, Escapes};
use crate::syntax::characters::{QUOTES, is_blank};

/// Reads the position at the start of a text, and gives its end too: that of its last field, or of
/// the quotes, the tag or the link round it.
///
/// What follows is the caller's: `moves …`, EPD operations or a label. A position never ends inside a
/// word, and the word `moves` is never a field. If a FEN or an SFEN lacks a field other than a move
/// counter, any other word after it is taken for that field, and refused. So is a position that a stray
/// character has cut short. Blanks may come first, and so may the words that [`read`] takes there, such
/// as `position fen`. A NUL ends the text. The time does not depend on how much follows.
///
/// ```
/// let command = "position fen 4k3/8/8/8/8/8/4P3/4K3 w - - 0 1 moves e2e4";
/// let (reading, used) = feen::read_prefix(command, None, &feen::Options::new())?;
/// assert_eq!(reading.position.to_string(), "4k^3/8/8/8/8/8/4+P3/4K^3 / W/w");
/// assert_eq!(&command[used..], " moves e2e4");
/// # Ok::<(), feen::Error>(())
/// ```
///
/// # Errors
///
/// As for [`read`], on the position that the text starts with. `BadFields` if it could end in two places.
pub fn read_prefix(
    text: impl AsRef<[u8]>,
    from: Option<Notation>,
    options: &Options,
) -> Result<(Reading, usize)> {
    let text = text.as_ref();
    let start = text.len() - text.trim_ascii_start().len();
    let text = &text[start..text.len().min(start + MAX_TEXT_LENGTH + 1)];
    let reading = span(text, Reader { from, options })
        .and_then(|(end, from)| Ok((read(&text[..end], from, options)?, start + end)));
    reading.map_err(|error| error.shifted(start))
}

/// Where the first position ends, and the notation to read it in.
fn span(text: &[u8], reader: Reader<'_>) -> Result<(usize, Option<Notation>)> {
    #[cfg(feature = "accelerator")]
    if let Some(extent) = super::accelerator::extent(text, reader.from) {
        return Ok((extent.end, reader.from));
    }
    // A blank outside ASCII, such as a byte-order mark, must not pass for the board.
    let mut blanks = Decoder::new(text, Escapes::Prose, None);
    blanks.skip(is_blank);
    let start = blanks.at + pasted::prefix(&text[blanks.at..]).map_or(0, |(length, _)| length);
    let extent = reader.expected(&text[start..]);
    // The line that shows a record's notation may be among the moves, which the span leaves out.
    let record = extent.notation.filter(|notation| notation.form() == Form::Lines);
    if let Some(length) = wrapped_length(&text[start..], reader).filter(|_| record.is_none()) {
        return Ok((start + length, reader.from));
    }
    match doubt(&text[start..], extent, true) {
        Some(error) => Err(error.shifted(start)),
        None => Ok((start + extent.end, record.or(reader.from))),
    }
}

/// The length of the tag, the quotation or the link that `text` starts with.
fn wrapped_length(text: &[u8], reader: Reader<'_>) -> Option<usize> {
    let mut rest = Decoder::new(text, Escapes::Prose, None);
    let first = rest.next_if(|_| true)?;
    if first == '[' {
        // Pockets have brackets too, but only the tag's own comes after a quote.
        let ends_it =
            |&at: &usize| text[at] == b']' && text[..at].trim_ascii_end().ends_with(b"\"");
        (0..text.len()).find(ends_it).map(|at| at + 1)
    } else if let Some(&(_, close)) = QUOTES.iter().find(|&&(open, _)| open == first) {
        rest.skip(|c| c != close && c != '\n');
        rest.next_if(|c| c == close).map(|_| rest.at)
    } else {
        reader.link_end(text)
    }
}

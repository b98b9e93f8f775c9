//! Reads the position that a longer text starts with.

use super::extent::Extent;
use super::{Reading, read};
use crate::error::Result;
use crate::notation::Notation;
use crate::options::Options;
use crate::pasted;
use crate::prelude::*;
use crate::syntax::Token;

/// Reads the position at the start of a text, and gives the end of its last field too.
///
/// What follows is the caller's: `moves …`, EPD operations or a label. A position never ends inside a
/// word, and the word `moves` is never a field. If a FEN or an SFEN lacks a field other than a move
/// counter, any other word after it is taken for that field, and refused. Blanks may come first, and
/// so may the words that [`read`] takes there, such as `position fen`.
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
/// As for [`read`], on the position that the text starts with.
pub fn read_prefix(
    text: impl AsRef<[u8]>,
    from: Option<Notation>,
    options: &Options,
) -> Result<(Reading, usize)> {
    let bytes = text.as_ref();
    let start = bytes.len() - bytes.trim_ascii_start().len();
    // What follows may be any bytes. A position that has such a byte keeps it, and is refused.
    let text = String::from_utf8_lossy(&bytes[start..]);
    let whole = Token::whole(&text);
    let position = pasted::without_prefix(whole).map_or(whole, |(position, _)| position);
    let length = position.start + Extent::of(position.text, from).end(position.text);
    let used = bytes.len().min(start + length);
    let reading = read(&bytes[start..used], from, options).map_err(|error| {
        let span = error.span();
        error.at(start + span.start..start + span.end)
    })?;
    Ok((reading, used))
}

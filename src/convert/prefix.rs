//! Reads the position that a longer text starts with.

use alloc::borrow::Cow;

use super::extent::Extent;
use super::{Reading, read};
use crate::error::Result;
use crate::notation::{Form, Notation};
use crate::options::Options;
use crate::pasted;
use crate::prelude::*;
use crate::syntax::wrapping::is_blank;
use crate::syntax::{Ending, Token, words};

/// Enough for a common position, and the next.
const FIRST_WINDOW: usize = 256;

/// Reads the position at the start of a text, and gives the end of its last field too.
///
/// What follows is the caller's: `moves …`, EPD operations or a label. A position never ends inside a
/// word, and the word `moves` is never a field. If a FEN or an SFEN lacks a field other than a move
/// counter, any other word after it is taken for that field, and refused. Blanks may come first, and
/// so may the words that [`read`] takes there, such as `position fen`. The time does not depend on how
/// much follows.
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
    let used = bytes.len().min(start + length(&bytes[start..], from));
    let reading = read(&bytes[start..used], from, options).map_err(|error| error.shifted(start))?;
    Ok((reading, used))
}

/// The length of the position that `bytes` start with. It looks only at a window, which grows until it
/// holds the position and the words that show it to have ended.
fn length(bytes: &[u8], from: Option<Notation>) -> usize {
    let mut window = FIRST_WINDOW;
    loop {
        let seen = &bytes[..window.min(bytes.len())];
        // What follows may be any bytes. A position that has such a byte keeps it, and is refused.
        let text =
            str::from_utf8(seen).map_or_else(|_| String::from_utf8_lossy(seen), Cow::Borrowed);
        let whole = Token::whole(&text);
        // A blank outside ASCII, such as a byte-order mark, must not pass for the board.
        let first = whole.slice(whole.run_from(0, is_blank).end()..whole.end());
        let position = pasted::without_prefix(first).map_or(first, |(position, _)| position);
        let extent = Extent::of(position.text, from);
        let end = position.start + extent.end(position.text);
        let awaits_lines = extent.ending == Ending::Open
            && extent.notation.map(Notation::form) == Some(Form::Lines);
        if seen.len() == bytes.len() || !awaits_lines && words::go_on(&text[end..]) {
            return end;
        }
        window = window.saturating_mul(4);
    }
}

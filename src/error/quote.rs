//! Pieces of messages.

use core::fmt::{self, Write};

/// Input shown in a message: in backticks, short enough for C's buffer, and safe to print.
pub(crate) struct Quote<T>(pub T);

impl<T: fmt::Display> fmt::Display for Quote<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('`')?;
        write!(Shown { out: f, length: 0 }, "{}", self.0)?;
        f.write_char('`')
    }
}

/// Passes text on, escaped, until there has been enough.
struct Shown<'a, 'b> {
    out: &'a mut fmt::Formatter<'b>,
    /// `usize::MAX` once the text has been cut.
    length: usize,
}

impl Write for Shown<'_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        const ROOM: usize = 40;
        for c in text.chars() {
            match (self.length, c) {
                (usize::MAX, _) => break,
                (ROOM.., _) => {
                    self.length = usize::MAX;
                    self.out.write_char('…')?;
                }
                (_, ' '..='~') => {
                    self.length += 1;
                    self.out.write_char(c)?;
                }
                _ => {
                    self.length += c.escape_debug().map(char::len_utf8).sum::<usize>();
                    write!(self.out, "{}", c.escape_debug())?;
                }
            }
        }
        Ok(())
    }
}

/// A count with its noun: "1 square", "2 squares".
pub(crate) struct Plural<'a>(pub usize, pub &'a str);

impl fmt::Display for Plural<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}{}", self.0, self.1, if self.0 == 1 { "" } else { "s" })
    }
}

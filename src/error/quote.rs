//! Pieces of messages.

use std::fmt::{self, Write};

/// Input shown in a message: in backticks, short enough for C's buffer, and safe to print.
pub(crate) struct Quote<T>(pub T);

impl<T: fmt::Display> fmt::Display for Quote<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const ROOM: usize = 40;
        let mut shown = String::with_capacity(2 * ROOM);
        for c in self.0.to_string().chars() {
            if shown.len() >= ROOM {
                shown.push('…');
                break;
            }
            match c {
                ' '..='~' => shown.push(c),
                _ => write!(shown, "{}", c.escape_debug())?,
            }
        }
        write!(f, "`{shown}`")
    }
}

/// A count with its noun: "1 square", "2 squares".
pub(crate) struct Plural<'a>(pub usize, pub &'a str);

impl fmt::Display for Plural<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}{}", self.0, self.1, if self.0 == 1 { "" } else { "s" })
    }
}

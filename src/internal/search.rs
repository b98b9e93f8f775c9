//! What the command may ask about a text that could be a position.

pub use crate::convert::source::{Identified, identify, may_be_valid};
pub use crate::locate::cuts::Reader;
pub use crate::locate::line::{Follows, Located, RESULTS, is_a_position, locate};
pub use crate::locate::prose::{Found, find};
pub use crate::locate::signs::{LONGEST_TRIED, may_hold_a_position};
use crate::notation::outline::Likeness;
pub use crate::notation::records::{FirstRecord, Lines, Scan};
use crate::notation::{Form, Notation};
use crate::options::Options;
pub use crate::syntax::characters::is_blank;

/// The notation of a text that stands after the word `name`.
pub fn detect_after(name: Notation, text: &str) -> Notation {
    crate::convert::detection::detect_after(name, text, &Options::new())
}

/// Whether a position in this notation has several lines.
pub fn has_lines(notation: Notation) -> bool {
    notation.form() == Form::Lines
}

/// Whether a position in this notation is bytes, in hexadecimal.
pub fn is_packed(notation: Notation) -> bool {
    notation.form() == Form::Bytes
}

/// `validate`, without the work of saying why not.
pub fn is_feen(text: &str) -> bool {
    crate::feen::entry::is_valid(text.as_bytes())
}

/// Whether a text could be a packed position.
pub fn is_hexadecimal(text: &str) -> bool {
    crate::syntax::explain::is_hexadecimal(text)
}

/// The notation of several lines that alone has this one.
pub fn notation_of_line(line: &str) -> Option<Notation> {
    Notation::ALL.iter().copied().find(|notation| notation.line_likeness(line) == Likeness::Sure)
}

/// The first record among the lines of many.
pub fn first_record(notation: Notation, lines: Lines<'_, '_>, scan: Scan) -> FirstRecord {
    notation.first_record(lines, scan)
}

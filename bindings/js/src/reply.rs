//! A reply: fields of text, each of which ends with a NUL. No result of the library's has one.

use std::fmt::{Display, Write};
use std::ops::Range;

use feen::{Clocks, ErrorCode, Noted, Notes, Reading};

pub type Result<T> = std::result::Result<T, Fault>;

/// Its span counts as JavaScript's strings do, in units of UTF-16.
pub struct Fault {
    code: ErrorCode,
    span: Range<usize>,
    message: String,
}

impl Fault {
    pub fn new(code: ErrorCode, message: String) -> Self {
        Self { code, span: 0..0, message }
    }

    pub fn in_bytes(error: &feen::Error) -> Self {
        Self { code: error.code(), span: error.span(), message: error.message().into() }
    }

    pub fn in_text(error: &feen::Error, text: &str) -> Self {
        let Range { start, end } = error.span();
        Self { span: units(text, start)..units(text, end), ..Self::in_bytes(error) }
    }
}

/// The length in UTF-16 of a text's first bytes.
pub fn units(text: &str, bytes: usize) -> usize {
    // Each character has one first byte, and the longest characters take two units.
    text.bytes()
        .take(bytes)
        .map(|byte| usize::from(byte & 0xc0 != 0x80) + usize::from(byte >= 0xf0))
        .sum()
}

pub trait Placed<T> {
    /// The error's span is in `text`.
    fn within(self, text: &str) -> Result<T>;
}

impl<T> Placed<T> for std::result::Result<T, feen::Error> {
    fn within(self, text: &str) -> Result<T> {
        self.map_err(|error| Fault::in_text(&error, text))
    }
}

pub struct Reply {
    pub text: String,
    /// Text would take longer to turn into BigInts than the reading takes.
    pub bitboards: [u64; 15],
}

impl Reply {
    pub const fn new() -> Self {
        Self { text: String::new(), bitboards: [0; _] }
    }

    pub fn add(&mut self, field: impl Display) -> &mut Self {
        write!(self.text, "{field}\0").expect("a string takes any text");
        self
    }

    /// The field is empty for `None`.
    pub fn optional(&mut self, field: Option<impl Display>) -> &mut Self {
        match field {
            Some(field) => self.add(field),
            None => self.add(""),
        }
    }

    pub fn each(&mut self, fields: impl IntoIterator<Item: Display>) -> &mut Self {
        fields.into_iter().fold(self, Self::add)
    }

    /// They come last, since their number varies.
    pub fn notes(&mut self, notes: Notes) -> &mut Self {
        self.each(notes)
    }

    pub fn clocks(&mut self, clocks: Option<Clocks>) -> &mut Self {
        self.optional(clocks.map(|own| own.halfmove)).optional(clocks.map(|own| own.move_number))
    }

    pub fn reading(&mut self, reading: &Reading) -> &mut Self {
        self.add(&reading.position)
            .add(reading.notation)
            .optional(reading.game)
            .clocks(reading.clocks)
            .notes(reading.notes)
    }

    pub fn noted(&mut self, text: Noted<impl Display>) -> &mut Self {
        self.add(text.value).notes(text.notes)
    }

    pub fn findings(&mut self, found: &[feen::Error], text: &str) -> &mut Self {
        found.iter().fold(self, |reply, finding| reply.fault(&Fault::in_text(finding, text)))
    }

    pub fn fault(&mut self, Fault { code, span, message }: &Fault) -> &mut Self {
        self.add(message).add(code).add(span.start).add(span.len()).add(code.rule())
    }
}

//! What goes wrong, where, and how to say it.

mod advice;
mod codes;
mod quote;

use crate::prelude::*;
use core::ffi::CStr;
use core::fmt;
use core::ops::Range;
use core::str::FromStr;

pub use advice::Advice;
pub use codes::ErrorCode;
pub(crate) use quote::{Plural, Quote};

pub(crate) type Result<T, E = Error> = core::result::Result<T, E>;

/// A refusal: its kind, its place in the text and a sentence for people.
///
/// ```
/// let error = feen::validate("8/8 B2P/ C/c").unwrap_err();
/// assert_eq!(error.code(), feen::ErrorCode::HandOrder);
/// assert_eq!((error.code().rule(), error.span()), ("11.2", 5..7));
/// assert!(error.message().contains("write `2PB`"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Fault>);

/// Boxed, so that a successful `Result<(), Error>` travels in a register.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Fault {
    code: ErrorCode,
    span: Range<usize>,
    message: String,
    advice: Vec<Advice>,
}

impl Error {
    #[cold]
    pub(crate) fn new(code: ErrorCode, message: impl Into<String>) -> Self {
        Self(Box::new(Fault { code, span: 0..0, message: message.into(), advice: Vec::new() }))
    }

    pub(crate) fn at(mut self, span: Range<usize>) -> Self {
        self.0.span = span;
        self
    }

    /// Gives a place to an error that has none.
    pub(crate) fn or_at(self, span: Range<usize>) -> Self {
        if self.0.span == (0..0) { self.at(span) } else { self }
    }

    pub(crate) fn reworded(mut self, reword: impl FnOnce(&str) -> String) -> Self {
        self.0.message = reword(&self.0.message);
        self
    }

    pub(crate) fn advising(mut self, advice: Advice) -> Self {
        self.0.advice.push(advice);
        self
    }

    /// Adds `words` to the message, which give `advice`.
    pub(crate) fn adding(self, words: &str, advice: Advice) -> Self {
        self.reworded(|fault| [fault, "; ", words].concat()).advising(advice)
    }

    /// Takes back the last words that `adding` has added, if they give one of these pieces of advice.
    pub(crate) fn without_advice(mut self, unwanted: &[Advice]) -> Self {
        if self.0.advice.pop_if(|advice| unwanted.contains(advice)).is_some() {
            let end = self.0.message.rfind("; ").unwrap_or(self.0.message.len());
            self.0.message.truncate(end);
        }
        self
    }

    /// For an error in a part of a text that starts at `start`, gives the error in the whole text.
    pub(crate) fn shifted(self, start: usize) -> Self {
        let span = self.span();
        self.at(start + span.start..start + span.end)
    }

    pub(crate) fn repairable(self) -> Self {
        self.adding("this can be repaired", Advice::Repair)
    }

    /// The kind of fault.
    pub fn code(&self) -> ErrorCode {
        self.0.code
    }

    /// The bytes of the offending token. It is empty where something is missing, and `0..0`
    /// when the fault is not in a text.
    pub fn span(&self) -> Range<usize> {
        self.0.span.clone()
    }

    /// What is wrong, with the fix where there is one. The wording may change between releases.
    pub fn message(&self) -> &str {
        &self.0.message
    }
}

/// What would settle the refusal.
pub fn advice(error: &Error) -> &[Advice] {
    &error.0.advice
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())
    }
}

impl core::error::Error for Error {}

/// Reads a code's name, such as `king-count`.
impl FromStr for ErrorCode {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        Self::ALL.iter().copied().find(|code| code.name() == name).ok_or_else(|| {
            let message = format!("{} is not the name of a code, such as king-count", Quote(name));
            Error::new(Self::InvalidOption, message)
        })
    }
}

impl ErrorCode {
    /// The section of the FEEN specification that is broken (`"11.1"` to `"11.5"`), `"limit"`,
    /// or `""` for any other fault.
    pub fn rule(self) -> &'static str {
        self.c_rule().to_str().unwrap_or_default()
    }

    pub(crate) fn c_rule(self) -> &'static CStr {
        match self.number() / 100 {
            1 => c"11.1",
            2 => c"11.2",
            3 => c"11.3",
            4 => c"11.4",
            5 => c"11.5",
            6 => c"limit",
            _ => c"",
        }
    }
}

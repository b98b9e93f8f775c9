//! What the `feen` command needs beyond the API. Nothing here is promised: it may change in any
//! release.

pub use crate::error::Advice;
use crate::error::Error;

pub fn advice(error: &Error) -> Option<Advice> {
    error.advice()
}

//! The library's errors, as `feen.Error`.

use std::ops::Range;

use feen::ErrorCode;
use pyo3::prelude::*;

use crate::classes::instance;

/// It is made where Python may not be called. Its span counts characters.
pub struct Fault {
    code: ErrorCode,
    span: Range<usize>,
    message: String,
}

impl Fault {
    pub fn new(code: ErrorCode, message: String) -> Self {
        Self { code, span: 0..0, message }
    }

    pub fn in_text(error: &feen::Error, text: &[u8]) -> Self {
        let characters =
            |end: usize| text.iter().take(end).filter(|&&byte| byte & 0xc0 != 0x80).count();
        let span = characters(error.span().start)..characters(error.span().end);
        Self { code: error.code(), span, message: error.message().into() }
    }

    pub fn in_bytes(error: &feen::Error) -> Self {
        Self { code: error.code(), span: error.span(), message: error.message().into() }
    }

    pub fn moved(self, to: impl Fn(usize) -> usize) -> Self {
        Self { span: to(self.span.start)..to(self.span.end), ..self }
    }

    /// `index` is its text's, in a batch.
    pub fn exception<'py>(
        &self,
        py: Python<'py>,
        index: Option<usize>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let Self { code, span, message } = self;
        instance(py, "Error", (message, code.name(), span.start, span.len(), code.rule(), index))
    }

    pub fn raised(&self, index: Option<usize>) -> PyErr {
        Python::attach(|py| self.exception(py, index).map_or_else(|error| error, PyErr::from_value))
    }
}

impl From<Fault> for PyErr {
    fn from(fault: Fault) -> Self {
        fault.raised(None)
    }
}

pub trait Raise<T> {
    /// The error's span is in `text`.
    fn of(self, text: &str) -> Result<T, Fault>;

    fn or_raise(self) -> PyResult<T>
    where
        Self: Sized,
    {
        Ok(self.of("")?)
    }
}

impl<T> Raise<T> for Result<T, feen::Error> {
    #[inline]
    fn of(self, text: &str) -> Result<T, Fault> {
        self.map_err(|error| Fault::in_text(&error, text.as_bytes()))
    }
}

//! The classes that are written in Python.

use pyo3::call::PyCallArgs;
use pyo3::prelude::*;

pub fn instance<'py>(
    py: Python<'py>,
    class: &str,
    arguments: impl PyCallArgs<'py>,
) -> PyResult<Bound<'py, PyAny>> {
    py.import("feen._values")?.getattr(class)?.call1(arguments)
}

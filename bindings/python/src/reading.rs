//! `Reading`.

use feen::{Clocks, Notation, Notes};
use pyo3::prelude::*;
use pyo3::types::{PyFrozenSet, PyTuple, PyType};

use crate::values;

/// A position, with what else its text had to say.
#[pyclass(module = "feen", frozen, get_all)]
pub struct Reading {
    position: Py<PyAny>,
    notation: String,
    /// `None` if the text had none.
    clocks: Option<Py<PyAny>>,
    /// What was lost or assumed.
    notes: Py<PyFrozenSet>,
}

impl Reading {
    pub fn of(
        position: &Bound<'_, PyAny>,
        notation: Notation,
        clocks: Option<Clocks>,
        notes: Notes,
    ) -> PyResult<Self> {
        let py = position.py();
        Ok(Self {
            position: position.clone().unbind(),
            notation: notation.name().into(),
            clocks: values::clocks(py, clocks)?.map(Bound::unbind),
            notes: values::notes(py, notes)?.unbind(),
        })
    }
}

#[pymethods]
impl Reading {
    #[new]
    fn new(
        position: Py<PyAny>,
        notation: String,
        clocks: Option<Py<PyAny>>,
        notes: Py<PyFrozenSet>,
    ) -> Self {
        Self { position, notation, clocks, notes }
    }

    fn __reduce__<'py>(
        &self,
        py: Python<'py>,
    ) -> PyResult<(Bound<'py, PyType>, Bound<'py, PyTuple>)> {
        let fields = (&self.position, &self.notation, &self.clocks, &self.notes);
        Ok((py.get_type::<Self>(), fields.into_pyobject(py)?))
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        let (position, notes) = (self.position.bind(py).repr()?, self.notes.bind(py));
        Ok(format!("<Reading of {}: {position}, notes {notes}>", self.notation))
    }
}

//! `Reading`. Its fields become Python objects only when they are asked for, which most never are.

use std::collections::HashSet;

use feen::{Clocks, Notation, Note, Notes};
use pyo3::prelude::*;
use pyo3::types::{PyFrozenSet, PyTuple, PyType};

use crate::fault::Raise;
use crate::values;

/// A position, with what else its text had to say.
#[pyclass(module = "feen", frozen)]
pub struct Reading {
    #[pyo3(get)]
    position: Py<PyAny>,
    notation: Notation,
    clocks: Option<Clocks>,
    /// The sum of their numbers, each of which is a bit.
    notes: u64,
}

impl Reading {
    pub fn of(
        position: Py<PyAny>,
        notation: Notation,
        clocks: Option<Clocks>,
        notes: Notes,
    ) -> Self {
        Self { position, notation, clocks, notes: notes.iter().map(Note::number).sum() }
    }
}

#[pymethods]
impl Reading {
    #[new]
    fn new(
        position: Py<PyAny>,
        notation: &str,
        clocks: Option<(u32, u32)>,
        notes: HashSet<String>,
    ) -> PyResult<Self> {
        let named = Note::ALL.iter().filter(|note| notes.contains(note.name()));
        Ok(Self {
            position,
            notation: notation.parse().or_raise()?,
            clocks: clocks.map(|(halfmove, move_number)| Clocks { halfmove, move_number }),
            notes: named.map(|note| note.number()).sum(),
        })
    }

    #[getter]
    fn notation(&self) -> &'static str {
        self.notation.name()
    }

    /// `None` if the text had none.
    #[getter]
    fn clocks<'py>(&self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyAny>>> {
        values::clocks(py, self.clocks)
    }

    /// What was lost or assumed.
    #[getter]
    fn notes<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyFrozenSet>> {
        let held = Note::ALL.iter().filter(|note| self.notes & note.number() != 0);
        PyFrozenSet::new(py, held.map(|note| note.name()))
    }

    fn __reduce__<'py>(
        &self,
        py: Python<'py>,
    ) -> PyResult<(Bound<'py, PyType>, Bound<'py, PyTuple>)> {
        let fields = (&self.position, self.notation(), self.clocks(py)?, self.notes(py)?);
        Ok((py.get_type::<Self>(), fields.into_pyobject(py)?))
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        let (position, notes) = (self.position.bind(py).repr()?, self.notes(py)?);
        Ok(format!("<Reading of {}: {position}, notes {notes}>", self.notation))
    }
}

//! `Reading`. Its fields become Python objects only when they are asked for, which most never are.

use std::collections::HashSet;

use feen::{Clocks, Game, Notation, Note, Notes};
use pyo3::prelude::*;
use pyo3::types::{PyFrozenSet, PyTuple, PyType};

use crate::fault::Raise;
use crate::position::Position;
use crate::values;

/// A position, with what else its text had to say.
#[pyclass(module = "feen", frozen)]
pub struct Reading {
    #[pyo3(get)]
    position: Py<PyAny>,
    notation: Notation,
    clocks: Option<Clocks>,
    notes: Notes,
    game: Option<Game>,
}

impl Reading {
    /// The reading of a position that Python has already, and that takes the one that was read.
    pub fn into(target: Bound<'_, Position>, reading: feen::Reading) -> PyResult<Self> {
        let feen::Reading { position, notation, clocks, notes, game, .. } = reading;
        target.try_borrow_mut()?.0 = position;
        Ok(Self { position: target.into_any().unbind(), notation, clocks, notes, game })
    }

    pub fn of(py: Python<'_>, reading: feen::Reading) -> PyResult<Self> {
        let feen::Reading { position, notation, clocks, notes, game, .. } = reading;
        Ok(Self {
            position: Py::new(py, Position(position))?.into_any(),
            notation,
            clocks,
            notes,
            game,
        })
    }
}

#[pymethods]
impl Reading {
    #[new]
    #[pyo3(signature = (position, notation, clocks, notes, game = None))]
    fn new(
        position: Py<PyAny>,
        notation: &str,
        clocks: Option<(u32, u32)>,
        notes: HashSet<String>,
        game: Option<&str>,
    ) -> PyResult<Self> {
        let named = Note::ALL.iter().filter(|note| notes.contains(note.name()));
        Ok(Self {
            position,
            notation: notation.parse().or_raise()?,
            clocks: clocks.map(|(halfmove, move_number)| Clocks { halfmove, move_number }),
            notes: named.copied().collect(),
            game: game.map(str::parse).transpose().or_raise()?,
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
        PyFrozenSet::new(py, self.notes.iter().map(Note::name))
    }

    /// The game that was named, or that the notation took it for. FEEN takes it for none.
    #[getter]
    fn game(&self) -> Option<String> {
        self.game.map(|game| game.to_string())
    }

    fn __reduce__<'py>(
        &self,
        py: Python<'py>,
    ) -> PyResult<(Bound<'py, PyType>, Bound<'py, PyTuple>)> {
        let fields =
            (&self.position, self.notation(), self.clocks(py)?, self.notes(py)?, self.game());
        Ok((py.get_type::<Self>(), fields.into_pyobject(py)?))
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        let (position, notes) = (self.position.bind(py).repr()?, self.notes(py)?);
        Ok(format!("<Reading of {}: {position}, notes {notes}>", self.notation))
    }
}

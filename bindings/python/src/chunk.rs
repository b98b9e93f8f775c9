//! The texts of one step of a bulk call: a list of objects, or some rows of a column.

use std::num::NonZero;
use std::ops::Range;
use std::sync::Arc;

use feen::ErrorCode;
use pyo3::exceptions::{PyOSError, PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::{PyBytes, PyCapsule, PyString};

use crate::arrow::{Array, Layout, Owned, Schema, Stream};
use crate::fault::Fault;

#[derive(Clone, Copy)]
pub struct Cell<'a> {
    pub bytes: &'a [u8],
    /// Whether it is no string, so that in a packed notation it is the position's own bytes.
    pub is_binary: bool,
}

/// The fault is boxed, since most rows have none.
pub type Text<'a> = Result<Cell<'a>, Box<Fault>>;

#[derive(FromPyObject)]
pub enum Chunk<'py> {
    Rows(PyRef<'py, Rows>),
    Objects(Vec<Bound<'py, PyAny>>),
}

impl Chunk<'_> {
    pub fn texts(&self) -> Vec<Text<'_>> {
        match self {
            Self::Rows(rows) => rows.range.clone().map(|row| rows.text(row)).collect(),
            Self::Objects(items) => items.iter().map(text).collect(),
        }
    }
}

fn fault(code: ErrorCode, message: String) -> Box<Fault> {
    Fault::new(code, message).into()
}

fn text<'a>(item: &'a Bound<'_, PyAny>) -> Text<'a> {
    match item.cast::<PyString>().map(|text| text.to_str()) {
        Ok(Ok(text)) => Ok(Cell { bytes: text.as_bytes(), is_binary: false }),
        Ok(Err(_)) => {
            Err(fault(ErrorCode::NotUtf8, "the text has half of a surrogate pair".into()))
        }
        Err(_) => item
            .cast::<PyBytes>()
            .map(|bytes| Cell { bytes: bytes.as_bytes(), is_binary: true })
            .map_err(|_| {
                let kind = item.get_type().name().map(|name| name.to_string()).unwrap_or_default();
                fault(
                    ErrorCode::InvalidArgument,
                    format!("a position is a str, and this is a {kind}"),
                )
            }),
    }
}

/// Rows that have no Python object each.
#[pyclass(module = "feen._feen", frozen)]
pub struct Rows {
    store: Store,
    is_binary: bool,
    range: Range<usize>,
}

enum Store {
    Arrow(Arc<Array>, Layout),
    /// Rows of this many bytes, end to end.
    Packed(PyBackedBytes, usize),
}

impl Rows {
    fn text(&self, row: usize) -> Text<'_> {
        let bytes = match &self.store {
            // SAFETY: `Column` has taken the layout from this array's schema.
            Store::Arrow(array, layout) => unsafe { array.text(layout, row) },
            Store::Packed(bytes, width) => bytes.get(row * width..(row + 1) * width),
        };
        let bytes =
            bytes.ok_or_else(|| fault(ErrorCode::InvalidArgument, "this row is null".into()))?;
        Ok(Cell { bytes, is_binary: self.is_binary })
    }
}

#[pymethods]
impl Rows {
    #[new]
    fn new(packed: PyBackedBytes, width: NonZero<usize>) -> Self {
        Self {
            range: 0..packed.len() / width,
            is_binary: true,
            store: Store::Packed(packed, width.get()),
        }
    }

    fn __len__(&self) -> usize {
        self.range.len()
    }
}

/// An iterator over an Arrow column, which gives at most `step` rows at a time.
#[pyclass(module = "feen._feen")]
pub struct Column {
    stream: Option<Stream>,
    layout: Layout,
    is_binary: bool,
    /// The array that is being given out, and its next row.
    array: Arc<Array>,
    row: usize,
    step: usize,
}

fn take<T: Owned>(capsule: &Bound<'_, PyAny>) -> PyResult<T> {
    let pointer = capsule.cast::<PyCapsule>()?.pointer_checked(Some(T::CAPSULE))?;
    // SAFETY: the capsule's name has just been checked.
    unsafe { T::take(pointer) }.ok_or_else(|| PyValueError::new_err("the column has been used up"))
}

fn unreadable(why: String) -> PyErr {
    PyOSError::new_err(format!("the Arrow stream cannot be read: {why}"))
}

#[pymethods]
impl Column {
    #[new]
    fn new(column: &Bound<'_, PyAny>, step: usize) -> PyResult<Self> {
        let (schema, stream, array): (Schema, _, _) = if column.hasattr("__arrow_c_stream__")? {
            let mut stream: Stream = take(&column.call_method0("__arrow_c_stream__")?)?;
            (stream.schema().map_err(unreadable)?, Some(stream), Array::released())
        } else {
            let capsules = column.call_method0("__arrow_c_array__")?;
            (take(&capsules.get_item(0)?)?, None, take(&capsules.get_item(1)?)?)
        };
        let layout = schema.layout().map_err(|format| {
            PyTypeError::new_err(match &*format {
                "+s" => "give one column of the table".into(),
                _ => format!("give a column of strings, not one of Arrow's format {format:?}"),
            })
        })?;
        Ok(Self {
            stream,
            layout,
            is_binary: schema.is_binary(),
            array: array.into(),
            row: 0,
            step,
        })
    }

    fn __iter__(this: PyRef<'_, Self>) -> PyRef<'_, Self> {
        this
    }

    fn __next__(&mut self, py: Python<'_>) -> PyResult<Option<Rows>> {
        while self.row == self.array.len() {
            let Some(stream) = &mut self.stream else { return Ok(None) };
            // The producer may wait for a thread of its own that needs the GIL.
            match py.detach(|| stream.next_array()).map_err(unreadable)? {
                Some(array) => (self.array, self.row) = (array.into(), 0),
                None => self.stream = None,
            }
        }
        let range = self.row..self.array.len().min(self.row + self.step);
        self.row = range.end;
        let store = Store::Arrow(self.array.clone(), self.layout.clone());
        Ok(Some(Rows { store, is_binary: self.is_binary, range }))
    }
}

//! The functions that take one text or one position.

use std::borrow::Cow;

use feen::Noted;
use pyo3::buffer::PyBuffer;
use pyo3::prelude::*;
use pyo3::types::PyBytes;

use crate::classes::instance;
use crate::fault::{Fault, Raise};
use crate::options::{Given, Keywords};
use crate::position::Position;
use crate::reading::Reading;
use crate::values;

type Object<'py> = PyResult<Bound<'py, PyAny>>;

fn noted(py: Python<'_>, text: Noted<String>) -> Object<'_> {
    instance(py, "Noted", (text.value, values::notes(py, text.notes)?))
}

fn findings<'py>(
    py: Python<'py>,
    found: &[feen::Error],
    text: &str,
) -> PyResult<Vec<Bound<'py, PyAny>>> {
    found
        .iter()
        .map(|finding| Fault::in_text(finding, text.as_bytes()).exception(py, None))
        .collect()
}

/// Reads strict FEEN. `read` takes any notation.
#[pyfunction]
pub fn parse(text: &str) -> PyResult<Position> {
    Position::new(text)
}

/// Raises an `Error` unless the text is FEEN.
#[pyfunction]
pub fn validate(text: &str) -> PyResult<()> {
    Ok(feen::validate(text).of(text)?)
}

/// The notation that the text seems to be in, at a glance.
#[pyfunction(signature = (text, **options))]
pub fn detect(text: &str, options: Option<&Keywords<'_>>) -> PyResult<&'static str> {
    Ok(feen::detect(text, &Given::of(options)?.options).of(text)?.name())
}

/// Reads a position in any notation, which is detected unless `from_` names it.
#[pyfunction(signature = (text, **options))]
pub fn read(py: Python<'_>, text: &str, options: Option<&Keywords<'_>>) -> PyResult<Reading> {
    let Given { from, options, .. } = Given::of(options)?;
    Reading::of(py, feen::read(text, from, &options).of(text)?)
}

/// Reads the position at the start of the text, and gives the index at which its last field ends.
/// What follows is yours: `moves …`, EPD operations or a label.
#[pyfunction(signature = (text, **options))]
pub fn read_prefix(
    py: Python<'_>,
    text: &str,
    options: Option<&Keywords<'_>>,
) -> PyResult<(Reading, usize)> {
    let Given { from, options, .. } = Given::of(options)?;
    let (read, used) = feen::read_prefix(text, from, &options).of(text)?;
    Ok((Reading::of(py, read)?, text[..used].chars().count()))
}

/// `read`, `check_game` and `get_chess` in one call. The first finding is its error. The game is the
/// option `game`, or else chess or crazyhouse as detected.
#[pyfunction(signature = (text, **options))]
pub fn read_chess<'py>(py: Python<'py>, text: &str, options: Option<&Keywords<'_>>) -> Object<'py> {
    let Given { from, options, .. } = Given::of(options)?;
    let read = feen::read_chess(text, from, &options).of(text)?;
    let (chess, clocks) = (values::from_chess(py, read.chess)?, values::clocks(py, read.clocks)?);
    instance(
        py,
        "ChessReading",
        (chess, read.notation.name(), clocks, values::notes(py, read.notes)?),
    )
}

/// The position in a notation.
#[pyfunction(signature = (position, to, **options))]
pub fn write<'py>(
    position: PyRef<'py, Position>,
    to: &str,
    options: Option<&Keywords<'_>>,
) -> Object<'py> {
    let written = feen::write(&position.0, to.parse().or_raise()?, &Given::of(options)?.options);
    noted(position.py(), written.or_raise()?)
}

/// The text in another notation. One that is converted to its own keeps everything.
#[pyfunction(signature = (text, to = "feen", **options))]
pub fn convert<'py>(
    py: Python<'py>,
    text: &str,
    to: &str,
    options: Option<&Keywords<'_>>,
) -> Object<'py> {
    let Given { from, options, .. } = Given::of(options)?;
    noted(py, feen::convert(text, from, to.parse().or_raise()?, &options).of(text)?)
}

/// The position as the bytes of "binary-fen", "psfen" or "hcp". The first takes its clocks and its
/// variant from the options.
#[pyfunction(signature = (position, to, **options))]
pub fn pack<'py>(
    position: PyRef<'py, Position>,
    to: &str,
    options: Option<&Keywords<'_>>,
) -> Object<'py> {
    let (py, options) = (position.py(), Given::of(options)?.options);
    let packed = feen::pack(&position.0, to.parse().or_raise()?, &options).or_raise()?;
    instance(py, "Packed", (PyBytes::new(py, &packed.value), values::notes(py, packed.notes)?))
}

/// Reads such bytes, or any buffer of them. An error's offset counts bytes.
#[pyfunction(signature = (packed, from_, **options))]
pub fn unpack(
    packed: &Bound<'_, PyAny>,
    from_: &str,
    options: Option<&Keywords<'_>>,
) -> PyResult<Reading> {
    let bytes = match packed.cast::<PyBytes>() {
        Ok(bytes) => Cow::Borrowed(bytes.as_bytes()),
        Err(_) => PyBuffer::<u8>::get(packed)?.to_vec(packed.py())?.into(),
    };
    let read = feen::unpack(bytes, from_.parse().or_raise()?, &Given::of(options)?.options);
    Reading::of(packed.py(), read.map_err(|error| Fault::in_bytes(&error))?)
}

/// Turns near-FEEN into canonical FEEN. Each kind of repair is a note.
#[pyfunction]
pub fn repair<'py>(py: Python<'py>, text: &str) -> Object<'py> {
    noted(py, feen::repair(text).of(text)?)
}

/// Everything that makes the position impossible in a game. The offsets are in its FEEN.
#[pyfunction]
pub fn check_game<'py>(
    position: PyRef<'py, Position>,
    game: &str,
) -> PyResult<Vec<Bound<'py, PyAny>>> {
    findings(
        position.py(),
        &feen::check_game(&position.0, game.parse().or_raise()?),
        &position.0.to_string(),
    )
}

/// Checks a text in any notation against the option `game`. The offsets are in the text.
#[pyfunction(signature = (text, **options))]
pub fn check_text<'py>(
    py: Python<'py>,
    text: &str,
    options: Option<&Keywords<'_>>,
) -> PyResult<Vec<Bound<'py, PyAny>>> {
    let Given { from, options, .. } = Given::of(options)?;
    findings(py, &feen::check_text(text, from, &options).of(text)?, text)
}

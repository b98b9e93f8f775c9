//! Small values, between the library's forms and Python's.

use feen::{Chess, Clocks, ErrorCode, Game, Note, Notes, Piece, Side};
use pyo3::prelude::*;
use pyo3::types::PyFrozenSet;

use crate::classes::instance;
use crate::fault::{Fault, Raise};

pub fn notes(py: Python<'_>, notes: Notes) -> PyResult<Bound<'_, PyFrozenSet>> {
    PyFrozenSet::new(py, notes.iter().map(Note::name))
}

pub fn clocks(py: Python<'_>, clocks: Option<Clocks>) -> PyResult<Option<Bound<'_, PyAny>>> {
    clocks.map(|both| instance(py, "Clocks", (both.halfmove, both.move_number))).transpose()
}

pub fn side(name: &str) -> PyResult<Side> {
    let unknown = || {
        Fault::new(
            ErrorCode::UnknownConstant,
            format!("a side is 'first' or 'second', not {name:?}"),
        )
        .into()
    };
    Side::BOTH.into_iter().find(|side| side.to_string() == name).ok_or_else(unknown)
}

pub fn piece(token: &str) -> PyResult<Piece> {
    Ok(token.parse().of(token)?)
}

pub fn square(token: Option<String>) -> PyResult<Option<Piece>> {
    token.as_deref().map(piece).transpose()
}

pub fn game(name: Option<&str>) -> PyResult<Option<Game>> {
    name.map(str::parse).transpose().or_raise()
}

pub fn from_chess(py: Python<'_>, chess: Chess) -> PyResult<Bound<'_, PyAny>> {
    // PyO3 would make `bytes` of small numbers.
    let pockets = chess.pockets.map(|pocket| pocket.map(u32::from));
    let Chess { pieces, castling_rooks, en_passant, promoted, turn, .. } = chess;
    instance(py, "Chess", (pieces, castling_rooks, en_passant, promoted, pockets, turn.to_string()))
}

pub fn to_chess(given: &Bound<'_, PyAny>) -> PyResult<Chess> {
    let mut chess = Chess::default();
    chess.pieces = given.getattr("pieces")?.extract()?;
    chess.castling_rooks = given.getattr("castling_rooks")?.extract()?;
    chess.en_passant = given.getattr("en_passant")?.extract()?;
    chess.promoted = given.getattr("promoted")?.extract()?;
    chess.pockets = given.getattr("pockets")?.extract()?;
    chess.turn = side(given.getattr("turn")?.extract()?)?;
    Ok(chess)
}

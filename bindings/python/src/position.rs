//! `Position`.

use std::collections::BTreeMap;

use feen::{Diagram, ErrorCode, Segment, Shape, Side, Style};
use pyo3::prelude::*;
use pyo3::types::{IntoPyDict, PyDict, PyFrozenSet, PyString, PyTuple, PyType};

use crate::fault::{Fault, Raise};
use crate::options::{Given, Keywords};
use crate::reading::Reading;
use crate::values;

/// A board, two hands, two styles and the turn. `Position(text)` reads FEEN, and `str` gives it.
///
/// It is always valid: an edit that would break a rule raises an `Error` and changes nothing.
#[pyclass(module = "feen", mapping, eq)]
#[derive(PartialEq)]
pub struct Position(pub feen::Position);

type Hand = Option<BTreeMap<String, u32>>;

impl Position {
    /// `square` is an index or a name.
    fn locate(&self, square: &Bound<'_, PyAny>, game: Option<&str>) -> PyResult<usize> {
        if square.is_instance_of::<PyString>() {
            return self.square_index(square.extract()?, game);
        }
        let index: isize = square.extract()?;
        usize::try_from(index).map_err(|_| no_square(index))
    }
}

fn no_square(place: impl std::fmt::Debug) -> PyErr {
    Fault::new(ErrorCode::OutOfRange, format!("this board has no square at {place:?}")).into()
}

#[pymethods]
impl Position {
    #[new]
    pub fn new(text: &str) -> PyResult<Self> {
        Ok(Self(text.parse().of(text)?))
    }

    /// Makes a position with no text. Give `sizes` for a regular shape, or `segments` for any.
    #[staticmethod]
    #[pyo3(signature = (sizes = None, *, segments = None, squares = None, first_hand = None, second_hand = None, first_style = 'G', second_style = 'G', turn = "first"))]
    #[expect(clippy::too_many_arguments, reason = "they are keywords")]
    fn build(
        sizes: Option<Vec<usize>>,
        segments: Option<Vec<(usize, usize)>>,
        squares: Option<Vec<Option<String>>>,
        first_hand: Hand,
        second_hand: Hand,
        first_style: char,
        second_style: char,
        turn: &str,
    ) -> PyResult<Self> {
        let shape = match (sizes, segments) {
            (Some(sizes), None) => Shape::new(&sizes),
            (None, Some(segments)) => Shape::from_segments(
                segments.into_iter().map(|(length, separator)| Segment { length, separator }),
            ),
            _ => {
                return Err(Fault::new(
                    ErrorCode::InvalidArgument,
                    "give either `sizes` or `segments`".into(),
                )
                .into());
            }
        };
        let [first, second] = [first_style, second_style].map(Style::new);
        let mut built =
            Self(feen::Position::new(shape.or_raise()?, first.or_raise()?, second.or_raise()?));
        squares.map_or(Ok(()), |squares| built.set_squares(squares))?;
        for (side, hand) in Side::BOTH.into_iter().zip([first_hand, second_hand]) {
            for (piece, count) in hand.into_iter().flatten() {
                built.0.set_hand_count(side, values::piece(&piece)?, count).or_raise()?;
            }
        }
        built.set_turn(turn).map(|()| built)
    }

    /// The position that the same FEN would give, with every mark.
    #[staticmethod]
    fn build_chess(chess: &Bound<'_, PyAny>) -> PyResult<Self> {
        feen::Position::build_chess(&values::to_chess(chess)?).map(Self).or_raise()
    }

    /// Becomes that position.
    fn build_chess_into(&mut self, chess: &Bound<'_, PyAny>) -> PyResult<()> {
        self.0.build_chess_into(&values::to_chess(chess)?).or_raise()
    }

    /// The position as bitboards, if it is one of chess, Chess960 or crazyhouse.
    fn get_chess<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        values::from_chess(py, self.0.get_chess().or_raise()?)
    }

    /// Reads FEEN into this position.
    fn parse_into(&mut self, text: &str) -> PyResult<()> {
        Ok(self.0.parse_into(text).of(text)?)
    }

    /// Reads any notation into this position, which is then the reading's.
    #[pyo3(signature = (text, **options))]
    fn read_into(
        this: Bound<'_, Self>,
        text: &str,
        options: Option<&Keywords<'_>>,
    ) -> PyResult<Reading> {
        let Given { from, options, .. } = Given::of(options)?;
        Reading::into(this, feen::read(text, from, &options).of(text)?)
    }

    /// Every square, in written order.
    #[getter]
    fn squares<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        PyTuple::new(
            py,
            self.0.squares().iter().map(|square| square.map(|piece| piece.to_string())),
        )
    }

    /// Replaces every square, in written order.
    fn set_squares(&mut self, squares: Vec<Option<String>>) -> PyResult<()> {
        let squares: Vec<_> = squares.into_iter().map(values::square).collect::<PyResult<_>>()?;
        self.0.set_squares(&squares).or_raise()
    }

    /// What stands on a square, given by its index or by its name in `game`.
    #[pyo3(signature = (square, game = None))]
    fn square(&self, square: &Bound<'_, PyAny>, game: Option<&str>) -> PyResult<Option<String>> {
        Ok(self.0.square(self.locate(square, game)?).or_raise()?.map(|piece| piece.to_string()))
    }

    /// Puts a piece on a square, or empties it with `None`.
    #[pyo3(signature = (square, piece, game = None))]
    fn set_square(
        &mut self,
        square: &Bound<'_, PyAny>,
        piece: Option<String>,
        game: Option<&str>,
    ) -> PyResult<()> {
        self.0.set_square(self.locate(square, game)?, values::square(piece)?).or_raise()
    }

    fn __getitem__(&self, square: &Bound<'_, PyAny>) -> PyResult<Option<String>> {
        self.square(square, None)
    }

    fn __setitem__(&mut self, square: &Bound<'_, PyAny>, piece: Option<String>) -> PyResult<()> {
        self.set_square(square, piece, None)
    }

    fn __delitem__(&mut self, square: &Bound<'_, PyAny>) -> PyResult<()> {
        self.set_square(square, None, None)
    }

    /// As the game names it, such as "7g" in shogi; with none, such as "e4" or "a1A".
    #[pyo3(signature = (index, game = None))]
    fn square_name(&self, index: usize, game: Option<&str>) -> PyResult<String> {
        self.0.square_name(index, values::game(game)?).or_raise()
    }

    /// The index of the square that has this name.
    #[pyo3(signature = (name, game = None))]
    fn square_index(&self, name: &str, game: Option<&str>) -> PyResult<usize> {
        Ok(self.0.square_index(name, values::game(game)?).of(name)?)
    }

    /// A player's pieces with their counts, in canonical order.
    fn hand<'py>(&self, py: Python<'py>, side: &str) -> PyResult<Bound<'py, PyDict>> {
        self.0
            .hand(values::side(side)?)
            .iter()
            .map(|item| (item.piece.to_string(), item.count))
            .into_py_dict(py)
    }

    /// How many of a piece a player holds.
    fn hand_count(&self, side: &str, piece: &str) -> PyResult<u32> {
        Ok(self.0.hand_count(values::side(side)?, values::piece(piece)?))
    }

    /// A count of 0 removes the piece.
    fn set_hand_count(&mut self, side: &str, piece: &str, count: u32) -> PyResult<()> {
        self.0.set_hand_count(values::side(side)?, values::piece(piece)?, count).or_raise()
    }

    /// On the board and in both hands.
    #[getter]
    fn piece_count(&self) -> usize {
        self.0.piece_count()
    }

    /// A letter, uppercase for the first player.
    fn style(&self, side: &str) -> PyResult<char> {
        values::side(side).map(|side| self.0.style(side).letter(side))
    }

    /// The letter may be in either case.
    fn set_style(&mut self, side: &str, letter: char) -> PyResult<()> {
        self.0.set_style(values::side(side)?, Style::new(letter).or_raise()?);
        Ok(())
    }

    /// The active player.
    #[getter]
    fn turn(&self) -> String {
        self.0.turn().to_string()
    }

    #[setter]
    fn set_turn(&mut self, turn: &str) -> PyResult<()> {
        values::side(turn).map(|side| self.0.set_turn(side))
    }

    /// Sets a game's marks to what is true of the board now, and keeps the rights that still can be.
    fn update_marks(&mut self, game: &str) -> PyResult<()> {
        self.0.update_marks(game.parse().or_raise()?).or_raise()
    }

    /// Left and right change places, in this position. It returns the notes of what was lost.
    ///
    /// The game is the option `game`, or else the one that the size and letters give. Castling rights
    /// are dropped.
    #[pyo3(signature = (**options))]
    fn mirror<'py>(
        &mut self,
        py: Python<'py>,
        options: Option<&Keywords<'_>>,
    ) -> PyResult<Bound<'py, PyFrozenSet>> {
        values::notes(py, self.0.mirror(&Given::of(options)?.options).or_raise()?)
    }

    /// Exchanges the players in this position: their pieces, hands, styles and rights, and the turn.
    /// The rest is as in `mirror`.
    #[pyo3(signature = (**options))]
    fn swap_sides<'py>(
        &mut self,
        py: Python<'py>,
        options: Option<&Keywords<'_>>,
    ) -> PyResult<Bound<'py, PyFrozenSet>> {
        values::notes(py, self.0.swap_sides(&Given::of(options)?.options).or_raise()?)
    }

    #[getter]
    fn dimensions(&self) -> usize {
        self.0.shape().dimensions()
    }

    /// Outermost dimension first, as are coordinates; `None` if the board is uneven.
    #[getter]
    fn sizes<'py>(&self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyTuple>>> {
        self.0.shape().sizes().map(|sizes| PyTuple::new(py, sizes)).transpose()
    }

    /// Each row's length, and the number of slashes after it.
    #[getter]
    fn segments<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        PyTuple::new(
            py,
            self.0.shape().segments().map(|segment| (segment.length, segment.separator)),
        )
    }

    /// The index of the square at these coordinates.
    fn index(&self, coordinates: Vec<usize>) -> PyResult<usize> {
        self.0.shape().index(&coordinates).ok_or_else(|| no_square(coordinates))
    }

    /// The coordinates of the square at an index.
    fn coordinates<'py>(&self, py: Python<'py>, index: usize) -> PyResult<Bound<'py, PyTuple>> {
        PyTuple::new(py, self.0.shape().coordinates(index).ok_or_else(|| no_square(index))?)
    }

    /// A picture of it, as in the command's `show --svg`.
    #[pyo3(signature = (game = None, *, flip = false, highlight = None, arrows = None))]
    fn svg(
        &self,
        game: Option<&str>,
        flip: bool,
        highlight: Option<Vec<String>>,
        arrows: Option<Vec<[String; 2]>>,
    ) -> PyResult<String> {
        let arrows = arrows.iter().flatten().map(|[tail, head]| (tail, head));
        let diagram = Diagram::new(&self.0, values::game(game)?)
            .with_flip(flip)
            .with_arrows(arrows)
            .or_raise()?;
        Ok(highlight
            .iter()
            .flatten()
            .try_fold(diagram, |diagram, name| diagram.with_highlight(name).of(name))?
            .svg())
    }

    fn _repr_svg_(&self) -> String {
        Diagram::new(&self.0, None).svg()
    }

    fn copy(&self) -> Self {
        Self(self.0.clone())
    }

    /// By its FEEN, which every later release reads. This serves `copy` too.
    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, (String,)) {
        (py.get_type::<Self>(), (self.__str__(),))
    }

    fn __str__(&self) -> String {
        self.0.to_string()
    }

    fn __repr__(&self) -> String {
        format!("Position(\"{}\")", self.0)
    }
}

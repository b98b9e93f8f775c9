//! The names of squares, both ways.

use super::{Game, GameType};
use crate::error::{Error, ErrorCode, Quote, Result};
use crate::model::{Position, Shape};
use crate::prelude::*;

impl Position {
    /// The name of the square at `index`: `7g` in shogi and its variants, and PDN's in draughts.
    ///
    /// In any other game, or with none, it is as Sashité's CELL spells it: `e4` from the bottom left,
    /// with `aa` after `z`, and `a1A` in the first layer of three dimensions.
    ///
    /// ```
    /// let position: feen::Position = "9/9/9/9/9/9/2P6/9/9 / J/j".parse()?;
    /// let index = position.square_index("7g", Some(feen::Game::Shogi))?;
    /// assert_eq!((index, position.square_name(index, None)?), (56, "c3".into()));
    /// # Ok::<(), feen::Error>(())
    /// ```
    pub fn square_name(&self, index: usize, game: Option<Game>) -> Result<String> {
        self.square(index)?;
        self.naming(game)?.name(&self.shape, index).ok_or_else(|| {
            let message =
                format!("the square at index {index} is not played on, and has no number");
            Error::new(ErrorCode::OffBoard, message)
        })
    }

    /// The index of the square that has this name. In shogi, CELL's names are read too.
    pub fn square_index(&self, name: &str, game: Option<Game>) -> Result<usize> {
        self.naming(game)?.index(&self.shape, name)
    }

    fn naming(&self, game: Option<Game>) -> Result<Naming> {
        let game = game.unwrap_or(Game::Generic).on_board(self.shape.as_rectangle());
        Some(Naming::of(game))
            .filter(|naming| naming.fits(self.shape.as_rectangle()))
            .ok_or_else(|| game.wrong_board())
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Naming {
    /// Sashité's CELL: the file from the left, the rank from the bottom of its layer, and then each
    /// further dimension in written order.
    Cell,
    /// The file from the right, and the rank from the top.
    Shogi,
    Draughts(GameType),
}

impl Naming {
    pub fn of(game: Game) -> Self {
        match game {
            Game::Draughts(game) => Self::Draughts(game),
            _ if game.is_shogi() => Self::Shogi,
            _ => Self::Cell,
        }
    }

    /// Whether it names the squares of a board that is a rectangle of this size, or is none.
    pub fn fits(self, size: Option<(usize, usize)>) -> bool {
        match self {
            Self::Cell => true,
            Self::Shogi => size.is_some(),
            Self::Draughts(game) => size == Some((game.ranks, game.files)),
        }
    }

    /// `None` off the board, and for a square that draughts gives no number. The shape must fit.
    pub fn name(self, shape: &Shape, index: usize) -> Option<String> {
        let mut place = shape.coordinates(index)?;
        place.reverse();
        match self {
            Self::Cell => {
                place.get_mut(1).into_iter().for_each(|rank| *rank = shape.ranks_below(index));
                Some(place.into_iter().enumerate().map(|(axis, at)| coordinate(axis, at)).collect())
            }
            Self::Shogi => {
                let files = shape.as_rectangle()?.1;
                Some(format!("{}{}", files - place[0], coordinate(0, index / files)))
            }
            Self::Draughts(game) if game.numeric => {
                game.is_played_on(index).then(|| game.number(index).to_string())
            }
            Self::Draughts(game) => {
                let (file, rank) = game.name(index);
                Some(coordinate(0, file) + &coordinate(1, rank))
            }
        }
    }

    /// The shape must fit.
    pub fn index(self, shape: &Shape, name: &str) -> Result<usize> {
        let spelled = |axes: &[usize]| coordinates(name, axes.iter().copied());
        let found = match self {
            Self::Shogi if name.starts_with(|c: char| c.is_ascii_digit()) => {
                spelled(&[1, 0]).map(|place| {
                    let (ranks, files) = shape.as_rectangle()?;
                    (place[0] < files && place[1] < ranks)
                        .then(|| place[1] * files + files - 1 - place[0])
                })
            }
            Self::Cell | Self::Shogi => {
                coordinates(name, 0..shape.dimensions()).map(|place| cell(shape, place))
            }
            Self::Draughts(game) if game.numeric => {
                spelled(&[1]).map(|place| game.numbered(place[0] + 1))
            }
            Self::Draughts(game) => spelled(&[0, 1]).map(|place| game.named(place[0], place[1])),
        };
        let (code, why) = match found {
            Some(Some(index)) => return Ok(index),
            Some(None) => (ErrorCode::OutOfRange, "is not on this board".into()),
            None => {
                let example = (0..).find_map(|index| self.name(shape, index)).unwrap_or_default();
                (
                    ErrorCode::BadSquare,
                    format!("is not the name of a square here, as `{example}` is"),
                )
            }
        };
        Err(Error::new(code, format!("{} {why}", Quote(name))).at(0..name.len()))
    }
}

/// The index of the square with these coordinates of CELL's.
fn cell(shape: &Shape, mut place: Vec<usize>) -> Option<usize> {
    place.reverse();
    if let [outer @ .., rank, _] = &mut place[..] {
        let top = shape.index(&[outer, &[0, 0][..]].concat())?;
        *rank = shape.ranks_below(top).checked_sub(*rank)?;
    }
    shape.index(&place)
}

/// The first letter of an axis's alphabet. Axes count from the innermost, and take turns at lowercase
/// letters, numbers and uppercase letters.
fn alphabet(axis: usize) -> Option<u8> {
    [Some(b'a'), None, Some(b'A')][axis % 3]
}

/// A place along an axis, counted from 0. After `z` comes `aa`.
pub(crate) fn coordinate(axis: usize, place: usize) -> String {
    let Some(first) = alphabet(axis) else { return (place + 1).to_string() };
    let places = core::iter::successors(Some(place), |place| (place / 26).checked_sub(1));
    places.fold(String::new(), |after, place| {
        format!("{}{after}", char::from(first + (place % 26) as u8))
    })
}

/// Reads a coordinate for each axis, if that is all of `name`. One that is too large saturates.
fn coordinates(name: &str, axes: impl Iterator<Item = usize>) -> Option<Vec<usize>> {
    let mut rest = name.as_bytes();
    let next = |axis| {
        let (first, base, lowest) = alphabet(axis).map_or((b'0', 10, 0), |first| (first, 26, 1));
        let length = rest.iter().take_while(|byte| (first..first + base).contains(byte)).count();
        let digits =
            rest.split_off(..length).filter(|digits| !matches!(digits, [] | [b'0', ..]))?;
        let shift = |number: usize, digit: &u8| {
            number.saturating_mul(base.into()).saturating_add(usize::from(digit - first + lowest))
        };
        Some(digits.iter().fold(0, shift) - 1)
    };
    axes.map(next).collect::<Option<_>>().filter(|_| rest.is_empty())
}

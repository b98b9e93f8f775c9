use smallvec::{SmallVec, smallvec};

use super::{Hand, HandItem, Piece, Shape, Side, Style};
use crate::error::{Error, ErrorCode, Plural, Quote, Result};
use crate::prelude::*;

/// A board of up to ten by ten needs no allocation.
const INLINE: usize = 100;

pub(crate) type Squares = SmallVec<[Option<Piece>; INLINE]>;

/// A board, two hands, two styles and the turn.
///
/// A `Position` is always valid: an edit that would break a rule fails and changes nothing. So
/// `Display` always gives canonical FEEN, which `FromStr` reads back to an equal value.
///
/// ```
/// use feen::{Position, Shape, Side, Style};
///
/// let style = Style::new('G')?;
/// let mut position = Position::new(Shape::new(&[3, 3])?, style, style);
/// position.set_square_at(&[1, 1], Some("X".parse()?))?;
/// position.set_hand_count(Side::Second, "o".parse()?, 4)?;
/// position.set_turn(Side::Second);
/// assert_eq!(position.to_string(), "3/1X1/3 /4o g/G");
/// # Ok::<(), feen::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Position {
    pub(crate) shape: Shape,
    pub(crate) squares: Squares,
    pub(crate) hands: [Hand; 2],
    /// Kept so that an edit checks §11.4 without a count of the board.
    pub(crate) piece_count: u32,
    pub(crate) styles: [Style; 2],
    pub(crate) turn: Side,
}

impl Position {
    /// An empty board with empty hands, and the first player to move.
    #[inline]
    pub fn new(shape: Shape, first_style: Style, second_style: Style) -> Self {
        Self {
            squares: smallvec![None; shape.square_count()],
            shape,
            hands: Default::default(),
            piece_count: 0,
            styles: [first_style, second_style],
            turn: Side::First,
        }
    }

    /// Something to parse into. It holds no memory, and is not valid until it is filled.
    pub(crate) fn unfilled() -> Self {
        let (squares, hands, piece_count) = Default::default();
        Self {
            shape: Shape::unfilled(),
            squares,
            hands,
            piece_count,
            styles: [Style::of(b'G'); 2],
            turn: Side::First,
        }
    }

    /// Becomes an empty board of one or two dimensions, with empty hands.
    pub(crate) fn clear_to_rectangle(&mut self, ranks: usize, files: usize) {
        self.shape.set_rectangle(ranks, files);
        empty(&mut self.squares, ranks * files);
        self.hands.iter_mut().for_each(Hand::clear);
        self.piece_count = 0;
    }

    /// Joins the parts, if they fit together.
    pub(crate) fn from_parts(
        shape: Shape,
        squares: Vec<Option<Piece>>,
        hands: [Hand; 2],
        styles: [Style; 2],
        turn: Side,
    ) -> Result<Self> {
        check_square_count(&shape, &squares)?;
        let squares = Squares::from_slice(&squares);
        let mut position = Self { shape, squares, hands, piece_count: 0, styles, turn };
        position.count_pieces().map(|()| position)
    }

    /// Counts the pieces once the squares and the hands have been filled, unless §11.4 forbids so many.
    pub(crate) fn count_pieces(&mut self) -> Result<()> {
        let held = self.hands[0].total().saturating_add(self.hands[1].total());
        self.recount(self.piece_count(), held.saturating_add(occupied(&self.squares)))
    }

    /// Which squares the board has.
    pub fn shape(&self) -> &Shape {
        &self.shape
    }

    /// Every square, in written order.
    pub fn squares(&self) -> &[Option<Piece>] {
        &self.squares
    }

    /// What stands on the square at `index`.
    pub fn square(&self, index: usize) -> Result<Option<Piece>> {
        self.squares.get(index).copied().ok_or_else(|| self.no_index(index))
    }

    /// What stands on the square at `coordinates`, which [`Shape`] explains.
    pub fn square_at(&self, coordinates: &[usize]) -> Result<Option<Piece>> {
        self.square(self.index(coordinates)?)
    }

    /// The items in a player's hand, in canonical order.
    pub fn hand(&self, side: Side) -> &[HandItem] {
        self.hands[side as usize].items()
    }

    /// How many of `piece` a player holds.
    pub fn hand_count(&self, side: Side, piece: Piece) -> u32 {
        self.hands[side as usize].count(piece)
    }

    /// The number of pieces, on the board and in both hands.
    pub fn piece_count(&self) -> usize {
        self.piece_count as usize
    }

    /// A player's style.
    pub fn style(&self, side: Side) -> Style {
        self.styles[side as usize]
    }

    /// The active player.
    pub fn turn(&self) -> Side {
        self.turn
    }

    /// Puts a piece on the square at `index`, or empties it.
    pub fn set_square(&mut self, index: usize, piece: Option<Piece>) -> Result<()> {
        self.recount(self.square(index)?.is_some().into(), piece.is_some().into())?;
        self.squares[index] = piece;
        Ok(())
    }

    /// Puts a piece on the square at `coordinates`, or empties it.
    pub fn set_square_at(&mut self, coordinates: &[usize], piece: Option<Piece>) -> Result<()> {
        self.set_square(self.index(coordinates)?, piece)
    }

    /// Replaces every square, in written order.
    pub fn set_squares(&mut self, squares: &[Option<Piece>]) -> Result<()> {
        check_square_count(&self.shape, squares)?;
        self.recount(occupied(&self.squares), occupied(squares))?;
        self.squares.copy_from_slice(squares);
        Ok(())
    }

    /// Sets how many of `piece` a player holds. A count of 0 removes it.
    pub fn set_hand_count(&mut self, side: Side, piece: Piece, count: u32) -> Result<()> {
        self.recount(self.hand_count(side, piece) as usize, count as usize)?;
        self.hands[side as usize].set(piece, count);
        Ok(())
    }

    /// Sets a player's style.
    pub fn set_style(&mut self, side: Side, style: Style) {
        self.styles[side as usize] = style;
    }

    /// Sets the active player.
    pub fn set_turn(&mut self, side: Side) {
        self.turn = side;
    }

    /// The pieces on the board, each after its square's index.
    pub(crate) fn pieces(&self) -> impl Iterator<Item = (usize, Piece)> + Clone {
        self.squares.iter().enumerate().filter_map(|(index, square)| Some((index, (*square)?)))
    }

    pub(crate) fn index(&self, coordinates: &[usize]) -> Result<usize> {
        self.shape.index(coordinates).ok_or_else(|| {
            let message = format!(
                "no square at {} on this board of {}",
                Quote(format!("{coordinates:?}")),
                Plural(self.shape.dimensions(), "dimension"),
            );
            Error::new(ErrorCode::OutOfRange, message)
        })
    }

    pub(crate) fn coordinates(&self, index: usize) -> Result<Vec<usize>> {
        self.shape.coordinates(index).ok_or_else(|| self.no_index(index))
    }

    fn no_index(&self, index: usize) -> Error {
        let squares = Plural(self.squares.len(), "square");
        Error::new(ErrorCode::OutOfRange, format!("no index {index} on a board of {squares}"))
    }

    /// Books an edit that takes pieces away and adds others, unless §11.4 forbids it.
    fn recount(&mut self, removed: usize, added: usize) -> Result<()> {
        let pieces = (self.piece_count() - removed).saturating_add(added);
        if pieces > self.squares.len() {
            return Err(too_many_pieces(pieces, self.squares.len()));
        }
        self.piece_count = pieces as u32;
        Ok(())
    }
}

/// Makes `squares` this many empty ones, in the memory that they have.
pub(crate) fn empty(squares: &mut Squares, count: usize) {
    if count <= INLINE && !squares.spilled() {
        *squares = Squares::from_buf_and_len([None; INLINE], count);
    } else {
        squares.truncate(count);
        squares.fill(None);
        squares.resize(count, None);
    }
}

fn check_square_count(shape: &Shape, squares: &[Option<Piece>]) -> Result<()> {
    if squares.len() == shape.square_count() {
        return Ok(());
    }
    let (has, given) = (Plural(shape.square_count(), "square"), squares.len());
    Err(Error::new(ErrorCode::InvalidArgument, format!("the board has {has}, not {given}")))
}

fn occupied(squares: &[Option<Piece>]) -> usize {
    // Written as a sum, so that the compiler vectorises it.
    squares.iter().map(|square| u32::from(square.is_some())).sum::<u32>() as usize
}

/// Counts saturate at `u32::MAX`, so from there on `pieces` is only a lower bound.
pub(crate) fn too_many_pieces(pieces: usize, squares: usize) -> Error {
    let about = if pieces >= u32::MAX as usize { "at least " } else { "" };
    let squares = Plural(squares, "square");
    let message =
        format!("there are {about}{pieces} pieces, counting both hands, but only {squares}");
    Error::new(ErrorCode::TooManyPieces, message)
}

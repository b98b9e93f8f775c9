//! Between the order in which squares are written and the order in which an engine numbers them.

use super::Alphabet;
use crate::error::{Error, ErrorCode, Result};
use crate::game::Game;
use crate::game::squares::Naming;
use crate::model::Position;

/// A board of `N` squares.
pub(crate) struct Layout<const N: usize> {
    pub files: usize,
    /// For each square in written order, its index in the view.
    pub places: [u8; N],
}

impl<const N: usize> Layout<N> {
    /// `top_left` is the index of the square that is written first. `right` and `down` are what a step
    /// to the next file and to the next rank add to an index.
    pub const fn new(files: usize, top_left: isize, [right, down]: [isize; 2]) -> Self {
        let (mut places, mut index) = ([0; N], 0);
        while index < N {
            let (rank, file) = ((index / files) as isize, (index % files) as isize);
            places[index] = (top_left + file * right + rank * down) as u8;
            index += 1;
        }
        Self { files, places }
    }

    /// The view's squares. Any piece or mark that `alphabet` has no number for is refused.
    pub fn numbers(&self, position: &Position, alphabet: &Alphabet, game: Game) -> Result<[u8; N]> {
        if position.shape.as_rectangle() != Some((N / self.files, self.files)) {
            return Err(game.wrong_board());
        }
        let (mut numbers, mut is_any_lost) = ([0; N], false);
        for (&square, &place) in position.squares.iter().zip(&self.places) {
            let number = alphabet.number(square);
            numbers[usize::from(place)] = number;
            is_any_lost |= square.is_some() & (number == 0);
        }
        if is_any_lost { Err(lost_piece(position, alphabet, game)) } else { Ok(numbers) }
    }

    /// The board of a view as a position, whose hands are empty and not yet counted.
    pub fn position(&self, numbers: &[u8; N], alphabet: &Alphabet, game: Game) -> Result<Position> {
        let is_foreign = |&number: &u8| number != 0 && alphabet.piece(number).is_none();
        if let Some(place) = numbers.iter().position(is_foreign) {
            let message =
                format!("square {place} holds {}, which is no piece of {game}", numbers[place]);
            return Err(Error::new(ErrorCode::ForeignPiece, message));
        }
        let mut position = Position::unfilled();
        position.clear_to_rectangle(N / self.files, self.files);
        for (square, &place) in position.squares.iter_mut().zip(&self.places) {
            *square = alphabet.piece(numbers[usize::from(place)]);
        }
        Ok(position)
    }
}

/// Names the first piece that has no number.
#[cold]
fn lost_piece(position: &Position, alphabet: &Alphabet, game: Game) -> Error {
    let lost = position.pieces().find(|&(_, piece)| alphabet.number(Some(piece)) == 0);
    let (index, piece) = lost.expect("the caller has met one");
    let is_foreign = alphabet.number(Some(piece.keeping(0))) == 0;
    let code = if is_foreign { ErrorCode::ForeignPiece } else { ErrorCode::ImpossibleMark };
    let square = Naming::of(game).name(&position.shape, index).unwrap_or_default();
    Error::new(code, format!("the view of {game} has no number for `{piece}`, on {square}"))
}

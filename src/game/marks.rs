//! Marks after an edit.

use super::chess::{Grid, Rights, sanki};
use super::rules::Check;
use super::{Census, Class, Game, Spelling};
use crate::error::{Error, ErrorCode, Result};
use crate::model::{Piece, Position, Squares, State};

impl Position {
    /// Sets a game's marks to what is true of the board now, and keeps the rights that still can be.
    ///
    /// A position does not know its moves. So a marked rook keeps its right while it and its king are
    /// anywhere on the back rank, as in Chess960: take the marks off the rooks when the king or the rook
    /// moves. A pawn can be taken en passant only if it is put down as `-P`, and ōgi's `F` never gains a `+`. A game whose class of
    /// marks is `none` changes nothing.
    ///
    /// ```
    /// let mut position: feen::Position = "4k^3/8/8/8/8/8/4+P3/4K^2+R / W/w".parse()?;
    /// position.set_square(36, position.square(52)?)?;
    /// position.set_square(52, None)?;
    /// position.update_marks(feen::Game::Chess)?;
    /// assert_eq!(position.to_string(), "4k^3/8/8/8/4P3/8/8/4K^2+R / W/w");
    /// # Ok::<(), feen::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the board is not the game's, or has a piece whose attacks the game does not define.
    pub fn update_marks(&mut self, game: Game) -> Result<()> {
        let rules = game.rules();
        if rules.class == Class::Generic {
            return Ok(());
        }
        let census =
            Census::of_position(self).filter(|census| game.takes(census.size.0, census.size.1));
        let has_its_letters = census
            .ok_or_else(|| game.wrong_board())?
            .has_only_the_letters_of(rules, Spelling::Feen);
        // Marks depend on attacks, which are not known for a foreign piece.
        if matches!(rules.class, Class::Chess | Class::Sanki) && !has_its_letters {
            let message = format!(
                "the letters of {game} are {}, and this position has others",
                rules.letters
            );
            return Err(Error::new(ErrorCode::ForeignPiece, message));
        }
        let role = |piece| if rules.class == Class::Sanki { sanki::role(piece) } else { piece };
        let roles: Squares = self.squares.iter().map(|square| square.map(role)).collect();
        let rights = rules
            .has_rights()
            .then(|| Rights::from_marks(Grid::of(&roles), self.turn, rules, |_, _| {}));

        // Every mark but promotion can be worked out from the board, so only that is kept.
        let keeping = |marks, piece: Piece| {
            piece.keeping(marks).with_terminal(Some(role(piece).kind()) == rules.king)
        };
        let promotion = |piece: Piece| match piece.kind() {
            b'K' if rules.king.is_some() => 0,
            b'G' if rules.checks.contains(&Check::ShogiMarks) => 0,
            b'P' => rules.marks & Piece::ENHANCED,
            _ => rules.marks,
        };
        self.squares
            .iter_mut()
            .flatten()
            .for_each(|piece| *piece = keeping(promotion(*piece), *piece));
        self.hands = self.hands.each_ref().map(|hand| hand.map(|piece| keeping(0, piece)));
        if let Some(rights) = rights {
            rights.mark_for(rules.class, &mut self.squares, self.turn);
        }
        // Ōgi's fu may have been dropped on its home rank, and then it has no double step.
        for (square, before) in
            self.squares.iter_mut().zip(roles).filter(|_| rules.class == Class::Sanki)
        {
            let is_dropped = |piece: &Piece| {
                piece.kind() == b'F' && before.is_some_and(|own| own.state() == State::Normal)
            };
            *square = square.map(|piece| {
                if is_dropped(&piece) { piece.with_state(State::Normal) } else { piece }
            });
        }
        Ok(())
    }
}

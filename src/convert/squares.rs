//! A position's squares by name.

use crate::error::{Error, ErrorCode, Result};
use crate::game::Game;
use crate::game::squares::Naming;
use crate::model::Position;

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

//! The xiangqi view, in the engine calls.

use super::view::View;
use super::writer::fen_clocks;
use crate::error::Result;
use crate::feen::writer::write_later_fields;
use crate::game::views::Xiangqi;
use crate::game::views::xiangqi::{LAYOUT, alphabet};
use crate::game::{Game, Rules, Spelling};
use crate::model::{Clocks, Position, Side};
use crate::notation::{Checkable, Notation, fen};
use crate::options::Options;
use crate::syntax::writer::Chunk;

impl View for Xiangqi {
    const GAME: Game = Game::Xiangqi;
    const NOTATION: Notation = Notation::Fen;

    /// Janggi has the same board and the same seven kinds of piece.
    fn fits(rules: &Rules) -> bool {
        rules.size == Some((10, 9)) && rules.letters.len() == 7 && !rules.has_pockets
    }

    fn read(text: &str, game: Game) -> Result<(Checkable<'_>, Clocks)> {
        fen::strict::read(text, game)
    }

    fn of(checkable: &Checkable<'_>, game: Game, _: &Options) -> Result<Self> {
        Self::of(&checkable.position, game)
    }

    fn position(&self, game: Game) -> Result<(Position, Option<usize>)> {
        Ok((self.position(game)?, None))
    }

    #[inline(always)]
    fn write(&self, out: &mut Chunk<'_>, rules: &Rules, options: &Options) {
        out.small_board::<9>(&LAYOUT.squares(&self.squares, alphabet(rules, Spelling::Fen)));
        out.store(if self.turn == Side::First { b" w -" } else { b" b -" }, 4);
        out.store(b" -  ", 2);
        fen_clocks(out, options);
    }

    fn write_feen(&self, out: &mut Chunk<'_>, rules: &Rules, options: &Options) {
        out.small_board::<9>(&LAYOUT.squares(&self.squares, alphabet(rules, Spelling::Feen)));
        write_later_fields(out, &Default::default(), options.styles_in(rules), self.turn);
    }
}

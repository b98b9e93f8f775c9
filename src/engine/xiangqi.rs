//! The xiangqi view, in the engine calls.

use super::view::View;
use super::writer::{Tokens, fen_clocks, style_turn};
use crate::error::Result;
use crate::game::views::Xiangqi;
use crate::game::views::xiangqi::{FEEN, FEN, LAYOUT};
use crate::game::{Game, Rules, Spelling};
use crate::model::{Clocks, Position, Side};
use crate::notation::{Checkable, Notation, fen};
use crate::options::Options;
use crate::syntax::writer::Chunk;

/// Janggi has these in FEEN too.
static FEN_TOKENS: Tokens = Tokens::of_alphabet(&FEN);
static FEEN_TOKENS: Tokens = Tokens::of_alphabet(&FEEN);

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
    fn write(&self, out: &mut Chunk<'_>, spelling: Spelling, rules: &Rules, options: &Options) {
        let tokens = if spelling == Spelling::Feen && !rules.renamed.is_empty() {
            &FEEN_TOKENS
        } else {
            &FEN_TOKENS
        };
        tokens.board::<9, _>(out, &self.squares, &LAYOUT);
        if spelling == Spelling::Feen {
            out.store(b" /  ", 2);
            return style_turn(out, options.styles_in(rules), self.turn);
        }
        out.store(if self.turn == Side::First { b" w -" } else { b" b -" }, 4);
        out.store(b" -  ", 2);
        fen_clocks(out, options);
    }
}

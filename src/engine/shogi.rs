//! The shogi view, in the engine calls.

use super::view::View;
use crate::error::Result;
use crate::feen::writer::write_later_fields;
use crate::game::views::Shogi;
use crate::game::views::shogi::{FEEN, LAYOUT, SFEN};
use crate::game::{Game, Rules};
use crate::model::{Clocks, Position, Side};
use crate::notation::{Checkable, Notation, sfen};
use crate::options::Options;
use crate::syntax::writer::Chunk;

impl View for Shogi {
    const GAME: Game = Game::Shogi;
    const NOTATION: Notation = Notation::Sfen;

    fn fits(rules: &Rules) -> bool {
        rules.has_shogi_set()
    }

    fn read(text: &str, game: Game) -> Result<(Checkable<'_>, Clocks)> {
        sfen::strict::read(text, game)
    }

    fn of(checkable: &Checkable<'_>, game: Game, _: &Options) -> Result<Self> {
        Self::of(&checkable.position, game)
    }

    fn position(&self, game: Game) -> Result<(Position, Option<usize>)> {
        Ok((self.position(game)?, None))
    }

    #[inline(always)]
    fn write(&self, out: &mut Chunk<'_>, _: &Rules, options: &Options) {
        out.small_board::<9>(&LAYOUT.squares(&self.squares, &SFEN));
        let is_holding = self.hands != [[0; 7]; 2];
        out.store(
            if self.turn == Side::First { b" b -" } else { b" w -" },
            4 - u8::from(is_holding),
        );
        for (side, hand) in Side::BOTH.into_iter().zip(&self.hands) {
            for kind in *b"RBGSNLP" {
                out.held(hand[usize::from(SFEN.of_letter(kind)) - 1], side.case(kind));
            }
        }
        out.byte(b' ');
        out.number(options.clocks.unwrap_or_default().move_number);
    }

    fn write_feen(&self, out: &mut Chunk<'_>, rules: &Rules, options: &Options) {
        out.small_board::<9>(&LAYOUT.squares(&self.squares, &FEEN));
        write_later_fields(out, &self.feen_hands(), options.styles_in(rules), self.turn);
    }
}

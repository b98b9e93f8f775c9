//! The shogi view, in the engine calls.

use super::view::View;
use super::writer::{Tokens, style_turn};
use crate::error::Result;
use crate::game::views::Shogi;
use crate::game::views::shogi::{FEEN, LAYOUT, SFEN};
use crate::game::{Game, Rules, Spelling};
use crate::model::{Clocks, Position, Side};
use crate::notation::{Checkable, Notation, sfen};
use crate::options::Options;
use crate::syntax::writer::Chunk;

/// The letters of SFEN and FEEN, indexed by `Spelling`.
static TOKENS: [Tokens; 2] = [Tokens::of_alphabet(&SFEN), Tokens::of_alphabet(&FEEN)];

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
    fn write(&self, out: &mut Chunk<'_>, spelling: Spelling, rules: &Rules, options: &Options) {
        let tokens = &TOKENS[spelling as usize];
        tokens.board::<9, _>(out, &self.squares, &LAYOUT);
        let held = |side: Side, kind: u8| {
            (
                SFEN.of_letter(side.case(kind)),
                self.hands[side as usize][usize::from(SFEN.of_letter(kind)) - 1],
            )
        };
        if spelling == Spelling::Feen {
            tokens.feen_hands(out, Side::BOTH.map(|side| b"BGLNPRS".map(|kind| held(side, kind))));
            return style_turn(out, options.styles_in(rules), self.turn);
        }
        let is_holding = self.hands != [[0; 7]; 2];
        out.store(
            if self.turn == Side::First { b" b -" } else { b" w -" },
            4 - u8::from(is_holding),
        );
        for side in Side::BOTH {
            for (number, count) in b"RBGSNLP".map(|kind| held(side, kind)) {
                tokens.held(out, count, number);
            }
        }
        out.byte(b' ');
        out.number(options.clocks.unwrap_or_default().move_number);
    }
}

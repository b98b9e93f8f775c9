//! From FEN or FEEN to the xiangqi view.

use super::board::{Cells, Steps};
use super::cursor::Cursor;
use super::task::Accelerated;
use crate::accelerator::Transpose;
use crate::engine::view::Parsed;
use crate::game::checks::accelerator::Screened;
use crate::game::views::Xiangqi;
use crate::game::views::xiangqi::{FEEN, FEN, JANGGI, LAYOUT};
use crate::game::{Rules, Spelling};
use crate::model::Clocks;
use crate::options::Options;

const CELLS: Cells<90> = Cells::of(&LAYOUT);

/// The tables that scan FEN and FEEN, indexed by `Spelling`.
static STEPS: [Steps; 2] = [Steps::of(&FEN), Steps::of(&FEEN)];
static JANGGI_STEPS: Steps = Steps::of(&JANGGI);

impl Accelerated for Xiangqi {
    #[inline(always)]
    fn scan(
        mut text: Cursor<'_>,
        spelling: Spelling,
        rules: &Rules,
        options: &Options,
        transpose: impl Transpose,
    ) -> Option<Parsed<Self>> {
        let steps =
            if rules.renamed.is_empty() { &JANGGI_STEPS } else { &STEPS[spelling as usize] };
        let squares = CELLS.scan::<false>(&mut text, steps)?;
        let mut clocks = Clocks::default();
        let (turn, used);
        if spelling == Spelling::Feen {
            text.expect(b' ').and_then(|()| text.expect(b'/'))?;
            turn = text.style_turn(options.styles_in(rules))?;
            used = text.end()?;
        } else {
            turn = text.turn(b"wr", b'b')?;
            used = if text.take_gap_before(|byte| byte == b'-') {
                text.expect(b'-')?;
                text.gap()?;
                text.expect(b'-')?;
                clocks = text.fen_clocks()?;
                text.end()?
            } else {
                text.early_end()?
            };
        }
        let view = Self { squares, turn };
        view.is_clean(rules, transpose).then_some(Parsed { view, clocks, used })
    }
}

//! From SFEN or FEEN to the shogi view.

use super::board::{After, Cells, Steps};
use super::cursor::Cursor;
use super::hands::Held;
use super::task::Accelerated;
use crate::accelerator::Transpose;
use crate::engine::view::Parsed;
use crate::game::checks::accelerator::Screened;
use crate::game::views::shogi::{FEEN, LAYOUT, SFEN};
use crate::game::views::{Alphabet, Shogi};
use crate::game::{Rules, Spelling};
use crate::model::Clocks;
use crate::options::Options;

const CELLS: Cells<81> = Cells::of(&LAYOUT);

/// The tables that scan SFEN and FEEN, indexed by `Spelling`.
static STEPS: [Steps; 2] = [steps(&SFEN), steps(&FEEN)];

const fn steps(alphabet: &Alphabet) -> Steps {
    Steps::of(alphabet).with_prefix(b'+', After::Plus, b"PLNSBR", 8)
}

impl Accelerated for Shogi {
    #[inline(always)]
    fn scan(
        mut text: Cursor<'_>,
        spelling: Spelling,
        rules: &Rules,
        options: &Options,
        transpose: impl Transpose,
    ) -> Option<Parsed<Self>> {
        let squares = CELLS.scan::<false>(&mut text, &STEPS[spelling as usize])?;
        let (mut held, mut clocks) = (Held::new(&SFEN), Clocks::default());
        let (turn, used);
        if spelling == Spelling::Feen {
            text.expect(b' ')?;
            held.scan_feen(&mut text)?;
            turn = text.style_turn(options.styles_in(rules))?;
            used = text.end()?;
        } else {
            turn = text.turn(b"b", b'w')?;
            text.gap()?;
            if !text.take(b'-') {
                text.peek().is_ascii_alphanumeric().then_some(())?;
                held.scan_in_any_order(&mut text)?;
            }
            used = if text.take_gap_before(|byte| byte.is_ascii_digit()) {
                clocks.move_number = text.clock()?;
                text.end()?
            } else {
                text.early_end()?
            };
        }
        let view = Self { squares, hands: held.without_kings()?, turn };
        view.is_clean(rules, transpose).then_some(Parsed { view, clocks, used })
    }
}

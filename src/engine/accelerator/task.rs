//! The entry to the fast path, which is compiled once for each game and instruction set.

use core::marker::PhantomData;

use super::cursor::Cursor;
use crate::accelerator::{Task, Transpose, run};
use crate::engine::view::{Parsed, View};
use crate::game::checks::accelerator::{IsClean, Screened};
use crate::game::{Rules, Spelling};
use crate::options::Options;

pub(crate) trait Accelerated: View + Screened {
    /// What the definition would give for a text in this `spelling`, or `None`. The game of `rules`
    /// fits the view.
    fn scan(
        text: Cursor<'_>,
        spelling: Spelling,
        rules: &Rules,
        options: &Options,
        transpose: impl Transpose,
    ) -> Option<Parsed<Self>>;
}

#[inline(always)]
pub fn parse<V: Accelerated>(
    text: &[u8],
    rules: &Rules,
    options: &Options,
    is_prefix: bool,
) -> Option<Parsed<V>> {
    run(Parse(Cursor::new(text, is_prefix)?, rules, options, PhantomData))
}

#[inline(always)]
pub fn is_clean(view: &impl Screened, rules: &Rules) -> bool {
    run(IsClean(view, rules))
}

pub(super) struct Parse<'a, V>(pub Cursor<'a>, pub &'a Rules, pub &'a Options, pub PhantomData<V>);

impl<V: Accelerated> Task for Parse<'_, V> {
    type Output = Option<Parsed<V>>;

    #[inline(always)]
    fn run(self, transpose: impl Transpose) -> Self::Output {
        let Self(text, rules, options, _) = self;
        // Only the fields after the board tell the notation, so the likelier one is tried first.
        let mut spelling = if matches!(text.rest(), [.., b' ', _, b'/', _]) {
            Spelling::Feen
        } else {
            Spelling::Fen
        };
        let mut is_last_try = false;
        loop {
            let parsed = V::scan(text, spelling, rules, options, transpose);
            if parsed.is_some() || is_last_try {
                return parsed;
            }
            (spelling, is_last_try) = (spelling.other(), true);
        }
    }
}

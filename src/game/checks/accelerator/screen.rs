//! What the fast checks of the three games share.

use crate::accelerator::{Task, Transpose};
use crate::game::Rules;

/// A view whose checks have a fast path.
pub(crate) trait Screened {
    /// Whether each byte is valid, and the checks of `rules` would surely find nothing. The game must
    /// fit the view.
    fn is_clean(&self, rules: &Rules, transpose: impl Transpose) -> bool;
}

pub(crate) struct IsClean<'a, V>(pub &'a V, pub &'a Rules);

impl<V: Screened> Task for IsClean<'_, V> {
    type Output = bool;

    #[inline(always)]
    fn run(self, transpose: impl Transpose) -> bool {
        self.0.is_clean(self.1, transpose)
    }
}

/// Whether, going either way along `line` from the square `from`, the first piece is one of `wanted`.
#[inline(always)]
pub(super) fn meets(from: u128, line: u128, occupied: u128, wanted: u128) -> bool {
    let (above, below) = (line & occupied & !(from | (from - 1)), line & occupied & (from - 1));
    // Of two sets with no bit in common, the one with the highest bit is the larger number.
    (above & above.wrapping_neg() & wanted != 0) | (below & wanted > below & !wanted)
}

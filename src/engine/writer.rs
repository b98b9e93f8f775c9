//! The fields that the views' writers share.

use crate::model::Clocks;
use crate::options::Options;
use crate::syntax::writer::Chunk;

/// Writes a space and each of FEN's two clocks.
#[inline(always)]
pub(super) fn fen_clocks(out: &mut Chunk<'_>, options: &Options) {
    let Clocks { halfmove, move_number } = options.clocks.unwrap_or_default();
    for clock in [halfmove, move_number] {
        out.byte(b' ');
        out.number(clock);
    }
}

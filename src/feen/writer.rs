//! Writes canonical FEEN, without allocating.

use core::fmt;

use crate::model::{HandItem, Position, Style};
use crate::prelude::*;
use crate::syntax::writer::{Chunk, ROOM, Sink};

#[inline(always)]
pub(crate) fn write(position: &Position, styles: [Style; 2], sink: Sink<'_>) {
    let mut room = ROOM;
    let mut out = Chunk::new(&mut room, sink);
    out.board(&position.shape, &position.squares, !0);
    for (hand, before) in position.hands.iter().zip([b' ', b'/']) {
        out.byte(before);
        for &HandItem { piece, count } in hand.items() {
            out.counted(if count > 1 { count } else { 0 }, piece.bits());
        }
    }
    for (side, before) in [(position.turn, b' '), (!position.turn, b'/')] {
        out.byte(before);
        out.byte(styles[side as usize].letter(side) as u8);
    }
    out.flush();
}

/// Canonical FEEN.
impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if f.width().is_some() {
            let mut text = String::new();
            write(self, self.styles, &mut |part| {
                text.extend(part.iter().map(|&byte| char::from(byte)))
            });
            return f.pad(&text);
        }
        let mut outcome = Ok(());
        write(self, self.styles, &mut |part| {
            outcome =
                outcome.and_then(|()| f.write_str(str::from_utf8(part).expect("FEEN is ASCII")));
        });
        outcome
    }
}

impl fmt::Debug for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Position({self})")
    }
}

/// The move counters of FEN, SFEN and lidraughts' PDN, which a position does not hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Clocks {
    /// Plies since the last capture or pawn move. SFEN has no such clock.
    pub halfmove: u32,
    /// The move number as its notation counts: full moves in FEN, plies in SFEN.
    pub move_number: u32,
}

impl Clocks {
    /// The clocks of a text that has either of them.
    pub(crate) fn of(halfmove: Option<u32>, move_number: Option<u32>) -> Option<Self> {
        let default = Self::default();
        halfmove.or(move_number).map(|_| Self {
            halfmove: halfmove.unwrap_or(default.halfmove),
            move_number: move_number.unwrap_or(default.move_number),
        })
    }
}

/// 0 and 1, as at the start of a game.
impl Default for Clocks {
    fn default() -> Self {
        Self { halfmove: 0, move_number: 1 }
    }
}

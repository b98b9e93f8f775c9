//! What the pieces of shogi, makruk and xiangqi attack. Chess uses bitboards instead, in `chess/attacks.rs`.

use crate::model::{Piece, Side, State};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Moves {
    Shogi,
    Makruk,
    Xiangqi,
}

/// The step from one square of a rectangle to another.
pub(super) struct Way<'a> {
    squares: &'a [Option<Piece>],
    files: isize,
    from: isize,
    /// In ranks downwards, and in files to the right.
    down: isize,
    right: isize,
}

impl<'a> Way<'a> {
    pub fn new(squares: &'a [Option<Piece>], files: usize, from: usize, to: usize) -> Self {
        let (files, from, to) = (files as isize, from as isize, to as isize);
        Self {
            squares,
            files,
            from,
            down: to / files - from / files,
            right: to % files - from % files,
        }
    }

    fn is_taken(&self, down: isize, right: isize) -> bool {
        self.squares[(self.from + down * self.files + right) as usize].is_some()
    }

    /// How many pieces stand between its ends, which must be on a line.
    pub fn obstacles(&self) -> usize {
        let is_taken =
            |step: &isize| self.is_taken(step * self.down.signum(), step * self.right.signum());
        (1..self.down.abs().max(self.right.abs())).filter(is_taken).count()
    }
}

impl Moves {
    /// Whether `piece`, at the start of `way`, attacks a king at its end.
    pub(super) fn attacks(self, piece: Piece, way: &Way<'_>) -> bool {
        let forward = if piece.side() == Side::First { -way.down } else { way.down };
        let (along, aside) = (forward.abs(), way.right.abs());
        let (is_straight, is_step, is_leap) =
            (along * aside == 0, along.max(aside) == 1, along * aside == 2);
        let is_open = || way.obstacles() == 0;
        let is_promoted = self == Self::Shogi && piece.state() == State::Enhanced;
        let as_gold = is_step && (forward >= 0 || aside == 0);
        match (self, piece.kind()) {
            (_, b'R') => is_straight && is_open() || is_promoted && is_step,
            (Self::Shogi | Self::Makruk, b'K') => is_step,

            (Self::Shogi, b'B') => along == aside && is_open() || is_promoted && is_step,
            (Self::Shogi, b'G') => as_gold,
            (Self::Shogi, b'S' | b'N' | b'L' | b'P') if is_promoted => as_gold,
            (Self::Shogi | Self::Makruk, b'S') => is_step && (forward == 1 || along == aside),
            (Self::Shogi, b'N') => (forward, aside) == (2, 1),
            (Self::Shogi, b'L') => forward > 0 && aside == 0 && is_open(),
            (Self::Shogi, b'P') => (forward, aside) == (1, 0),

            (Self::Makruk, b'M') => (along, aside) == (1, 1),
            (Self::Makruk, b'N') => is_leap,
            (Self::Makruk, b'P') => (forward, aside) == (1, 1),

            (Self::Xiangqi, b'C') => is_straight && way.obstacles() == 1,
            (Self::Xiangqi, b'H') => is_leap && !way.is_taken(way.down / 2, way.right / 2),
            // A soldier that is beside a palace has crossed the river. The other pieces can never attack a king.
            (Self::Xiangqi, b'P' | b'S') => is_step && is_straight && forward >= 0,
            _ => false,
        }
    }
}

/// What a piece of xiangqi is called, if its moves can never take it to the square at `index`.
pub(super) const fn stray_in_xiangqi(piece: Piece, index: usize) -> Option<&'static str> {
    // From the player's own back rank, and from the middle file.
    let rank = if matches!(piece.side(), Side::First) { 9 - index / 9 } else { index / 9 };
    let (who, can_stand) = match (piece.kind(), (rank, (index % 9).abs_diff(4))) {
        (b'G', place) => ("a general", matches!(place, (0..=2, 0 | 1))),
        (b'A', place) => ("an advisor", matches!(place, (0 | 2, 1) | (1, 0))),
        (b'E', place) => ("an elephant", matches!(place, (0 | 4, 2) | (2, 0 | 4))),
        (b'P' | b'S', place) => ("a soldier", matches!(place, (3 | 4, 0 | 2 | 4) | (5.., _))),
        _ => return None,
    };
    if can_stand { None } else { Some(who) }
}

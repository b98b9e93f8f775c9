//! Dimensional coherence (§7.4), decided in one pass over the separator groups.

/// Follows a board's separator groups from left to right.
///
/// A group of N slashes closes a part, which must hold a group of N-1. The last part inside that
/// one closes here too, and so on down to 1. So every shorter length must have been seen since
/// the last group that was longer than it.
#[derive(Clone, Copy, Default)]
pub(crate) struct Nesting {
    /// Bit N-1: a group of N slashes has been seen, and no longer one since.
    seen: u64,
}

/// The part that has just closed has no group of this many slashes.
pub(crate) struct Lacks(pub usize);

impl Nesting {
    pub fn separator(&mut self, slashes: usize) -> Result<(), Lacks> {
        if slashes > u64::BITS as usize {
            return Err(Lacks(slashes - 1));
        }
        let group = 1 << (slashes - 1);
        let shorter = group - 1;
        match shorter & !self.seen {
            0 => self.seen = self.seen & !shorter | group,
            missing => return Err(Lacks(missing.ilog2() as usize + 1)),
        }
        Ok(())
    }

    /// Closes the whole board, and gives its number of dimensions.
    pub fn finish(mut self) -> Result<usize, Lacks> {
        let dimensions = (u64::BITS - self.seen.leading_zeros()) as usize + 1;
        self.separator(dimensions).map(|()| dimensions)
    }
}

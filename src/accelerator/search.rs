//! Finds some bytes among 64 others.

use super::{Planes, Task, Transpose, run};

/// For each of `wanted`, a mask of the places where `bytes` has it.
pub(crate) fn places_of<const N: usize>(wanted: [u8; N], bytes: &[u8; 64]) -> [u64; N] {
    run(Search(wanted, bytes))
}

struct Search<'a, const N: usize>([u8; N], &'a [u8; 64]);

impl<const N: usize> Task for Search<'_, N> {
    type Output = [u64; N];

    #[inline(always)]
    fn run(self, transpose: impl Transpose) -> [u64; N] {
        let planes = Planes::load(self.1, 0, transpose);
        self.0.map(|byte| planes.equal(byte))
    }
}

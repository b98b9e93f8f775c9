use super::planes::Half;

/// Work that is compiled once for each instruction set.
pub(crate) trait Task {
    type Output;

    /// `transpose` is the one step that differs between them.
    fn run(self, transpose: impl Fn(&Half) -> [u32; 8]) -> Self::Output;
}

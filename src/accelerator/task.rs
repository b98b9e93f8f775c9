use super::planes::Transpose;

/// Work that is compiled once for each instruction set.
pub(crate) trait Task {
    type Output;

    fn run(self, transpose: impl Transpose) -> Self::Output;
}

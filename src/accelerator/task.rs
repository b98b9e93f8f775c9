use super::planes::Transpose;

/// Work that is compiled once for each instruction set. It is a trait and not a closure because it is
/// generic over the transposition.
pub(crate) trait Task {
    type Output;

    fn run(self, transpose: impl Transpose) -> Self::Output;
}

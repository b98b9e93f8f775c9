//! The rules of §11 that the grammar leaves to semantics, one pass each.

pub(super) mod canonicality;
pub(super) mod cardinality;
pub(super) mod coherence;
pub(super) mod tokens;

//! §11.3: each part between groups of N slashes holds a group of N-1.
//!
//! The earlier forms of FEEN need the same rule to become a position, so its walk is shared.

use crate::error::Result;
use crate::feen::tree::Tree;
use crate::syntax::coherence;

pub fn check(tree: &Tree<'_>) -> Result<()> {
    coherence::check(tree.piece_placement, tree.slash_groups())
}

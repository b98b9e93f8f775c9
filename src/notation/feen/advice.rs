//! Says when a fault is only one of spelling. It never decides validity.

use super::passes::{cardinality, coherence, tokens};
use super::tree::Tree;
use crate::error::{Advice, Error, ErrorCode};

/// How the hands are spelled can be repaired, unless something else is wrong too.
pub(super) fn on_hands(error: Error, tree: &Tree<'_>) -> Error {
    use ErrorCode::{HandAggregation, HandCount, HandOrder};
    let others = [tokens::style_case, coherence::check, cardinality::check];
    let is_spelling = matches!(error.code(), HandCount | HandAggregation | HandOrder)
        && others.iter().all(|pass| pass(tree).is_ok());
    if is_spelling { repairable(error) } else { error }
}

pub(crate) fn repairable(error: Error) -> Error {
    error.adding("this can be repaired", Advice::Repair)
}

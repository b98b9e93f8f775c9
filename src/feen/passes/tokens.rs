//! §11.1, beyond the grammar: hand counts are at least 2, and the styles are of opposite case.

use crate::error::{Error, ErrorCode, Result};
use crate::feen::tree::Tree;
use crate::model::Side;

pub fn hand_counts(tree: &Tree<'_>) -> Result<()> {
    for item in tree.hands.iter().flatten() {
        if let Some(count) = item.count.filter(|_| item.has_count_of_one()) {
            let message = format!("a single piece has no count: write `{}`", item.piece);
            return Err(count.error(ErrorCode::HandCount, message));
        }
    }
    Ok(())
}

pub fn style_case(tree: &Tree<'_>) -> Result<()> {
    let [active, inactive] = tree.styles;
    if Side::of(active.text.as_bytes()[0]) == Side::of(inactive.text.as_bytes()[0]) {
        let message = format!(
            "the styles {active} and {inactive} have the same case: the first player's is \
             uppercase, and the second's lowercase"
        );
        return Err(Error::new(ErrorCode::StyleCase, message).at(active.start..inactive.end()));
    }
    Ok(())
}

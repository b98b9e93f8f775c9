//! A small sort. The standard library's adds up to 25 KB of code for each type that it sorts.

use std::collections::BinaryHeap;

/// The items by ascending `key`. Equal ones keep their order.
pub(crate) fn sorted<T: Clone, K: Ord>(
    items: impl IntoIterator<Item = T>,
    key: impl Fn(&T) -> K,
) -> Vec<T> {
    let items: Vec<T> = items.into_iter().collect();
    let keys: BinaryHeap<(K, usize)> = items.iter().map(key).zip(0..).collect();
    keys.into_sorted_vec().into_iter().map(|(_, place)| items[place].clone()).collect()
}

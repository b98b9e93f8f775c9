//! Hands, and their canonical order (§8.4).

use core::cmp::Reverse;
use core::fmt;

use smallvec::SmallVec;

use super::Piece;

/// A piece in a hand, and how many of it there are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(C)]
pub struct HandItem {
    /// The piece. It may be of either side.
    pub piece: Piece,
    /// At least 1.
    pub count: u32,
}

impl HandItem {
    /// Sorts as §8.4 orders a hand.
    pub(crate) fn order(&self) -> (Reverse<u32>, usize) {
        (Reverse(self.count), self.piece.hand_order())
    }
}

/// As FEEN writes it: `P`, `2P`.
impl fmt::Display for HandItem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.count == 1 {
            self.piece.fmt(f)
        } else {
            f.pad(&format!("{}{}", self.count, self.piece))
        }
    }
}

impl Piece {
    /// The number of EPIN tokens.
    pub(crate) const COUNT: usize = 624;

    /// This token's place among all of them, by keys 2 to 6 of §8.4.
    pub(crate) const fn hand_order(self) -> usize {
        let letter = (self.kind() - b'A') as usize;
        // `-`, `+` and no modifier are 2, 1 and 0 in a piece's bits.
        let state = 2 - ((self.bits() & Self::STATES) / Self::ENHANCED) as usize;
        let markers = self.is_terminal() as usize * 2 + self.is_derived() as usize;
        ((letter * 2 + self.side() as usize) * 3 + state) * 4 + markers
    }
}

/// A shogi hand needs no allocation.
const INLINE: usize = 7;

/// A multiset of pieces, aggregated and in canonical order.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Hand(SmallVec<[HandItem; INLINE]>);

impl Hand {
    /// Holds `counts[i]` of `pieces[i]`, which must all differ.
    pub fn of_counts<const N: usize>(pieces: [Piece; N], counts: [u8; N]) -> Self {
        let mut hand = Self::default();
        for (piece, count) in pieces.into_iter().zip(counts) {
            hand.insert(HandItem { piece, count: count.into() });
        }
        hand
    }

    pub fn items(&self) -> &[HandItem] {
        &self.0
    }

    pub fn count(&self, piece: Piece) -> u32 {
        self.0.iter().find(|item| item.piece == piece).map_or(0, |item| item.count)
    }

    pub fn total(&self) -> usize {
        self.0.iter().fold(0, |total, item| total.saturating_add(item.count as usize))
    }

    pub fn map(&self, change: impl Fn(Piece) -> Piece) -> Self {
        let mut hand = Self(SmallVec::from_slice(&self.0));
        hand.change(change);
        hand
    }

    pub fn change(&mut self, change: impl Fn(Piece) -> Piece) {
        self.0.iter_mut().for_each(|item| item.piece = change(item.piece));
        let items = self.items();
        let is_new =
            |place: usize| items[..place].iter().all(|item| item.piece != items[place].piece);
        let is_canonical = items.len() <= INLINE
            && items.is_sorted_by_key(HandItem::order)
            && (1..items.len()).all(is_new);
        if !is_canonical {
            *self = items.iter().copied().collect();
        }
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }

    pub fn set(&mut self, piece: Piece, count: u32) {
        self.0.retain(|item| item.piece != piece);
        self.insert(HandItem { piece, count });
    }

    /// The hand must not hold the item's piece.
    pub fn insert(&mut self, item: HandItem) {
        if item.count > 0 {
            let place = self.0.partition_point(|other| other.order() < item.order());
            self.0.insert(place, item);
        }
    }
}

impl Hand {
    /// Becomes the first `count` of `items`, which must be in canonical order.
    pub fn set_to(&mut self, items: &[HandItem], count: usize) {
        match items.first_chunk::<INLINE>() {
            // A copy of a fixed length is a few instructions.
            Some(&first) if count <= first.len() && !self.0.spilled() => {
                self.0 = SmallVec::from_buf_and_len(first, count)
            }
            _ => {
                self.0.clear();
                self.0.extend_from_slice(&items[..count]);
            }
        }
    }

    /// `item` must come next in canonical order.
    pub fn push_next(&mut self, item: HandItem) {
        self.0.push(item);
    }
}

/// Aggregates and orders any items. Counts saturate.
impl FromIterator<HandItem> for Hand {
    fn from_iter<I: IntoIterator<Item = HandItem>>(items: I) -> Self {
        // Each piece's place in `sums`, counted from 1.
        let mut places = [0_u16; Piece::COUNT];
        let mut sums: SmallVec<[HandItem; INLINE]> = SmallVec::new();
        for HandItem { piece, count } in items {
            let place = &mut places[piece.hand_order()];
            if *place == 0 {
                sums.push(HandItem { piece, count: 0 });
                *place = sums.len() as u16;
            }
            let sum = &mut sums[usize::from(*place) - 1].count;
            *sum = sum.saturating_add(count);
        }
        let mut hand = Self::default();
        sums.into_iter().for_each(|item| hand.insert(item));
        hand
    }
}

impl fmt::Display for Hand {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|item| write!(f, "{item}"))
    }
}

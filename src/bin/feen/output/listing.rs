//! Counts lines by kind, and remembers the first few of each for a note.

use std::fmt;

use indicatif::HumanCount;

/// A note lists this many lines, and counts the rest.
pub const LISTED: usize = 20;

#[derive(Clone, Default)]
pub struct Lines {
    pub count: u64,
    /// The first line numbers, in order. A line with several records appears once for each.
    pub first: Vec<u64>,
}

impl Lines {
    /// Finding a line's number takes time, so it is asked for only while the list has room.
    #[inline]
    pub fn add(&mut self, line: impl FnOnce() -> u64) {
        self.count += 1;
        if self.first.len() < LISTED {
            self.first.push(line());
        }
    }

    pub fn add_all(&mut self, other: &Self) {
        self.count += other.count;
        self.first.extend(&other.first);
        self.first.sort_unstable();
        self.first.truncate(LISTED);
    }
}

/// `line 4`, or `lines 4, 9, …`.
impl fmt::Display for Lines {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut numbers = Vec::from_iter(self.first.iter().map(u64::to_string));
        numbers.dedup();
        numbers.extend((self.count > self.first.len() as u64).then(|| "…".into()));
        write!(f, "line{} {}", if numbers.len() == 1 { "" } else { "s" }, numbers.join(", "))
    }
}

/// The lines of each kind, in the order that the kinds were first met. There are few kinds.
pub struct Listing<K>(pub Vec<(K, Lines)>);

impl<K> Default for Listing<K> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<K: PartialEq> Listing<K> {
    #[inline]
    pub fn of(&mut self, kind: K) -> &mut Lines {
        let place = self.0.iter().position(|(listed, _)| *listed == kind).unwrap_or_else(|| {
            self.0.push((kind, Lines::default()));
            self.0.len() - 1
        });
        &mut self.0[place].1
    }

    pub fn add_all(&mut self, later: Self) {
        later.0.into_iter().for_each(|(kind, lines)| self.of(kind).add_all(&lines));
    }
}

/// A count with its noun: `1 line`, `1,200 lines`.
pub fn counted(count: u64, noun: &str) -> String {
    format!("{} {noun}{}", HumanCount(count), if count == 1 { "" } else { "s" })
}

//! The fields that a position cannot hold, which are kept from FEN to FEN.

use crate::game::{Swap, Symmetries};
use crate::prelude::*;

/// Each is as it was written, or empty if it is absent or `-`. Chess has only `checks` here.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct UnparsedFields {
    pub castling: String,
    pub en_passant: String,
    pub checks: String,
}

impl UnparsedFields {
    /// What they become on a board of `ranks` and `files` that is mirrored, or whose sides are
    /// swapped. Castling rights are dropped unless every piece stays on its file.
    pub fn after(&self, change: Symmetries, swap: Option<Swap>, size: (usize, usize)) -> Self {
        let turns = change.swap_sides && swap == Some(Swap::Turn);
        let mut unparsed = self.clone();
        if change.swap_sides {
            unparsed.castling = exchanged_rights(&self.castling);
            unparsed.checks = exchanged_checks(&self.checks);
        }
        if change.mirror || turns {
            unparsed.castling.clear();
        }
        let reverses = (change.swap_sides, change.mirror != turns);
        unparsed.en_passant =
            moved_squares(&self.en_passant, size, reverses).unwrap_or(unparsed.en_passant);
        unparsed
    }
}

/// `Kq` becomes `Qk`.
fn exchanged_rights(field: &str) -> String {
    let (second, first): (String, String) = field.chars().partition(char::is_ascii_lowercase);
    second.to_ascii_uppercase() + &first.to_ascii_lowercase()
}

/// `3+2` becomes `2+3`, and `+1+0` becomes `+0+1`.
fn exchanged_checks(field: &str) -> String {
    let (sign, counts) = field.split_at(usize::from(field.starts_with('+')));
    counts
        .split_once('+')
        .map_or(String::new(), |(first, second)| format!("{sign}{second}+{first}"))
}

/// The squares of a field such as `e3` or `e3e4`, with their ranks or files reversed. `None` if it
/// is no list of squares: makruk has a count there.
fn moved_squares(
    field: &str,
    (ranks, files): (usize, usize),
    (reverses_ranks, reverses_files): (bool, bool),
) -> Option<String> {
    let reversed = |place: usize, count: usize, does: bool| {
        if does { (count + 1).checked_sub(place) } else { Some(place) }
    };
    let (mut rest, mut moved) = (field, String::new());
    while let [file @ b'a'..=b'z', ..] = rest.as_bytes() {
        let after = rest[1..].trim_start_matches(|c: char| c.is_ascii_digit());
        let rank =
            reversed(rest[1..rest.len() - after.len()].parse().ok()?, ranks, reverses_ranks)?;
        let file = reversed(usize::from(file - b'a') + 1, files, reverses_files)?;
        let letter = ('a'..='z').nth(file.checked_sub(1)?)?;
        (rest, moved) = (after, format!("{moved}{letter}{rank}"));
    }
    rest.is_empty().then_some(moved)
}

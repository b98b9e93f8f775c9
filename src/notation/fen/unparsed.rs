//! The fields that a position cannot hold, which are kept from FEN to FEN.

use crate::game::{Game, Swap, Symmetries};
use crate::model::Side;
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
    /// swapped. A mirror drops the castling rights.
    pub fn after(&self, change: Symmetries, swap: Option<Swap>, size: (usize, usize)) -> Self {
        let turns = change.swap_sides && swap == Some(Swap::Turn);
        let mut unparsed = self.clone();
        if change.swap_sides {
            unparsed.castling = exchanged_rights(&self.castling, turns.then_some(size.1));
            unparsed.checks = exchanged_checks(&self.checks);
        }
        if change.mirror {
            unparsed.castling.clear();
        }
        let reverses = (change.swap_sides, change.mirror != turns);
        unparsed.en_passant =
            moved_squares(&self.en_passant, size, reverses).unwrap_or(unparsed.en_passant);
        unparsed
    }

    /// With Lichess's checks that have been given, `+1+0`, spelled as those that remain, `2+3`.
    pub fn with_remaining_checks(&self, game: Game) -> Self {
        let most = game.rules().checks_to_win().unwrap_or(3);
        let remaining = |count: u32| {
            if self.checks.starts_with('+') { most.checked_sub(count) } else { Some(count) }
        };
        match counts(&self.checks).map(|counts| counts.map(remaining)) {
            Some([Some(first), Some(second)]) => {
                Self { checks: format!("{first}+{second}"), ..self.clone() }
            }
            _ => self.clone(),
        }
    }
}

/// The two numbers of `3+2` or `+1+0`.
pub(super) fn counts(checks: &str) -> Option<[u32; 2]> {
    let (first, second) = checks.trim_start_matches('+').split_once('+')?;
    Some([first.parse().ok()?, second.parse().ok()?])
}

/// `Kq` becomes `Qk`. If a board of so many files is turned, each right changes wings too.
fn exchanged_rights(field: &str, turned_files: Option<usize>) -> String {
    let mut rights = field.as_bytes().to_vec();
    for right in &mut rights {
        let letter = match (right.to_ascii_uppercase(), turned_files) {
            (b'K', Some(_)) => b'Q',
            (b'Q', Some(_)) => b'K',
            (file, Some(files @ ..=26)) if file - b'A' < files as u8 => {
                b'A' + files as u8 - 1 - (file - b'A')
            }
            (letter, _) => letter,
        };
        *right = (!Side::of(*right)).case(letter);
    }
    let order = |right: u8| (!b"KQkq".contains(&right), right);
    rights.sort_by_key(|&right| (Side::of(right) as u8, turned_files.map(|_| order(right))));
    rights.into_iter().map(char::from).collect()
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

//! Counts and notes for a run of records from one source.

use feen::{Game, Note, Notes};

use super::listing::{Lines, Listing, counted};
use crate::records::Reason;

#[derive(Default)]
pub struct Tally {
    pub records: u64,
    pub refused: u64,
    /// Records that `fmt --check` has listed.
    pub to_repair: u64,
    /// Records that `--unique` has dropped.
    pub duplicates: u64,
    pub passed_over: Listing<Reason>,
    pub notes: Listing<Notes>,
    /// The records whose game nobody has named, by the game that was guessed.
    pub guesses: Listing<Game>,
    /// Remarks to print at the end of the run, each once.
    pub remarks: Vec<&'static str>,
    /// Whether `--find` would read a record that has been refused.
    pub find_would_help: bool,
    /// The refused lines that have no sign of a position, which `--find` would pass over.
    pub strays: u64,
}

impl Tally {
    pub fn add(&mut self, other: Self) {
        self.records += other.records;
        self.refused += other.refused;
        self.to_repair += other.to_repair;
        self.duplicates += other.duplicates;
        self.passed_over.add_all(other.passed_over);
        self.notes.add_all(other.notes);
        self.guesses.add_all(other.guesses);
        other.remarks.into_iter().for_each(|remark| self.remark(remark));
        self.find_would_help |= other.find_would_help;
        self.strays += other.strays;
    }

    pub fn remark(&mut self, remark: &'static str) {
        if !self.remarks.contains(&remark) {
            self.remarks.push(remark);
        }
    }

    pub fn lines_with(&self, note: Note) -> Lines {
        let mut all = Lines::default();
        self.notes
            .0
            .iter()
            .filter(|(notes, _)| notes.contains(note))
            .for_each(|(_, lines)| all.add_all(lines));
        all
    }

    /// Whether many lines have been refused, and `--find` would read the source.
    pub fn calls_for_find(&self) -> bool {
        let has_positions = self.find_would_help || self.refused < self.records;
        self.find_would_help && 2 * self.refused > self.records
            || has_positions && self.strays > 1 && 4 * self.strays >= self.records
    }

    /// One remark for each reason.
    pub fn passed_over_remarks(&self, source: &str) -> impl Iterator<Item = String> {
        self.passed_over.0.iter().map(move |((what, why), lines)| {
            let is_one = lines.first.iter().all(|&line| line == lines.first[0]);
            let list = if is_one { String::new() } else { format!(" ({lines})") };
            format!(
                "{source}:{}: passed over {}{why}{list}",
                lines.first[0],
                counted(lines.count, what)
            )
        })
    }

    /// Names the lines of the rarer games, if the guesses differ.
    pub fn mixed_games(&self) -> Option<String> {
        let mut games = Vec::from_iter(&self.guesses.0);
        // Among equal counts the generic game sorts last, since it is the likeliest to be a damaged
        // board.
        games.sort_by_key(|(game, lines)| (std::cmp::Reverse(lines.count), *game == Game::Generic));
        let [(commonest, most), rarer @ ..] = &games[..] else { return None };
        let each = |(game, lines): &&(Game, Lines)| {
            format!("{} as {game} ({lines})", indicatif::HumanCount(lines.count))
        };
        let mut rarer = Vec::from_iter(rarer.iter().map(each));
        let last = rarer.pop()?;
        rarer.push(format!("and {last}"));
        let (read, verb) =
            (counted(most.count, "position"), if most.count == 1 { "was" } else { "were" });
        // In a tie either game may be the wrong one, so list the lines of both.
        let commonest_lines =
            if most.count == games[1].1.count { format!(" ({most})") } else { String::new() };
        Some(format!(
            "{read} {verb} read as {commonest}{commonest_lines}, {}; if all are of one game, name it with `--game`",
            rarer.join(", ")
        ))
    }
}

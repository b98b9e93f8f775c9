//! The notes and totals printed at the end of a run. They are held back until then, so that a
//! closed pipe cannot stop a run that has found no fault yet.

use feen::Note;
use indicatif::HumanCount;

use super::Settings;
use super::listing::{LISTED, Lines, counted};
use super::tally::Tally;
use crate::records::Ended;

#[derive(Default)]
pub struct Summary {
    /// The sum over the finished sources. Use only its counts: its line numbers mix several
    /// sources.
    pub total: Tally,
    sources: usize,
    /// Where a note applies to only a few of a source's records: the source, and those lines.
    rare_notes: Vec<(Note, String, Lines)>,
    mixtures: Vec<String>,
    remarks: Vec<String>,
    calls_for_find: bool,
}

impl Summary {
    /// `unshown` is the number of the source's stray lines that got no diagnostic.
    pub fn add(&mut self, name: &str, tally: Tally, unshown: u64, ended: Option<Ended>) {
        for &note in Note::ALL {
            let lines = tally.lines_with(note);
            let is_rare = 2 * lines.count < tally.records || lines.count == 1 && tally.records > 1;
            let listed = self.rare_notes.iter().filter(|(rare, ..)| *rare == note).count();
            if lines.count > 0 && is_rare && listed < LISTED {
                self.rare_notes.push((note, name.into(), lines));
            }
        }
        self.mixtures.extend(tally.mixed_games().map(|mixture| format!("{name}: {mixture}")));
        self.remarks.extend(tally.passed_over_remarks(name));
        if unshown > 0 {
            let more = counted(unshown, "more line");
            self.remarks
                .push(format!("{name}: {more} with no position were refused too, and not shown"));
        }
        if let Some(Ended { remark, guess }) = ended {
            let is_in_doubt = tally.refused > 0 || !tally.passed_over.0.is_empty();
            let guess = guess
                .filter(|_| is_in_doubt)
                .map(|guess| format!("{guess}; if that is wrong, say what it is with `--format`"));
            let remarks = remark.map(String::from).into_iter().chain(guess);
            self.remarks.extend(remarks.map(|remark| format!("{name}: {remark}")));
        }
        self.calls_for_find |= tally.calls_for_find();
        self.sources += 1;
        self.total.add(tally);
    }

    /// Whether the run ends with the exit status 1.
    pub fn has_faults(&self, settings: &Settings) -> bool {
        self.total.refused + self.total.to_repair > 0
            || settings.is_exact && !self.mixtures.is_empty()
    }

    pub fn notes(&self, settings: &Settings) -> Vec<String> {
        let mut lines = Vec::from_iter(Note::ALL.iter().filter_map(|&note| self.note(note)));
        let level = if settings.is_exact { "error" } else { "note" };
        lines
            .extend(self.mixtures.iter().map(|mixture| format!("{level}[games-mixed]: {mixture}")));
        let Tally { records, refused, duplicates, .. } = self.total;
        let dropped =
            settings.is_unique.then(|| format!("dropped {}", counted(duplicates, "duplicate")));
        let find = "these lines are not all positions alone; `--find` takes each from wherever it stands and passes \
                    over the rest, and `--column` takes it from a table";
        let remarks = (dropped.iter().chain(&self.remarks).map(String::as_str))
            .chain(self.total.remarks.iter().copied())
            .chain((self.calls_for_find && !settings.wanted.finds).then_some(find))
            .chain(settings.about_several.filter(|_| records - refused > 1));
        lines.extend(remarks.map(|remark| format!("note: {remark}")));
        lines
    }

    fn note(&self, note: Note) -> Option<String> {
        let count = Some(self.total.lines_with(note).count).filter(|&count| count > 0)?;
        let rare = self.rare_notes.iter().filter(|(rare, ..)| *rare == note);
        let mut places =
            Vec::from_iter(rare.clone().map(|(_, source, lines)| match self.sources {
                1 => lines.to_string(),
                _ => format!("{source}: {lines}"),
            }));
        let listed: u64 = rare.map(|(.., lines)| lines.count).sum();
        places.extend((0 < listed && listed < count).then(|| "…".into()));
        let places =
            if places.is_empty() { String::new() } else { format!(" ({})", places.join("; ")) };
        Some(format!(
            "note[{note}]: {}{places}: {}",
            counted(count, "position"),
            note.description()
        ))
    }

    /// The closing line of totals, which is shown only on a terminal.
    pub fn verdict(&self, settings: &Settings) -> Option<String> {
        let Tally { records, refused, to_repair, .. } = self.total;
        let [good, refused] = [records - refused - to_repair, refused].map(HumanCount);
        let to_repair = match to_repair {
            0 => String::new(),
            count => format!(", {} to repair", HumanCount(count)),
        };
        (records > 1 || records == 1 && settings.is_silent).then(|| {
            format!("{}: {good} good{to_repair}, {refused} refused", counted(records, "position"))
        })
    }
}

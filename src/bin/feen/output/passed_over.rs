//! What a source has had that was neither read nor refused.

use indicatif::HumanCount;

use crate::records::Reason;

/// A note lists this many lines, and counts the rest.
const LISTED: usize = 20;

/// For each reason, its count and its first lines.
#[derive(Default)]
pub struct PassedOver(Vec<(Reason, u64, Vec<u64>)>);

impl PassedOver {
    pub fn add(&mut self, line: u64, reason: Reason) {
        self.add_many(reason, 1, &[line]);
    }

    pub fn add_all(&mut self, later: Self) {
        later.0.into_iter().for_each(|(reason, count, lines)| self.add_many(reason, count, &lines));
    }

    fn add_many(&mut self, reason: Reason, more: u64, later: &[u64]) {
        let place = self.0.iter().position(|(own, ..)| *own == reason).unwrap_or_else(|| {
            self.0.push((reason, 0, Vec::new()));
            self.0.len() - 1
        });
        let (_, count, lines) = &mut self.0[place];
        *count += more;
        lines.extend(later.iter().take(LISTED - lines.len()));
    }

    /// One for each reason.
    pub fn remarks(self, source: &str) -> impl Iterator<Item = String> {
        self.0.into_iter().map(move |((what, why), count, mut lines)| {
            let more = if count > lines.len() as u64 { ", …" } else { "" };
            lines.dedup();
            let list = match lines.len() {
                1 => String::new(),
                _ => format!(
                    " (lines {}{more})",
                    Vec::from_iter(lines.iter().map(u64::to_string)).join(", ")
                ),
            };
            let plural = if count == 1 { "" } else { "s" };
            format!(
                "{source}:{}: passed over {} {what}{plural}{why}{list}",
                lines[0],
                HumanCount(count)
            )
        })
    }
}

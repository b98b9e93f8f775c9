//! Chooses the column of a table, or the key of JSON lines, that holds the positions.

use feen::internal::{self, Pasted};
use feen::{ErrorCode, Notation};

use crate::escape::escape;
use crate::fault::Fault;

/// How many records are looked at.
pub const SAMPLE: usize = 100;

/// How many names a message lists.
const LISTED: usize = 12;

/// Whether a cell looks like a position, even one with a fault.
pub fn holds_a_position(cell: &str) -> bool {
    let Ok(pasted) = Pasted::find(cell) else { return false };
    let text = cell[pasted.span].replace("%20", " ").replace('_', " ");
    let board = text.split_whitespace().next().unwrap_or_default();
    let slashes = board.matches('/').count();
    match internal::possibly(&text) {
        _ if pasted.is_in_a_url => true,
        Some(Notation::Pdn) => true,
        _ if board.contains([',', ';', '|', '"']) => false,
        // Any three words may have their slashes where these have.
        Some(Notation::Feen) => slashes >= 1 || feen::repair(&text).is_ok(),
        Some(Notation::Enhanced) => slashes >= 2 || text.parse::<feen::Enhanced>().is_ok(),
        Some(Notation::Expanded) => slashes >= 2 && board.contains(char::is_alphabetic),
        Some(_) => slashes >= 1,
        // A board of some height, before fields that are damaged.
        None => slashes >= 7 && !board.starts_with('/') && !board.contains('.'),
    }
}

/// The one candidate. `kind` is what the container calls them.
pub fn only<T>(mut candidates: Vec<(T, String)>, kind: &str) -> Result<T, Fault> {
    let message = match candidates.len() {
        1 => return Ok(candidates.remove(0).0),
        0 => format!("no {kind} holds positions; if one does, name it (`--column`)"),
        count => {
            let names = listed(candidates.iter().map(|(_, name)| &**name));
            format!("{count} {kind}s hold positions, {names}: name one (`--column`)")
        }
    };
    Err(Fault::of_record(0..0, message))
}

/// The refusal of a `--column` that is none of `names`.
pub fn missing<'a>(wanted: &str, kind: &str, names: impl Iterator<Item = &'a str>) -> Fault {
    let others = Some(listed(names)).filter(|names| !names.is_empty());
    let others = others.map_or(String::new(), |names| format!("; there are {names}"));
    let message =
        format!("`--column` names `{}`, and there is no such {kind}{others}", escape(wanted));
    Fault { code: ErrorCode::InvalidOption, span: 0..0, message }
}

fn listed<'a>(mut names: impl Iterator<Item = &'a str>) -> String {
    let quoted = |name: &str| format!("`{}`", escape(&name.chars().take(40).collect::<String>()));
    let listed: Vec<String> = names.by_ref().take(LISTED).map(quoted).collect();
    listed.join(", ") + if names.next().is_some() { ", …" } else { "" }
}

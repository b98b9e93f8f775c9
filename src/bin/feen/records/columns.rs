//! Chooses the column of a table, or the key of JSON, that holds the positions.

use feen::ErrorCode;

use crate::escape::escape;
use crate::fault::Fault;

/// How many records are sampled to choose the column.
pub const SAMPLE: usize = 100;

/// How many names a message lists.
const LISTED: usize = 12;

/// Returns the only candidate, and fails if there are none or several. `kind` is "column" or "key",
/// for the message.
pub fn only<T>(
    mut candidates: Vec<T>,
    name: impl Fn(&T) -> String,
    kind: &str,
) -> Result<T, Fault> {
    let message = match candidates.len() {
        1 => return Ok(candidates.remove(0)),
        0 => format!(
            "no {kind} holds positions; name one (`--column`), or look everywhere (`--find`)"
        ),
        count => {
            let names = listed(&Vec::from_iter(candidates.iter().map(name)));
            format!(
                "{count} {kind}s hold positions, {names}: name one (`--column`), or read all (`--find`)"
            )
        }
    };
    Err(Fault::of_record(0..0, message))
}

/// The refusal of a record in which another column has a position too.
pub fn second(span: std::ops::Range<usize>, kind: &str) -> Fault {
    Fault::of_record(
        span,
        format!(
            "this is a second position in its record: name one {kind} (`--column`), or read all (`--find`)"
        ),
    )
}

/// The refusal of a `--column` that is none of `names`.
pub fn missing(wanted: &str, kind: &str, names: &[String]) -> Fault {
    let others =
        if names.is_empty() { String::new() } else { format!("; there are {}", listed(names)) };
    let message =
        format!("`--column` names `{}`, and there is no such {kind}{others}", escape(wanted));
    Fault { code: ErrorCode::InvalidOption, span: 0..0, message }
}

fn listed(names: &[String]) -> String {
    let quoted =
        |name: &String| format!("`{}`", escape(&name.chars().take(40).collect::<String>()));
    Vec::from_iter(names.iter().take(LISTED).map(quoted)).join(", ")
        + if names.len() > LISTED { ", …" } else { "" }
}

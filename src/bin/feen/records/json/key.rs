//! Follows a path such as `cases.fen` through the tokens.

use super::scanner::{Kind, Token};
use crate::bytes::Text;
use crate::escape::escape;
use crate::fault::Fault;
use crate::records::columns;
use crate::records::quoting::Quoting;
use crate::search;

/// The path to the positions in a JSON record.
#[derive(Clone)]
pub struct Key {
    /// The path's steps, each followed by a dot. At an array, a numeric step selects one item,
    /// counting from 1; otherwise the path applies to every item.
    steps: String,
    /// Whether `--column` gave this path. If so, other keys may hold positions too.
    is_named: bool,
    /// Whether the source is one document. The items of its outer array are then records, which a
    /// numeric step never selects.
    is_in_a_document: bool,
}

impl Key {
    pub fn new(path: &str, is_named: bool, is_in_a_document: bool) -> Self {
        Self {
            steps: if path.is_empty() { String::new() } else { format!("{path}.") },
            is_named,
            is_in_a_document,
        }
    }

    fn name(&self) -> String {
        escape(self.steps.strip_suffix('.').unwrap_or("an item"))
    }
}

/// An array or an object that is open.
struct Level {
    /// How many bytes of the path are matched at this level; `None` if the level is off the path.
    followed: Option<usize>,
    /// For an array, how many items there have been.
    items: Option<usize>,
    /// Whether the key or item that the path needs next has not been seen yet.
    is_lacking: bool,
}

#[derive(Default)]
pub struct Follower {
    levels: Vec<Level>,
    /// How much of the path leads to the value of the last key.
    to_value: Option<usize>,
}

/// The text of a key or a string.
pub fn decoded(token: &Token, bytes: &[u8]) -> String {
    Quoting::Json.unescape(&Text::of(&bytes[token.field().range])).into()
}

pub fn is_a_position(token: &Token, bytes: &[u8]) -> bool {
    search::may_hold_a_position(&bytes[token.range.clone()])
        && search::is_a_position(&decoded(token, bytes))
}

impl Follower {
    /// Whether the token is a position's string. It fails on a record that has none, or has two.
    pub fn take(&mut self, key: &Key, token: &Token, bytes: &[u8]) -> Result<bool, Fault> {
        let lacking = || Fault::of_record(0..0, format!("this record has no `{}`", key.name()));
        let followed = match token.kind {
            Kind::Close => {
                return if self.levels.pop().is_some_and(|level| level.is_lacking) {
                    Err(lacking())
                } else {
                    Ok(false)
                };
            }
            Kind::Key => {
                let followed = self.levels.last().and_then(|level| level.followed);
                self.to_value = followed.and_then(|followed| key.after(followed, token, bytes));
                None
            }
            _ => self.reach_value(key),
        };
        let rest = followed.map(|followed| &key.steps[followed..]);
        match (token.kind, rest) {
            (Kind::Array, _) => {
                let is_of_records = key.is_in_a_document && self.levels.is_empty();
                let is_lacking = rest.and_then(number).is_some() && !is_of_records;
                self.levels.push(Level { followed, items: Some(0), is_lacking });
            }
            (Kind::Object, _) => {
                let followed = followed.filter(|_| rest != Some(""));
                self.levels.push(Level { followed, items: None, is_lacking: followed.is_some() });
            }
            _ => {}
        }
        match (token.kind, rest) {
            (Kind::String, Some("")) => Ok(true),
            (Kind::Object | Kind::Scalar, Some("")) => Err(Fault::of_record(
                token.range.clone(),
                format!("`{}` is not a string", key.name()),
            )),
            (Kind::String | Kind::Scalar, Some(_)) => Err(lacking()),
            (Kind::String | Kind::Key, None) if !key.is_named && is_a_position(token, bytes) => {
                Err(columns::second(token.range.clone(), "key"))
            }
            _ => Ok(false),
        }
    }

    /// How much of the path leads to the value that starts now.
    fn reach_value(&mut self, key: &Key) -> Option<usize> {
        let is_of_records = key.is_in_a_document && self.levels.len() == 1;
        let Some(level) = self.levels.last_mut() else { return Some(0) };
        let followed = match &mut level.items {
            None => self.to_value?,
            Some(items) => {
                *items += 1;
                let followed = level.followed?;
                match number(&key.steps[followed..]).filter(|_| !is_of_records) {
                    Some((number, length)) => (number == *items).then_some(followed + length)?,
                    None => followed,
                }
            }
        };
        level.is_lacking = false;
        Some(followed)
    }
}

impl Key {
    /// If `key` is the path's next step, returns how many bytes of the path are matched after it. A
    /// key may itself contain dots.
    fn after(&self, followed: usize, key: &Token, bytes: &[u8]) -> Option<usize> {
        let (raw, rest) = (&bytes[key.field().range], &self.steps.as_bytes()[followed..]);
        let after = |name: &[u8]| {
            rest.strip_prefix(name)?.starts_with(b".").then_some(followed + name.len() + 1)
        };
        if raw.is_ascii() && !raw.contains(&b'\\') {
            after(raw)
        } else {
            after(decoded(key, bytes).as_bytes())
        }
    }
}

/// Parses the first step as a number, and gives it with the step's length, including the dot.
fn number(steps: &str) -> Option<(usize, usize)> {
    let (step, _) = steps.split_once('.')?;
    Some((step.parse().ok()?, step.len() + 1))
}

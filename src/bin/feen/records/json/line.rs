//! JSON lines: an object or an array on each line.

use super::key::{Follower, Key};
use super::scanner::{Kind, Scanner, malformed};
use crate::fault::Fault;
use crate::records::record::Field;

/// Returns the line's strings at the path `key`, or every string and key if there is no path.
pub fn fields(line: &str, key: Option<&Key>) -> Result<Vec<Field>, Fault> {
    let (mut scanner, mut follower, mut fields) =
        (Scanner::default(), Follower::default(), Vec::new());
    let (bytes, mut at) = (line.as_bytes(), 0);
    while let Some(token) = scanner.next(bytes, &mut at)? {
        let is_wanted = match key {
            Some(key) => follower.take(key, &token, bytes)?,
            None => matches!(token.kind, Kind::Key | Kind::String),
        };
        fields.extend(is_wanted.then(|| token.field()));
    }
    if scanner.depth() > 0 { Err(malformed(at, "the line ends too soon")) } else { Ok(fields) }
}

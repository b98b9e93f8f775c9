//! Reads a JSON document one block at a time, remembering only the open arrays and objects.

use super::key::{Follower, Key};
use super::scanner::{Kind, Scanner, malformed};
use crate::bytes::{lines, may_be_double_byte};
use crate::fault::Fault;
use crate::records::entry::{Entries, Entry};
use crate::records::record::Hints;

pub struct Document {
    /// The path to the positions. With `None`, every string and key is searched.
    key: Option<Key>,
    scanner: Scanner,
    follower: Follower,
    /// Whether any string so far looks like a double-byte encoding such as Shift_JIS.
    may_be_double_byte: bool,
}

impl Document {
    pub fn new(key: Option<Key>) -> Self {
        Self {
            key,
            scanner: Scanner::default(),
            follower: Follower::default(),
            may_be_double_byte: false,
        }
    }

    /// Adds the strings from `at` on, and returns where the last whole token ends; `None` if the rest
    /// cannot be read.
    pub fn cut(&mut self, entries: &mut Entries<'_>, mut at: usize) -> Option<usize> {
        let bytes = &entries.block.bytes[..];
        let fault = loop {
            let token = match self.scanner.next(bytes, &mut at) {
                Ok(Some(token)) => token,
                // Wait for the rest of the line, which the diagnostic shows.
                Err(_) if at >= entries.block.lines_end && entries.can_wait(at) => return Some(at),
                Ok(None) if self.scanner.depth() == 0 => return Some(at),
                Ok(None) if entries.block.is_last => {
                    break malformed(at, "the document ends too soon");
                }
                Ok(None) if entries.can_wait(at) => return Some(at),
                Ok(None) => break Fault::too_long("string"),
                Err(fault) => break fault,
            };
            self.may_be_double_byte |= may_be_double_byte(&bytes[token.range.clone()]);
            let is_wanted = match &self.key {
                Some(key) => self.follower.take(key, &token, bytes),
                None => Ok(matches!(token.kind, Kind::Key | Kind::String)),
            };
            match is_wanted {
                Ok(true) => entries.add(
                    token.range.start,
                    Entry::Value(token.range.clone(), token.field(), Ok(Hints::default())),
                ),
                Ok(false) => {}
                Err(fault) => entries.refuse_part(token.range, Fault { span: 0..0, ..fault }),
            }
        };
        let message = format!("{}; the rest is not read", fault.message);
        let doubts_the_encoding =
            self.may_be_double_byte || may_be_double_byte(&bytes[at..lines::end_of(bytes, at)]);
        entries.refuse(
            at,
            Fault { span: 0..0, message, ..fault }.blaming_the_encoding(doubts_the_encoding),
        );
        None
    }
}

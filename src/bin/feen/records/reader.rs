use std::ffi::OsString;
use std::sync::Arc;

use super::Batch;
use super::tags::Tags;
use crate::bytes::{self, Lines, Source};

pub enum Event {
    Batch(Batch),
    /// A source has been read to its end. There may be a remark about it.
    End(Option<String>),
    /// A source cannot be read, or not to its end.
    Failure(String),
}

/// Every input, in order.
pub struct Reader {
    arguments: std::vec::IntoIter<OsString>,
    open: Option<(Arc<Source>, Lines, Tags)>,
    game_is_named: bool,
}

impl Reader {
    pub fn new(arguments: Vec<OsString>, game_is_named: bool) -> Self {
        Self { arguments: arguments.into_iter(), open: None, game_is_named }
    }

    /// Takes back a batch that is done with.
    pub fn recycle(&mut self, batch: Batch) {
        if let Some((_, lines, _)) = &mut self.open {
            lines.recycle(batch.bytes);
        }
    }
}

impl Iterator for Reader {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        let (source, mut lines, mut tags) = match self.open.take() {
            Some(open) => open,
            None => match bytes::open(&self.arguments.next()?) {
                Ok((source, lines)) => {
                    let tags = Tags::new(&source, self.game_is_named);
                    (Arc::new(source), lines, tags)
                }
                Err(message) => return Some(Event::Failure(message)),
            },
        };
        let mut batch =
            Batch { source: source.clone(), bytes: Vec::new(), offset: 0, entries: Vec::new() };
        match lines.next_block() {
            Err(error) => return Some(Event::Failure(format!("{}: {error}", source.name))),
            Ok(Some(block)) => {
                batch.entries = tags.sort(block.lines, &block.bytes);
                (batch.bytes, batch.offset) = (block.bytes, block.offset);
            }
            Ok(None) => {
                tags.finish(&mut batch.entries);
                if batch.entries.is_empty() {
                    return Some(Event::End(
                        tags.remark().map(|remark| format!("{}: {remark}", source.name)),
                    ));
                }
            }
        }
        self.open = Some((source, lines, tags));
        Some(Event::Batch(batch))
    }
}

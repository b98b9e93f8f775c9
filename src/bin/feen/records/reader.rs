use std::ffi::OsString;
use std::sync::Arc;

use super::container::Container;
use super::{Batch, Wanted};
use crate::bytes::{self, Blocks, Source};

pub enum Event {
    Batch(Batch),
    End(End),
}

/// A remark about a source that has been read to its end, or why it could not be.
pub type End = Result<Option<String>, String>;

/// Every input, in order.
pub struct Reader<'a> {
    arguments: std::vec::IntoIter<OsString>,
    wanted: &'a Wanted,
    open: Option<(Arc<Source>, Blocks, Container)>,
}

impl<'a> Reader<'a> {
    pub fn new(arguments: Vec<OsString>, wanted: &'a Wanted) -> Self {
        Self { arguments: arguments.into_iter(), wanted, open: None }
    }

    /// Takes back a batch that is done with.
    pub fn recycle(&mut self, batch: Batch) {
        if let Some((_, blocks, _)) = &mut self.open {
            blocks.recycle(batch.bytes);
        }
    }
}

impl Iterator for Reader<'_> {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        let (source, mut blocks, mut container) = match self.open.take() {
            Some(open) => open,
            None => match bytes::open(&self.arguments.next()?) {
                Ok((source, blocks)) => {
                    let container = Container::of(&source);
                    (Arc::new(source), blocks, container)
                }
                Err(message) => return Some(Event::End(Err(message))),
            },
        };
        let mut entries = Vec::new();
        let bytes = match blocks.next() {
            Err(error) => return Some(Event::End(Err(format!("{}: {error}", source.name)))),
            Ok(Some(mut block)) => {
                let used = container.cut(&block, self.wanted, &mut entries);
                blocks.settle(&mut block, used);
                block.bytes
            }
            Ok(None) => {
                entries.extend(container.finish());
                if entries.is_empty() {
                    let remark =
                        container.remark().map(|remark| format!("{}: {remark}", source.name));
                    return Some(Event::End(Ok(remark)));
                }
                Vec::new()
            }
        };
        let batch =
            Batch { source: source.clone(), bytes, layout: container.layout.clone(), entries };
        self.open = Some((source, blocks, container));
        Some(Event::Batch(batch))
    }
}

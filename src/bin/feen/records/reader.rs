use std::sync::Arc;

use super::cutter::{Cutter, cut_argument};
use super::entry::Entries;
use super::{Batch, Wanted};
use crate::bytes::{Blocks, Opened, Source};

pub enum Event {
    Batch(Batch),
    End(End),
}

/// The outcome of reading a source: it was read to its end, or a message says why not.
pub type End = Result<Ended, String>;

pub struct Ended {
    pub remark: Option<&'static str>,
    /// Says which container was guessed, if the guess could be wrong.
    pub guess: Option<&'static str>,
}

/// Reads every input in order, and yields each one's batches and then its end.
pub struct Reader<'a> {
    sources: Box<dyn Iterator<Item = Opened> + Send + 'a>,
    wanted: &'a Wanted,
    open: Option<(Arc<Source>, Blocks, Cutter)>,
}

impl<'a> Reader<'a> {
    pub fn new(sources: impl Iterator<Item = Opened> + Send + 'a, wanted: &'a Wanted) -> Self {
        Self { sources: Box::new(sources), wanted, open: None }
    }

    /// Reuses the buffer of a finished batch.
    pub fn recycle(&mut self, batch: Batch) {
        if let Some((_, blocks, _)) = &mut self.open {
            blocks.recycle(batch.bytes);
        }
    }
}

impl Iterator for Reader<'_> {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        let (source, mut blocks, mut cutter) = match self.open.take() {
            Some(open) => open,
            None => match self.sources.next()? {
                Ok((source, blocks)) => {
                    let cutter = Cutter::of(&source, self.wanted);
                    (Arc::new(source), blocks, cutter)
                }
                Err(message) => return Some(Event::End(Err(message))),
            },
        };
        let mut block = match blocks.next() {
            Ok(Some(block)) => block,
            Ok(None) => {
                return Some(Event::End(Ok(Ended {
                    remark: cutter.remark(),
                    guess: cutter.guess,
                })));
            }
            Err(error) => return Some(Event::End(Err(format!("{}: {error}", source.name)))),
        };
        let mut entries = Entries::of(&block);
        let used = if source.is_an_argument {
            cut_argument(&mut entries)
        } else {
            cutter.cut(&mut entries, self.wanted)
        };
        let (entries, layout) = (entries.list, cutter.layout.clone());
        blocks.settle(&mut block, used);
        self.open = Some((source.clone(), blocks, cutter));
        Some(Event::Batch(Batch { source, bytes: block.bytes, layout, entries }))
    }
}

//! The second stage: from lines to records, a batch at a time.

mod batch;
mod reader;
mod record;
mod tags;

pub use batch::Batch;
pub use reader::{Event, Reader};
pub use record::Record;

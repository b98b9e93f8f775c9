//! The second stage: from blocks to records, each of which is one position in its place.
//!
//! [`Reader`] works through a source in order. It tells the container from the first lines, and
//! says where in each block the records are: all that cannot be done in parallel. Any thread then
//! takes the [`Batch`] apart. A container's reader gives the field that holds a position, and
//! `labels` or `find` the position's span in that field.

mod batch;
mod columns;
mod container;
mod entry;
mod fields;
mod find;
mod games;
mod json;
mod labels;
mod quoting;
mod reader;
mod record;
mod table;
mod wanted;

pub use batch::{Batch, Found};
pub use find::would_find;
pub use reader::{End, Event, Reader};
pub use record::Record;
pub use wanted::{Surroundings, Wanted};

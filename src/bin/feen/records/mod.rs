//! The second stage: from blocks to records, each of which is one position in its place.
//!
//! [`Reader`] works through a source in order. `guess` tells its container from the first lines, and
//! that container's reader says where in each block the records are: all that cannot be done in
//! parallel. Any thread then takes the [`Batch`] apart, into the fields that hold positions.
//!
//! Nothing here knows a notation's syntax: the library says what is a position, and where it ends.
//! Every line becomes a record, a refusal or a note, unless it is blank, a `#` line, a header that
//! names the positions, or part of a game.

mod batch;
mod columns;
mod cutter;
mod diagrams;
mod entry;
mod games;
mod guess;
mod json;
mod labels;
mod plain;
mod quoting;
mod reader;
mod record;
mod table;
mod training;
mod wanted;

pub use batch::{Batch, Found};
pub use entry::Reason;
pub use reader::{End, Ended, Event, Reader};
pub use record::Record;
pub use wanted::{Container, Surroundings, Wanted};

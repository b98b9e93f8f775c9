//! FEEN 1.0.0. It is strict: there are no leniencies.

#[cfg(feature = "accelerator")]
pub(crate) mod accelerator;
mod advice;
mod codec;
mod definition;
mod entry;
mod explain;
mod passes;
mod repair;
mod tree;
mod writer;

pub(crate) use advice::repairable;
pub(crate) use codec::spans;
pub(crate) use definition::text;
pub(crate) use entry::{is_valid, parse_into, validate};
pub(crate) use repair::{is_repairable, repair};
pub(crate) use writer::write;

//! FEEN 1.0.0 itself, which needs no other notation and no game.
//!
//! To follow a text, read `strict` (the public calls), `definition`, `tree` (the grammar), `passes` and
//! then `writer`.

#[cfg(feature = "accelerator")]
pub(crate) mod accelerator;
mod advice;
pub(crate) mod definition;
pub(crate) mod entry;
mod explain;
mod passes;
mod repair;
pub(crate) mod strict;
pub(crate) mod tree;
pub(crate) mod writer;

pub(crate) use definition::text;

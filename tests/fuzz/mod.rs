//! What each fuzz target checks of an input. `fuzz/` gives these new inputs, and
//! `tests/suite/replay.rs` those that are kept in `corpus/`.

#[cfg(feature = "capi")]
pub mod c_calls;
mod common;
pub mod convert;
pub mod diagrams;
pub mod engines;
pub mod packed;
pub mod read;
pub mod repair;
pub mod round_trip;

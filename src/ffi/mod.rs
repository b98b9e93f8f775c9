//! feen: reads, checks, writes and converts board-game positions.
//!
//! These conventions hold for every function.
//!
//! Text is a pointer and a length. It needs no terminator, nothing is read past the length, and
//! no pointer is kept after the call. NULL with length 0 is empty text. Arrays go the same way.
//!
//! Failure is a `feen_status` other than `FEEN_OK`. An `error` parameter may be NULL, and is
//! written only on failure. A call that fails changes no position.
//!
//! NULL never crashes. Where it is not allowed, a function that returns a status returns
//! `FEEN_ERROR_NULL_POINTER`, and any other returns 0, false or NULL. An index out of range and
//! an unknown constant get a status too. No panic or exception leaves the library; if it is built
//! with no Rust runtime, a panic calls `abort`.
//!
//! Writers behave as `snprintf` does. They return the full length without the terminator, write
//! as much as fits, terminate when `capacity` is above 0, and take NULL with a capacity of 0.
//!
//! Overlap: a result may be written over an input, since every input is read first. Two results
//! must not overlap, and an array that a position lends is never a text or a place for a result.
//!
//! Ownership: a position that a function gives you through `out` is yours, to release with
//! `feen_free`; on failure `*out` is NULL. Nothing else is ever freed. An array that a position
//! lends is good until that position is changed or freed. Strings that are returned are static.
//!
//! Threads: the library has no global state, does no I/O and runs on a stack of 64 KiB. Any
//! number of threads may read one position at once. A thread that changes or frees a position
//! must be the only one using it.

#![allow(unsafe_code, non_camel_case_types)]

mod boundary;
mod building;
mod chess;
mod editing;
mod engines;
mod games;
mod notations;
mod notes;
mod options;
mod packing;
mod pieces;
mod reading;
mod repairing;
mod shapes;
mod statuses;
#[cfg(all(test, feature = "std"))]
mod tests;
mod text;
mod types;

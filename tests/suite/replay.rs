//! Replays each fuzz target's kept corpus. Those of `accelerators` and `command` need private items,
//! so the library's and the command's own tests replay them.

#[path = "../fuzz/mod.rs"]
pub mod checks;
#[path = "../support/corpus.rs"]
mod corpus;

use corpus::replay;

#[cfg(feature = "capi")]
#[test]
fn c_calls() {
    replay("c_calls", checks::c_calls::check);
}

#[test]
fn convert() {
    replay("convert", checks::convert::check);
}

#[test]
fn diagrams() {
    replay("diagrams", checks::diagrams::check);
}

#[test]
fn engines() {
    replay("engines", checks::engines::check);
}

#[test]
fn packed() {
    replay("packed", checks::packed::check);
}

#[test]
fn read() {
    replay("read", checks::read::check);
}

#[test]
fn repair() {
    replay("repair", checks::repair::check);
}

#[test]
fn round_trip() {
    replay("round_trip", checks::round_trip::check);
}

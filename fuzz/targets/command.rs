#![no_main]
#![allow(dead_code, unused_imports, reason = "the command's `main` is not here")]

#[path = "../../src/bin/feen/args.rs"]
mod args;
#[path = "../../src/bin/feen/bytes/mod.rs"]
mod bytes;
#[path = "../../src/bin/feen/commands/mod.rs"]
mod commands;
#[path = "../../src/bin/feen/escape.rs"]
mod escape;
#[path = "../../src/bin/feen/fault.rs"]
mod fault;
#[path = "../../src/bin/feen/output/mod.rs"]
mod output;
#[path = "../../tests/fuzz/command.rs"]
mod properties;
#[path = "../../src/bin/feen/records/mod.rs"]
mod records;
#[path = "../../src/bin/feen/run/mod.rs"]
mod run;
#[path = "../../src/bin/feen/search.rs"]
mod search;

libfuzzer_sys::fuzz_target!(|input: &[u8]| properties::check(input));

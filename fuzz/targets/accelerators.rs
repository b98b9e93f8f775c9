//! Whatever an accelerator takes, the grammar path takes to an equal value.

#![no_main]

libfuzzer_sys::fuzz_target!(|text: &[u8]| feen::compare_accelerators(text));

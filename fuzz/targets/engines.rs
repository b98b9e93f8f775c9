#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| feen_fuzz::engines::check(input));

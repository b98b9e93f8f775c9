//! Whatever an accelerator takes, the grammar path takes to an equal value.

#![no_main]

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    #[cfg(fuzzing)]
    feen::compare_accelerators(text);
    // So that `cargo check --workspace` passes.
    #[cfg(not(fuzzing))]
    panic!("only a build by cargo-fuzz can compare {text:?}");
});

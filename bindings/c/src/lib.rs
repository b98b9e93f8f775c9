//! Links feen's C ABI as a shared and a static library. It is a crate of its own so that Rust programs
//! do not build those, and so that they are optimised across crates.

#![cfg_attr(all(feature = "ffi", not(feature = "capi"), panic = "abort"), no_std)]

extern crate library;

#[cfg(all(feature = "ffi", not(feature = "capi"), panic = "abort"))]
mod runtime;

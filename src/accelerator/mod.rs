//! The vector code that the notations' accelerators share.
//!
//! An accelerator is a fast path that only ever says yes. It gives the same result as the grammar and
//! its passes (the definition), or returns `None`, and then the definition decides and words the error.
//!
//! Read these in order:
//!
//! 1. `planes` turns 64 bytes into eight 64-bit masks, so that one AND tests every byte.
//! 2. `placement` uses the masks to validate a board's text and count its squares.
//! 3. `fill` copies the validated text to the squares.
//! 4. `dispatch` compiles such work once for each instruction set, and picks one when it runs.
//!
//! # Forced inlining
//!
//! `#[inline(always)]` has two uses in the library, and all else is left to the compiler.
//!
//! - A function that is not inlined into [`Task::run`] is compiled without AVX2. That explains each
//!   use in this folder, in the accelerators of FEEN, the engine calls and the checks, and each
//!   `Task::run` elsewhere.
//! - The others are in FEN's scanner and in the writers' loops. They keep values in registers, and
//!   `cargo bench --bench peers` shows it: without them, those calls take a tenth to a quarter longer.

#[cfg(all(feature = "avx2", target_arch = "x86_64"))]
mod avx2;
mod dispatch;
pub(crate) mod fill;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod neon;
pub(crate) mod placement;
mod planes;
mod search;
mod task;

pub(crate) use dispatch::run;
#[cfg(any(test, fuzzing))]
pub(crate) use dispatch::run_portably;
pub(crate) use planes::{
    ALPHABET_BITS, CASE_BIT, LETTER_BIT, Planes, STRIDE, Transpose, followed_by, wide_planes,
};
pub(crate) use search::places_of;
pub(crate) use task::Task;

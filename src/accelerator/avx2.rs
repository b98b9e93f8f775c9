//! The accelerator, compiled for x86-64 processors that have AVX2.

#![allow(unsafe_code)]

use core::arch::x86_64::{_mm256_add_epi8, _mm256_loadu_si256, _mm256_movemask_epi8};

use super::Task;
use super::planes::Half;

cpufeatures::new!(instructions, "avx2", "bmi1", "bmi2", "popcnt");

/// Proof that the processor has those instructions.
#[derive(Clone, Copy)]
pub(super) struct Avx2(());

impl Avx2 {
    #[inline(always)]
    pub fn detect() -> Option<Self> {
        instructions::get().then_some(Self(()))
    }

    #[inline(always)]
    pub fn run<T: Task>(self, task: T) -> T::Output {
        // SAFETY: `detect` has seen the features.
        unsafe { run(task) }
    }
}

#[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
fn run<T: Task>(task: T) -> T::Output {
    task.run(|half: &Half| transpose(half))
}

#[inline]
#[target_feature(enable = "avx2")]
fn transpose(half: &Half) -> [u32; 8] {
    // SAFETY: a `Half` is the 32 bytes that are loaded, and the load needs no alignment.
    let mut bytes = unsafe { _mm256_loadu_si256(half.as_ptr().cast()) };
    let mut planes = [0; 8];
    // `movemask` collects each byte's top bit. Adding a byte to itself moves the next bit up there.
    for plane in planes.iter_mut().rev() {
        *plane = _mm256_movemask_epi8(bytes) as u32;
        bytes = _mm256_add_epi8(bytes, bytes);
    }
    planes
}

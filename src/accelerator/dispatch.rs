//! Chooses the best instruction set that the processor has.

#[cfg(all(feature = "avx2", target_arch = "x86_64"))]
use super::avx2;
use super::{Task, planes};

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
#[inline(never)]
pub(crate) fn run<T: Task>(task: T) -> T::Output {
    task.run(super::neon::transpose)
}

#[cfg(not(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")))]
#[inline(always)]
pub(crate) fn run<T: Task>(task: T) -> T::Output {
    #[cfg(all(feature = "avx2", target_arch = "x86_64"))]
    if let Some(avx2) = avx2::Avx2::detect() {
        return avx2.run(task);
    }
    run_portably(task)
}

#[cfg_attr(
    target_arch = "aarch64",
    allow(dead_code, reason = "there the tests compare NEON with it")
)]
#[inline(never)]
pub(crate) fn run_portably<T: Task>(task: T) -> T::Output {
    task.run(planes::transpose)
}

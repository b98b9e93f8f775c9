//! Chooses the best instruction set that the processor has.

#[cfg(all(feature = "avx2", target_arch = "x86_64"))]
use super::avx2;
use super::{Task, planes};

#[inline(always)]
pub(crate) fn run<T: Task>(task: T) -> T::Output {
    #[cfg(all(feature = "avx2", target_arch = "x86_64"))]
    if let Some(avx2) = avx2::Avx2::detect() {
        return avx2.run(task);
    }
    run_portably(task)
}

#[inline(never)]
pub(crate) fn run_portably<T: Task>(task: T) -> T::Output {
    task.run(planes::transpose)
}

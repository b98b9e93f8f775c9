//! What the notations' accelerators share: bit planes, instruction sets, and the placement.

#[cfg(all(feature = "avx2", target_arch = "x86_64"))]
mod avx2;
mod dispatch;
pub(crate) mod fill;
pub(crate) mod placement;
mod planes;
pub(crate) mod rectangle;
mod task;

pub(crate) use dispatch::run;
#[cfg(any(test, fuzzing))]
pub(crate) use dispatch::run_portably;
pub(crate) use planes::Half;
pub(crate) use task::Task;

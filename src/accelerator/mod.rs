//! What the notations' accelerators share: bit planes, instruction sets, and the placement.

#[cfg(all(feature = "avx2", target_arch = "x86_64"))]
mod avx2;
pub(crate) mod bitboards;
mod dispatch;
pub(crate) mod fill;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod neon;
pub(crate) mod placement;
mod planes;
mod task;

pub(crate) use bitboards::sets;
#[cfg(any(test, fuzzing))]
pub(crate) use dispatch::run_portably;
pub(crate) use dispatch::{run, widely};
pub(crate) use planes::{Planes, Transpose};
pub(crate) use task::Task;

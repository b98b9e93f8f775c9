//! The position of a CSA record.

mod codec;
mod grammar;
mod passes;
mod records;
mod value;

pub(crate) use value::Csa;

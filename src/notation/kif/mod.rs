//! A BOD diagram, which is also the header of KIF and KI2.

mod codec;
mod grammar;
mod names;
mod passes;
mod records;
mod value;

pub(crate) use value::Kif;

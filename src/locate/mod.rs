//! Finds a position among other text: for `read_prefix`, for a line or a cell with a label, and for `--find`.
//!
//! This layer only chooses a span. It keeps to five rules:
//!
//! 1. Pasted spellings are decoded once (`pasted::Decoder`), and one table says what each character is
//!    (`syntax::characters`). A notation sees plain words, and says how many are its fields (`fields`).
//! 2. The span is then read by `read`, which alone decides whether it is valid. So a damaged position
//!    is refused by being given whole.
//! 3. A cut at any character but a blank is refused if, without that character, the position would be
//!    another (`cuts`). The span then takes in the rest, for `read` to refuse.
//!    `KQ[kq` is damage, but `0 1,35` is a FEN and a cell.
//! 4. Where two cuts give different positions, and nothing tells them apart, the text is refused
//!    (`cuts`). In `B5,6, 22-28`, the last word may be a range or a move.
//! 5. What has no sign of being meant as a position is passed over (`signs`).

#[cfg(feature = "accelerator")]
mod accelerator;
pub(crate) mod cuts;
mod extent;
mod fields;
#[cfg(feature = "cli")]
pub(crate) mod line;
mod prefix;
#[cfg(feature = "cli")]
pub(crate) mod prose;
mod records;
pub(crate) mod signs;

pub use prefix::read_prefix;

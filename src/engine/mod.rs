//! The engine calls: strict, between FEEN or a game's own notation and its checked view.
//!
//! Nothing here detects a notation or takes pasted text, so a program that uses these calls links
//! neither. `calls` has the public functions, and `view` what they need to know of each game.
//!
//! ```text
//! text ─► extent ─► grammar ─► strict pass ─► Position ─► game's checks ─► view      (definition)
//!    └──► accelerator (accepts, or leaves the text to the definition) ──────┘
//! ```

#[cfg(feature = "accelerator")]
pub(crate) mod accelerator;
pub(crate) mod calls;
mod chess;
mod chess_numbers;
mod definition;
mod extent;
mod shogi;
pub(crate) mod view;
mod writer;
mod xiangqi;

pub use calls::{
    parse_chess, parse_chess_prefix, parse_shogi, parse_shogi_prefix, parse_xiangqi,
    parse_xiangqi_prefix, serialize_chess, serialize_shogi, serialize_xiangqi,
};
pub use view::Parsed;

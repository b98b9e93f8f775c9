//! Reads, checks, writes and converts board-game positions.
//!
//! ```
//! use feen::{Position, Side};
//!
//! let mut position: Position = "4k^4/9/4P4 2GS/ J/j".parse()?;
//! assert_eq!(position.shape().sizes(), Some(vec![3, 9]));
//! assert_eq!(position.hand_count(Side::First, "G".parse()?), 2);
//!
//! position.set_hand_count(Side::First, "G".parse()?, 1)?;
//! position.set_square_at(&[1, 4], Some("G".parse()?))?;
//! position.set_turn(Side::Second);
//! assert_eq!(position.to_string(), "4k^4/4G4/4P4 GS/ j/J");
//! # Ok::<(), feen::Error>(())
//! ```

// pest's generated code names `alloc` when its default features are off.
extern crate alloc;

#[macro_use]
mod numbered;

#[cfg(feature = "accelerator")]
mod accelerator;
mod convert;
#[cfg(feature = "draw")]
mod draw;
mod error;
#[cfg(feature = "capi")]
mod ffi;
mod game;
#[doc(hidden)]
pub mod internal;
mod model;
mod notation;
mod note;
mod ones;
mod options;
#[cfg(feature = "serde")]
mod serde;
mod syntax;

#[cfg(all(test, feature = "accelerator"))]
#[path = "../tests/support/generate.rs"]
mod generate;
#[cfg(all(test, feature = "accelerator", unix))]
#[path = "../tests/support/guarded.rs"]
mod guarded;

#[cfg(doctest)]
#[doc = include_str!("../docs/embedding.md")]
struct Embedding;

#[cfg(all(fuzzing, feature = "accelerator"))]
pub use convert::accelerator::equality::compare_accelerators;
pub use convert::{
    Notation, Reading, check_game, check_text, convert, detect, parse_tree, read, read_prefix,
    repair, validate, write,
};
#[cfg(feature = "draw")]
pub use draw::Diagram;
pub use error::{Error, ErrorCode};
pub use game::chess::Chess;
pub use game::{Game, GameType, Variant};
pub use model::{
    Clocks, HandItem, MAX_SQUARES, MAX_TEXT_LENGTH, Piece, Position, Segment, Shape, Side, State,
    Style,
};
pub use notation::{Enhanced, Expanded, Fen, Pdn, PdnColor, PdnPiece, PdnSquare, Sfen};
pub use note::{Note, Noted, Notes};
pub use options::{Castling, Options};
pub use syntax::Node;

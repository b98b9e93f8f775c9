//! Reads, checks, writes and converts board-game positions.
//!
//! Its model is [FEEN](https://sashite.dev/specs/feen/1.0.0/), the Field Expression Encoding Notation:
//! one line that holds a position of chess, shogi, xiangqi, draughts or any game with two players and a
//! board. A position has exactly one spelling, so equal strings mean equal positions.
//!
//! ```text
//! 4k^4/9/4P4 2GS/ J/j
//! └────────┘ └──┘ └─┘
//!   board    hands  each player's style, with the player to move first
//! ```
//!
//! A [`Position`] is always valid. Parse one, edit it, and print it:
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
//!
//! It also takes FEN, EPD, SFEN, KIF, CSA, draughts' PDN tag, three packed forms and FEEN's two earlier
//! forms. Whatever a conversion loses or assumes comes back as [`Notes`]:
//!
//! ```
//! use feen::{Notation, Note, Options};
//!
//! let fen = "4k3/8/8/8/8/8/8/4K2R w K - 3 40";
//! let converted = feen::convert(fen, None, Notation::Feen, &Options::new())?;
//! assert_eq!(converted.value, "4k^3/8/8/8/8/8/8/4K^2+R / W/w");
//! assert!(converted.notes.contains(Note::ClocksDropped));
//! # Ok::<(), feen::Error>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | Read strict FEEN | [`str::parse`] into a [`Position`], or [`validate`] |
//! | Read or write any notation | [`read`], [`write()`], [`convert()`] |
//! | Load an engine's board strictly, with the checks | [`parse_chess`], [`parse_shogi`], [`parse_xiangqi`] |
//! | Get bitboards from any notation, as it was pasted | [`read_chess`] |
//! | Read a position that has moves after it | [`read_prefix`] |
//! | Read or write the bytes of a packed position | [`unpack`], [`pack`] |
//! | Ask whether a position is possible in a [`Game`] | [`check_game`] |
//! | Augment a data set | [`Position::mirror`], [`Position::swap_sides`] |
//!
//! It plays no moves, does no I/O and has no global state. The default features build the C ABI and the
//! `feen` command too; a library wants `default-features = false, features = ["avx2"]`, which is `no_std`
//! with `alloc`.
//!
//! | Feature | Gives | Costs |
//! |---|---|---|
//! | `accelerator` | Fast paths for valid text | Code and tables |
//! | `avx2` | Those with AVX2 too, where the processor has it | A second copy of them, and `cpufeatures` |
//! | `draw` | `Diagram` | `unicode-width` |
//! | `serde` | `Position` as its FEEN | `serde` |
//! | `ffi` | The C functions, in which a panic is not caught | Exported symbols |
//! | `capi` | `ffi`, with a panic caught as a status | `std` |
//! | `cli` | The command | `std`, and the command's crates |

#![cfg_attr(not(test), no_std)]
// A helper has no gate of its own, so what is unused is judged only with the default features.
#![cfg_attr(not(all(feature = "avx2", feature = "capi", feature = "cli")), allow(unused))]

#[macro_use]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

/// What `std`'s prelude has from `alloc`.
mod prelude {
    pub use alloc::borrow::ToOwned;
    pub use alloc::boxed::Box;
    pub use alloc::string::{String, ToString};
    pub use alloc::vec::Vec;
}

#[macro_use]
mod numbered;

#[cfg(feature = "accelerator")]
mod accelerator;
mod convert;
#[cfg(feature = "draw")]
mod draw;
#[cfg(feature = "std")]
mod duplicates;
mod engine;
mod error;
mod feen;
#[cfg(feature = "ffi")]
mod ffi;
mod game;
#[doc(hidden)]
pub mod internal;
mod locate;
mod model;
mod notation;
mod note;
mod ones;
mod options;
mod pasted;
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
    ChessReading, Reading, check_text, convert, detect, pack, parse_tree, read, read_chess, unpack,
    write,
};
#[cfg(feature = "draw")]
pub use draw::Diagram;
pub use engine::{
    Parsed, parse_chess, parse_chess_prefix, parse_shogi, parse_shogi_prefix, parse_xiangqi,
    parse_xiangqi_prefix, serialize_chess, serialize_shogi, serialize_xiangqi,
};
pub use error::{Error, ErrorCode};
pub use feen::strict::{repair, validate};
pub use game::chess::{Chess, EnPassant};
pub use game::views::{Shogi, Xiangqi};
pub use game::{Game, GameType, Variant, check_game};
pub use locate::read_prefix;
pub use model::{
    Clocks, HandItem, MAX_SQUARES, MAX_TEXT_LENGTH, Piece, Position, Segment, Shape, Side, State,
    Style,
};
pub use notation::{
    Enhanced, Expanded, Fen, Notation, Packed, Pdn, PdnColor, PdnPiece, PdnSquare, Sfen,
};
pub use note::{Note, Noted, Notes, NotesIter};
pub use options::{Castling, Options};
pub use syntax::Node;

//! FEN, X-FEN, Shredder-FEN and EPD, and Fairy-Stockfish's FEN for other games.
//!
//! Leniencies: missing trailing fields; any spaces and tabs; move number 0; clocks and operations
//! together; a missing last `;`, after a known opcode or a quoted operand;
//! pockets in any order, with or without counts; `r` for the first
//! player; `H` and `E` in xiangqi; a `position fen` prefix; a whole `[FEN "…"]` tag.

#[cfg(feature = "accelerator")]
pub(crate) mod accelerator;
mod codec;
mod explain;
mod fields;
mod findings;
mod passes;
mod rights;
pub(crate) mod strict;
mod unparsed;
mod value;

pub(crate) use fields::could_be_pockets;
pub(crate) use rights::{castling_field, en_passant_field};
pub use value::Fen;

/// Whether `text`, which follows a record's fields, is EPD operations.
pub fn are_operations(text: &str) -> bool {
    #[cfg(feature = "accelerator")]
    if accelerator::are_common(text) {
        return true;
    }
    fields::are_operations(text)
}

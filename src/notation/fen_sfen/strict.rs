//! What the strict passes of FEN and SFEN share.

use crate::error::{ErrorCode, Result};
use crate::syntax::Token;

/// The largest move counter that the engine calls take. Engines keep them in 16 bits.
pub(crate) const MAX_CLOCK: u32 = u16::MAX as u32;

/// Refuses a prefix such as `position fen`, a quote or a tag, some of which the grammars take.
pub(crate) fn check_bare(text: Token<'_>) -> Result<()> {
    let word = text.run_from(text.start, |c| !c.is_ascii_whitespace());
    if word.text.is_empty() || word.text.contains('/') && !word.text.starts_with(['[', '"']) {
        return Ok(());
    }
    Err(word
        .error(ErrorCode::BadBoard, format!("the text must start with its board, not with {word}")))
}

pub(crate) fn clock(field: Option<Token<'_>>) -> Result<Option<u32>> {
    match field {
        Some(field) if field.count() > MAX_CLOCK => Err(field.error(
            ErrorCode::BadClock,
            format!("{field} is past the limit of {MAX_CLOCK} for a move counter"),
        )),
        _ => Ok(field.map(Token::count)),
    }
}

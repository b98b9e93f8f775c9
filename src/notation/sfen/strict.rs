//! The pass that takes only a plain SFEN, as the engine calls do.

use super::codec::interpret;
use super::fields;
use crate::error::{ErrorCode, Result};
use crate::game::Game;
use crate::model::Clocks;
use crate::notation::Checkable;
use crate::notation::fen_sfen::strict::{check_bare, clock};
use crate::note::Notes;
use crate::options::Options;
use crate::syntax::{Spans, Token};

/// Reads a text that has nothing but the four fields of an SFEN of `game`, or the first three.
pub(crate) fn read(text: &str, game: Game) -> Result<(Checkable<'_>, Clocks)> {
    let (whole, options) = (Token::whole(text), Options::new().with_game(game));
    check_bare(whole)?;
    let fields = fields::read(text, false)?;
    if fields.hands.is_none() {
        let message = match fields.turn {
            None => "the side to move is missing",
            Some(_) => "the hands are missing: write `-` for empty ones",
        };
        return Err(whole.char_at(whole.end()).error(ErrorCode::BadFields, message));
    }
    let clocks = Clocks::of(None, clock(fields.move_number)?).unwrap_or_default();
    let spans = Spans::of(fields.board, [fields.hands; 2]);
    let sfen = interpret(fields, &options, &mut Notes::default())?;
    Ok((Checkable::of(&sfen, spans, &options)?, clocks))
}

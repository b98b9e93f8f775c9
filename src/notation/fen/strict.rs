//! The pass that takes only a plain FEN, as the engine calls do.

use super::codec::pocket_rank;
use super::fields::{self, Fields};
use super::passes::interpret;
use crate::error::{ErrorCode, Result};
use crate::game::Game;
use crate::model::Clocks;
use crate::notation::Checkable;
use crate::notation::fen_sfen::strict::{check_bare, clock};
use crate::note::Notes;
use crate::options::Options;
use crate::syntax::Token;

/// Reads a text that has nothing but the fields of a FEN of `game`.
pub(crate) fn read(text: &str, game: Game) -> Result<(Checkable<'_>, Clocks)> {
    let (whole, options) = (Token::whole(text), Options::new().with_game(game));
    check_bare(whole)?;
    let fields = fields::read(text, pocket_rank(&options), false)?;
    check_fields(&fields, whole, game)?;
    // The checks pass over a wall in a game such as janggi, but no view can hold one.
    if let Some(wall) = fields.board.text.find('*') {
        let wall = fields.board.char_at(fields.board.start + wall);
        return Err(wall.error(ErrorCode::ForeignPiece, format!("{game} has no {wall}")));
    }
    let fen = interpret(fields.clone(), &options, &mut Notes::default())?;
    check_pockets(&fields, game)?;
    check_turn_and_rights(&fields, game)?;
    let clocks = Clocks::of(clock(fields.clocks[0])?, clock(fields.clocks[1])?);
    Ok((fen.checkable_with(&fields, &options)?, clocks.unwrap_or_default()))
}

/// There are six fields or four. A game with no rights may have the board and the turn alone.
fn check_fields(fields: &Fields<'_>, whole: Token<'_>, game: Game) -> Result<()> {
    if let Some(checks) = fields.checks {
        let message = format!("{checks} counts checks, which the view cannot hold");
        return Err(checks.error(ErrorCode::ImpossibleField, message));
    }
    let named = [
        (fields.turn.or(fields.piece_turn), "the side to move"),
        (fields.castling, "the castling field"),
        (fields.en_passant, "the en passant field"),
        (fields.clocks[0], "the halfmove clock"),
        (fields.clocks[1], "the move number"),
    ];
    let present = named.iter().map_while(|(field, _)| *field);
    let end = present.clone().last().or(fields.pockets).unwrap_or(fields.board).end();
    let count = 1 + present.count();
    let is_enough = matches!(count, 4 | 6) || count == 2 && !game.rules().has_rights();
    if is_enough && end == whole.end() {
        return Ok(());
    }
    let rest = whole.slice(whole.run_from(end, |c| c == ' ' || c == '\t').end()..whole.end());
    let message = match named.get(count - 1) {
        Some((_, name)) if rest.text.is_empty() => format!("{name} is missing"),
        Some((_, name)) => format!("{name} must stand here, not {rest}"),
        None => format!("found {rest}, but FEN ends with the move number"),
    };
    Err(rest.error(ErrorCode::BadFields, message))
}

fn check_pockets(fields: &Fields<'_>, game: Game) -> Result<()> {
    match (fields.pockets, game.rules().has_pockets) {
        (Some(pockets), false) => {
            Err(pockets.error(ErrorCode::BadHand, format!("{game} has no pockets")))
        }
        (None, true) => {
            let end = fields.board.char_at(fields.board.end());
            Err(end.error(
                ErrorCode::BadHand,
                format!("a FEN of {game} has pockets: write `[]` for empty ones"),
            ))
        }
        _ => Ok(()),
    }
}

/// Red's `r` is only for the games that have no rights, and the fields for rights are `-` in those.
fn check_turn_and_rights(fields: &Fields<'_>, game: Game) -> Result<()> {
    let check = |field: Option<Token<'_>>, code, wanted: &[&str]| match field {
        Some(field) if !wanted.contains(&field.text) => Err(field.error(
            code,
            format!("in {game} this field is `{}`, not {field}", wanted.join("` or `")),
        )),
        _ => Ok(()),
    };
    if game.rules().has_rights() {
        return check(fields.turn, ErrorCode::BadTurn, &["w", "b"]);
    }
    check(fields.castling, ErrorCode::BadCastling, &["-"])?;
    check(fields.en_passant, ErrorCode::BadEnPassant, &["-"])
}

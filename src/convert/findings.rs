//! A game's checks on a text, with each finding placed in that text.

use super::reading::read_into;
use super::source::with_source_traced;
use crate::error::{Advice, Error, ErrorCode, Result};
use crate::game::Castles;
use crate::game::checks::{Finding, check, placed};
use crate::model::Position;
use crate::notation::Notation;
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::prelude::*;
use crate::syntax::Place;

/// Checks a text in any notation against the game of `options`. Each finding's span is in `text`.
///
/// It sees a little more than `check_game` can: a FEN's en passant square where no capture is legal,
/// and the board of a text that is no position, such as a PDN tag with no turn.
///
/// ```
/// let (fen, options) = ("4k3/8/8/8/8/8/8/P3K3 w - -", feen::Options::new().with_game(feen::Game::Chess));
/// assert_eq!(&fen[feen::check_text(fen, None, &options)?[0].span()], "P");
/// # Ok::<(), feen::Error>(())
/// ```
///
/// # Errors
///
/// `GameNeeded` if `options` names no game, or else why the text is not valid in its notation. A finding
/// is no error.
pub fn check_text(
    text: impl AsRef<[u8]>,
    from: Option<Notation>,
    options: &Options,
) -> Result<Vec<Error>> {
    let (text, mut position) = (text.as_ref(), Position::unfilled());
    let game = options.game.ok_or_else(|| {
        Error::new(ErrorCode::GameNeeded, "these checks are a game's: name the game")
            .advising(Advice::Game(None))
    })?;
    // Only a finding needs the slow grammar, to place it in the text.
    let is_whole = read_into(&mut position, text, from, options).is_ok_and(|read| {
        ![Note::EnPassantDropped, Note::FieldsDropped].iter().any(|&note| read.notes.contains(note))
    });
    if is_whole && check(&position, game, None).is_empty() {
        return Ok(Vec::new());
    }
    let (findings, draft) = with_source_traced(
        text,
        from,
        options,
        &mut Notes::default(),
        |text, from, options, _| {
            let (checkable, spans) = from.checkable(text, options)?;
            let mut findings = check(&checkable.position, game, checkable.en_passant_file);
            if checkable.claims_castling && game.rules().castles == Castles::Never {
                let message = format!("{game} has no castling, so nobody has a right to it");
                findings.push(Finding {
                    code: ErrorCode::ImpossibleMark,
                    place: Place::Board,
                    message,
                });
            }
            Ok(placed(findings, &spans))
        },
    )?;
    let traced = |finding: Error| {
        let span = draft.as_ref().map_or(finding.span(), |draft| draft.origin(finding.span()));
        finding.at(span)
    };
    Ok(findings.into_iter().map(traced).collect())
}

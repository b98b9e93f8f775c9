//! Game checks, with each finding placed in a text.

use super::Notation;
#[cfg(feature = "accelerator")]
use super::accelerator;
use super::source::{read_into, with_source_traced};
use crate::error::{Advice, Error, ErrorCode, Result};
use crate::game::checks::{self, Finding, Place};
use crate::game::{Castles, Game};
use crate::model::Position;
use crate::notation::feen;
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::syntax::Spans;

/// Everything that makes `position` impossible in `game` (§11.5); empty if there is nothing.
///
/// Each finding's span is in the position's own FEEN. No conversion needs these checks to pass.
///
/// ```
/// use feen::{ErrorCode, Game};
///
/// let position = "P7/8/8/8/8/8/8/K^7 / W/w".parse()?;
/// let codes: Vec<_> = feen::check_game(&position, Game::Chess).iter().map(|f| f.code()).collect();
/// assert_eq!(codes, [ErrorCode::KingCount, ErrorCode::PawnOnBackRank]);
/// # Ok::<(), feen::Error>(())
/// ```
pub fn check_game(position: &Position, game: Game) -> Vec<Error> {
    match check(position, game, None) {
        findings if findings.is_empty() => Vec::new(),
        findings => placed(findings, &feen::spans(&position.to_string())),
    }
}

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
            let (checkable, spans) = from.codec().checkable(text, options)?;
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

fn check(position: &Position, game: Game, en_passant_file: Option<usize>) -> Vec<Finding> {
    #[cfg(feature = "accelerator")]
    if accelerator::is_clean(position, game, en_passant_file) {
        return Vec::new();
    }
    checks::check(position, game, en_passant_file)
}

fn placed(findings: Vec<Finding>, spans: &Spans<'_>) -> Vec<Error> {
    let place =
        |Finding { code, place, message }| Error::new(code, message).at(spans.of_place(place));
    findings.into_iter().map(place).collect()
}

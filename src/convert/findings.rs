//! A game's checks on a text, with each finding placed in that text.

use super::source::with_source_traced;
use crate::error::{Advice, Error, ErrorCode, Result};
use crate::notation::Notation;
use crate::note::Notes;
use crate::options::Options;
use crate::prelude::*;

/// Checks a text in any notation against the game of `options`. Each finding's span is in `text`.
///
/// It sees a little more than `check_game` can: a FEN's fields that a position does not hold, and
/// the board of a text that is no position, such as a PDN tag with no turn. The findings of
/// [`Options::with_allow`] are left out.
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
    let text = text.as_ref();
    let game = options.game.ok_or_else(|| {
        Error::new(ErrorCode::GameNeeded, "these checks are a game's: name the game")
            .advising(Advice::Game(None))
    })?;
    #[cfg(feature = "accelerator")]
    if super::accelerator::is_clean(text, from, game, options) {
        return Ok(Vec::new());
    }
    let checked = |text: &str, from: Notation, options: &Options, _: &mut Notes| {
        Ok(from.checkable(text, options)?.findings(game, from.spelling(), options.allowed))
    };
    let (findings, draft) =
        with_source_traced(text, from, options, &mut Notes::default(), checked)?;
    let traced = |finding: Error| {
        let span = draft.as_ref().map_or(finding.span(), |draft| draft.origin(finding.span()));
        finding.at(span)
    };
    Ok(findings.into_iter().map(traced).collect())
}

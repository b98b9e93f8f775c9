//! What the engine calls accept, and the words of their errors.

use super::extent::{self, MOVES};
use super::view::{Parsed, View};
use crate::error::{Advice, Error, ErrorCode, Result};
use crate::feen;
use crate::game::checks::{self, Allowed, Subject};
use crate::game::{Game, Spelling};
use crate::model::{Clocks, Side, check_text_length};
use crate::notation::{Checkable, Notation};
use crate::options::Options;
use crate::prelude::*;
use crate::syntax::explain::utf8;
use crate::syntax::{Place, Token};

/// A view has no place for what these findings are about, so `allow` does not excuse them.
const BEYOND_THE_VIEW: [ErrorCode; 4] = [
    ErrorCode::BoardSize,
    ErrorCode::ForeignPiece,
    ErrorCode::ImpossibleMark,
    ErrorCode::WrongHand,
];

/// The tolerant calls can follow this advice, and the engine calls cannot.
const TOLERANT_ADVICE: [Advice; 2] = [Advice::Lenient, Advice::Game(Some("generic"))];

fn allowed(options: &Options) -> Allowed {
    BEYOND_THE_VIEW.into_iter().fold(options.allowed, Allowed::without)
}

/// If `is_prefix`, more text may follow the position.
#[cold]
pub(super) fn parse<V: View>(
    text: &[u8],
    game: Game,
    options: &Options,
    is_prefix: bool,
) -> Result<Parsed<V>> {
    let (span, notation) = extent::of(text, V::NOTATION);
    check_text_length(span.end)?;
    let (start, used, fields) = (span.start, span.end, &text[span]);
    let read = match notation {
        Notation::Feen => read_feen(fields, game, options),
        _ => utf8(fields).and_then(|fields| V::read(fields, game)),
    };
    let in_text =
        |error: Error| error.without_advice(&TOLERANT_ADVICE).or_at(0..fields.len()).shifted(start);
    let (checkable, clocks) = read.map_err(in_text)?;
    if !is_prefix {
        check_nothing_follows(text, used)?;
    }
    let findings = checkable.findings(game, notation.spelling(), allowed(options));
    let view = findings.into_iter().next().map_or_else(|| V::of(&checkable, game, options), Err);
    Ok(Parsed { view: view.map_err(in_text)?, clocks, used })
}

/// Reads FEEN, and refuses unexpected styles and captured pieces in hand, since a view cannot store them.
fn read_feen<'a>(text: &'a [u8], game: Game, options: &Options) -> Result<(Checkable<'a>, Clocks)> {
    let (position, text) = (feen::definition::parse(text)?, feen::text(text)?);
    let (spans, styles) = (feen::tree::spans(text), options.styles_in(game.rules()));
    if position.styles != styles {
        let field = Token::whole(text).run_to(text.len(), |c| c != ' ');
        let [first, second] = Side::BOTH.map(|side| styles[side as usize].letter(side));
        let message = format!(
            "the styles must be `{first}/{second}`, not {field}; for others, give the option `styles`"
        );
        return Err(field.error(ErrorCode::WrongStyle, message));
    }
    for side in Side::BOTH.into_iter().filter(|_| !game.rules().has_pockets) {
        if let Some(item) = position.hand(side).first() {
            let message = format!(
                "the view of {game} has no place for pieces in hand, not even captured ones"
            );
            return Err(Error::new(ErrorCode::WrongHand, message)
                .at(spans.of_place(Place::Held(side, item.piece))));
        }
    }
    Ok((
        Checkable { position, spans, en_passant_file: None, findings: Vec::new() },
        Clocks::default(),
    ))
}

fn check_nothing_follows(text: &[u8], end: usize) -> Result<()> {
    let Some(word) = extent::words(&text[end..]).next() else { return Ok(()) };
    let (code, message) = match &text[end..][word.clone()] {
        MOVES => (
            ErrorCode::MoveList,
            "a list of moves follows the position, and this call takes a position alone",
        ),
        _ => (ErrorCode::BadFields, "this is not a field, and this call takes a position alone"),
    };
    Err(Error::new(code, message).at(word).shifted(end))
}

/// Refuses a view that `parse` would not give.
#[cold]
pub(super) fn check<V: View>(
    view: &V,
    game: Game,
    spelling: Spelling,
    options: &Options,
) -> Result<()> {
    let (position, en_passant_file) = view.position(game)?;
    let (subject, allowed) =
        (Subject { position: &position, en_passant_file, spelling }, allowed(options));
    match checks::by_definition(subject, game)
        .into_iter()
        .find(|finding| !allowed.contains(finding.code))
    {
        Some(finding) => Err(Error::new(finding.code, finding.message)),
        None => Ok(()),
    }
}

//! Offers a reading, a writing or a conversion to the notation's accelerator.
//!
//! Each gives what the definition would, notes included, or else `None`. It never
//! allocates for a board of up to ten by ten.

mod chess;
#[cfg(any(test, fuzzing))]
pub(crate) mod equality;

pub(super) use chess::read_chess;

use super::results::Details;
use crate::feen;
use crate::game::checks::Subject;
use crate::game::{Game, Symmetries};
use crate::model::{Clocks, Position};
use crate::notation::fen::accelerator::CommonFen;
use crate::notation::{Form, Notation};
use crate::notation::{fen, pdn, sfen};
use crate::note::{Note, Noted, Notes};
use crate::options::Options;
use crate::syntax::scanner::Scanner;
use crate::syntax::writer::Sink;
use crate::syntax::{Spans, Token};

/// A text that has been read into a position.
pub(super) enum Scanned<'a> {
    Feen,
    Fen(CommonFen<'a>),
    Sfen(Game, u32),
    Pdn(Game, Option<Clocks>, Notes),
    /// These have no grammar, and their own reader is fast.
    Packed(Details),
}

impl Scanned<'_> {
    #[inline(always)]
    pub fn details(&self, options: &Options) -> Details {
        let (notation, game, clocks, mut notes) = match *self {
            Self::Feen => (Notation::Feen, None, None, Notes::default()),
            Self::Fen(fen) => (Notation::Fen, Some(fen.game), fen.any_clocks, fen.notes),
            Self::Sfen(game, move_number) => {
                (Notation::Sfen, Some(game), Clocks::of(None, Some(move_number)), Notes::default())
            }
            Self::Pdn(game, clocks, notes) => (Notation::Pdn, Some(game), clocks, notes),
            Self::Packed(details) => return details,
        };
        notes.add_if(clocks.is_some(), Note::ClocksDropped);
        let en_passant_file =
            if let Self::Fen(fen) = self { fen.rights.en_passant_file } else { None };
        Details { notation, game: options.game.or(game), clocks, en_passant_file, notes }
    }
}

/// After `None`, `position` holds no valid position.
#[inline(always)]
pub(super) fn read<'a>(
    position: &mut Position,
    text: &'a [u8],
    from: Option<Notation>,
    options: &Options,
) -> Option<Scanned<'a>> {
    let scanned = if is_feen(text, from) {
        feen::accelerator::parse_into(position, text)?;
        // A board of one rank may be a word, which is for detection to decide.
        let is_plain = (from.is_some() || position.shape.dimensions() > 1)
            && !options.game_lacks(&position.squares, &position.hands);
        is_plain.then_some(Scanned::Feen)?
    } else if let Some(notation) = from.filter(|from| from.form() == Form::Bytes) {
        Scanned::Packed(read_packed(position, str::from_utf8(text).ok()?, notation, options)?)
    } else {
        read_other(position, Scanner::new(str::from_utf8(text).ok()?)?, from, options)?
    };
    position.styles = options.styles.unwrap_or(position.styles);
    Some(scanned)
}

/// `read`, where that leaves `position` as it was after `None`.
pub(super) fn read_feen_in_place(
    position: &mut Position,
    text: &[u8],
    from: Option<Notation>,
    options: &Options,
) -> Option<Details> {
    let has_ranks = || text.iter().find(|byte| matches!(byte, b'/' | b' ')) == Some(&b'/');
    (is_feen(text, from) && options.game.is_none() && (from.is_some() || has_ranks()))
        .then_some(())?;
    read(position, text, from, options).map(|scanned| scanned.details(options))
}

/// Where the pieces of a common FEN or FEEN stand in its text.
pub(super) fn spans<'a>(
    text: &'a [u8],
    from: Option<Notation>,
    options: &Options,
) -> Option<Spans<'a>> {
    let scanned = read(&mut Position::unfilled(), text, from, options)?;
    let text = str::from_utf8(text).ok()?;
    let board = Token::whole(text).run_from(0, |c| c != ' ' && c != '[');
    let pockets = Some(Token::whole(text).run_from(board.end(), |c| c != ' '))
        .filter(|own| !own.text.is_empty());
    match scanned {
        Scanned::Feen => Some(feen::tree::spans(text)),
        Scanned::Fen(_) => Some(Spans::of(board, [pockets; 2])),
        _ => None,
    }
}

/// Whether the checks of `game` would surely find nothing in a text. Only a finding needs the grammar.
pub(super) fn is_clean(text: &[u8], from: Option<Notation>, game: Game, options: &Options) -> bool {
    let mut position = Position::unfilled();
    let en_passant_file = match read(&mut position, text, from, options) {
        Some(Scanned::Fen(fen)) if !fen.notes.contains(Note::FieldsDropped) => {
            fen.rights.en_passant_file
        }
        Some(Scanned::Fen(_) | Scanned::Packed(_)) | None => return false,
        Some(_) => None,
    };
    Subject { en_passant_file, ..Subject::of(&position) }
        .first_finding(game, options.allowed)
        .is_none()
}

/// Whether it is named as FEEN, or ends as only FEEN does.
fn is_feen(text: &[u8], from: Option<Notation>) -> bool {
    matches!((from, text), (Some(Notation::Feen), _) | (None, [.., b' ', _, b'/', _]))
}

#[inline(never)]
fn read_packed(
    position: &mut Position,
    text: &str,
    notation: Notation,
    options: &Options,
) -> Option<Details> {
    let mut notes = Notes::default();
    let decoded = notation.read(text, options, &mut notes).ok()?;
    Some(decoded.put_in(position, notation, notes))
}

fn read_other<'a>(
    position: &mut Position,
    mut text: Scanner<'a>,
    from: Option<Notation>,
    options: &Options,
) -> Option<Scanned<'a>> {
    let may_be = |notation| from.is_none_or(|from| from == notation);
    if text.rest().as_bytes().get(1) == Some(&b':') {
        let (game, clocks, notes) =
            may_be(Notation::Pdn).then(|| pdn::accelerator::read(text, position, options))??;
        return Some(Scanned::Pdn(game, clocks, notes));
    }
    let size = text.board(position)?;
    // If this fails after it has filled the pockets, the text is no SFEN either.
    if may_be(Notation::Fen)
        && let Some((mut fen, board)) = CommonFen::scan(text, size, position, options)
    {
        fen.add_marks(position, board.as_ref());
        return Some(Scanned::Fen(fen));
    }
    // On another board it may be a FEN that lacks some fields, which is for detection to decide.
    let is_sfen = from
        .map_or(size == (9, 9) && !text.rest().contains(['Q', 'q']), |from| from == Notation::Sfen);
    let (game, move_number) =
        is_sfen.then(|| sfen::accelerator::read(text, size, position, options))??;
    Some(Scanned::Sfen(game, move_number))
}

/// Gives the game that it is written as. Nothing is written unless the result is `Some`.
pub(super) fn write(
    position: &Position,
    to: Notation,
    options: &Options,
    sink: Sink<'_>,
) -> Option<Noted<Option<Game>>> {
    let (game, notes) = match to {
        Notation::Feen => {
            feen::writer::write(position, options.styles.unwrap_or(position.styles), sink);
            return Some(Noted { value: None, notes: Notes::default() });
        }
        Notation::Fen => fen::accelerator::write(position, options, sink),
        Notation::Sfen => sfen::accelerator::write(position, options, sink),
        Notation::Pdn => pdn::accelerator::write(position, options, sink),
        _ => None,
    }?;
    Some(Noted { value: Some(game), notes })
}

/// Nothing is written unless the result is `Some`. Then `see` has had the position that was written,
/// if that has all the fields of the text.
pub(super) fn convert(
    (from, to, change): (Option<Notation>, Notation, Symmetries),
    text: &[u8],
    options: &Options,
    sink: Sink<'_>,
    see: impl FnOnce(&Position),
) -> Option<Noted<Option<Game>>> {
    let mut position = Position::unfilled();
    let scanned = read(&mut position, text, from, options)?;
    let Details { notation, mut game, clocks, en_passant_file, mut notes } =
        scanned.details(options);
    let (is_whole, is_changed) =
        (!notes.contains(Note::FieldsDropped), change != Symmetries::default());
    // This fast path applies `en_passant` only from FEN to FEN with no symmetry. Other conversions
    // that the option could affect go to the definition.
    let is_rewritten = (notation, to, is_changed) == (Notation::Fen, Notation::Fen, false);
    (options.en_passant.is_none() || is_whole && (is_rewritten || en_passant_file.is_none()))
        .then_some(())?;
    change.apply(&mut position, game, options, &mut notes).ok()?;
    let notes = match (&scanned, to) {
        _ if is_changed && notation == to && to != Notation::Feen => {
            // As `Codec::changed` does. What has other fields to keep is left to it.
            (is_whole && to != Notation::Pdn).then_some(())?;
            notes.remove(Note::ClocksDropped);
            notes.remove(Note::StylesAssumed);
            let options = Options { game, clocks: clocks.or(options.clocks), ..options.clone() };
            notes
                | options.accepts(notes).and_then(|()| write(&position, to, &options, sink))?.notes
        }
        (Scanned::Fen(fen), Notation::Fen) => fen.rewrite(&position, options, sink)?,
        (Scanned::Sfen(_, ply), Notation::Sfen) => {
            sfen::accelerator::spell(&position, *ply, sink).map(|()| Notes::default())?
        }
        (Scanned::Pdn(..), Notation::Pdn) => {
            pdn::accelerator::spell(&position, clocks, options, sink).map(|()| Notes::default())?
        }
        _ => {
            let options = &*notation.carrying_over(to, (clocks, game), options, &mut notes);
            let written =
                options.accepts(notes).and_then(|()| write(&position, to, options, sink))?;
            game = game.or(written.value);
            notes | written.notes
        }
    };
    if is_whole {
        see(&position);
    }
    Some(Noted { value: game, notes })
}

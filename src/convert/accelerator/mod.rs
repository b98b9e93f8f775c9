//! Offers a reading, a writing or a conversion to the notation's accelerator.
//!
//! Each gives what the definition would, notes included, or stands aside with `None`. It never
//! allocates for a board of up to ten by ten.

#[cfg(any(test, fuzzing))]
pub(crate) mod equality;
mod extent;

pub(super) use extent::extent;

use super::Notation;
use crate::accelerator::{Task, Transpose, run};
use crate::game::Game;
use crate::model::{Clocks, Position};
use crate::notation::fen::accelerator::Usual;
use crate::notation::record::Facts;
use crate::notation::{feen, fen, pdn, sfen};
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::syntax::scanner::Scanner;
use crate::syntax::writer::Sink;

/// A text that has been read into a position.
pub(super) enum Scanned<'a> {
    Feen,
    Fen(Usual<'a>),
    Sfen(Game, u32),
    Pdn(Facts, Notes),
}

impl Scanned<'_> {
    /// Its notation, its facts, and what its position has lost or assumed.
    #[inline(always)]
    pub fn outcome(&self) -> (Notation, Facts, Notes) {
        let (notation, facts, mut notes) = match *self {
            Self::Feen => (Notation::Feen, Facts::default(), Notes::default()),
            Self::Fen(usual) => (Notation::Fen, usual.facts(), usual.notes),
            Self::Sfen(game, move_number) => (
                Notation::Sfen,
                Facts { clocks: Clocks::of(None, Some(move_number)), game: Some(game) },
                Notes::default(),
            ),
            Self::Pdn(facts, notes) => (Notation::Pdn, facts, notes),
        };
        notes.add_if(facts.clocks.is_some(), Note::ClocksDropped);
        (notation, facts, notes)
    }
}

/// After `None`, `position` is fit only to be filled again.
#[inline(always)]
pub(super) fn read<'a>(
    position: &mut Position,
    text: &'a [u8],
    from: Option<Notation>,
    options: &Options,
) -> Option<Scanned<'a>> {
    let scanned = match (from, text) {
        // A board of one rank may be a word, which detection weighs.
        (Some(Notation::Feen), _) | (None, [.., b' ', _, b'/', _]) => {
            feen::accelerator::parse_into(position, text)
                .filter(|()| from.is_some() || position.shape.dimensions > 1)
                .map(|()| Scanned::Feen)
        }
        _ => run(Read { position, text: Scanner::new(str::from_utf8(text).ok()?)?, from, options }),
    }?;
    position.styles = options.styles.unwrap_or(position.styles);
    Some(scanned)
}

struct Read<'a, 'b> {
    position: &'b mut Position,
    text: Scanner<'a>,
    from: Option<Notation>,
    options: &'b Options,
}

impl<'a> Task for Read<'a, '_> {
    type Output = Option<Scanned<'a>>;

    #[inline(always)]
    fn run(self, transpose: impl Transpose) -> Self::Output {
        let Self { position, mut text, from, options } = self;
        let may_be = |notation| from.is_none_or(|from| from == notation);
        if text.rest().as_bytes().get(1) == Some(&b':') {
            let (facts, notes) = may_be(Notation::Pdn)
                .then(|| pdn::accelerator::read(text, position, options))??;
            return Some(Scanned::Pdn(facts, notes));
        }
        let size = text.board(position, transpose)?;
        // A FEN that stands aside after it has changed the position has fields that no SFEN has.
        if may_be(Notation::Fen)
            && let Some(usual) = Usual::read(text, size, position, options, transpose)
        {
            return Some(Scanned::Fen(usual));
        }
        // On other boards, detection weighs a FEN that has lost fields.
        let is_sfen = from.map_or(size == (9, 9) && !text.rest().contains(['Q', 'q']), |from| {
            from == Notation::Sfen
        });
        let (game, move_number) =
            is_sfen.then(|| sfen::accelerator::read(text, size, position, options))??;
        Some(Scanned::Sfen(game, move_number))
    }
}

/// Nothing is written unless the result is `Some`.
#[inline(always)]
pub(super) fn write(
    position: &Position,
    to: Notation,
    options: &Options,
    sink: Sink<'_>,
) -> Option<Notes> {
    match (to, options.styles) {
        (Notation::Feen, styles) => {
            feen::write(position, styles.unwrap_or(position.styles), sink);
            Some(Notes::default())
        }
        _ => run(Write { position, to, options, sink }),
    }
}

struct Write<'a, 'b> {
    position: &'a Position,
    to: Notation,
    options: &'a Options,
    sink: Sink<'b>,
}

impl Task for Write<'_, '_> {
    type Output = Option<Notes>;

    #[inline(always)]
    fn run(self, transpose: impl Transpose) -> Option<Notes> {
        let Self { position, to, options, sink } = self;
        match to {
            Notation::Fen => fen::accelerator::write(position, options, sink, transpose),
            Notation::Sfen => sfen::accelerator::write(position, options, sink),
            Notation::Pdn => pdn::accelerator::write(position, options, sink),
            _ => None,
        }
    }
}

/// Nothing is written unless the result is `Some`.
pub(super) fn convert(
    text: &[u8],
    from: Option<Notation>,
    to: Notation,
    options: &Options,
    sink: Sink<'_>,
) -> Option<Notes> {
    let mut position = Position::unfilled();
    let scanned = read(&mut position, text, from, options)?;
    match (&scanned, to) {
        (Scanned::Fen(usual), Notation::Fen) => usual.rewrite(&position, options, sink),
        (&Scanned::Sfen(_, move_number), Notation::Sfen) => {
            sfen::accelerator::spell(&position, move_number, sink).map(|()| Notes::default())
        }
        (Scanned::Pdn(facts, _), Notation::Pdn) => {
            pdn::accelerator::spell(&position, facts.clocks, options, sink)
                .map(|()| Notes::default())
        }
        _ => {
            let (_, _, mut notes) = scanned.outcome();
            options.accepts(notes)?;
            notes.add_all(write(&position, to, options, sink)?);
            Some(notes)
        }
    }
}

//! Finds the position in a text that has been pasted from a page, a log or an address bar.
//!
//! It is tried only on a text that has been refused as it stands, and the notation still decides
//! whether what it finds is valid.

mod decoder;
mod url;

use alloc::borrow::Cow;
use core::ops::Range;

pub(crate) use decoder::{Decoder, Escapes, decoded, first_char};
pub(crate) use url::link_length;

use crate::error::{Advice, ErrorCode, Result};
use crate::game::Game;
use crate::notation::Notation;
use crate::notation::fen_sfen::explain::move_list;
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::prelude::*;
use crate::syntax::characters::{is_blank, unquoted};
use crate::syntax::{Draft, Token};

/// The words that may stand before a position, and the notations that they name.
const PREFIXES: [(&str, Option<Notation>); 7] = [
    ("position", None),
    ("setboard", Some(Notation::Fen)),
    ("epd", Some(Notation::Fen)),
    ("fen", Some(Notation::Fen)),
    ("sfen", Some(Notation::Sfen)),
    ("feen", None),
    ("pdn", None),
];

/// Where a position stands in a pasted text, and what the rest says about it.
#[derive(Clone, Debug)]
pub(crate) struct Pasted {
    /// The position, which may still be encoded.
    pub span: Range<usize>,
    /// The notation that a word before it names.
    pub notation: Option<Notation>,
    /// The game that a URL names.
    pub game: Option<Game>,
    /// Whether it is part of a URL, where some characters must be encoded.
    pub is_in_a_url: bool,
    /// The moves that a URL has beside it.
    pub moves: Option<Range<usize>>,
    /// What taking the position alone leaves out.
    pub notes: Notes,
}

impl Pasted {
    /// It fails only on a URL that has no position.
    pub fn find(text: &str) -> Result<Self> {
        let (mut notes, mut notation) = (Notes::default(), None);
        let mut found = unwrapped(Token::whole(text), &mut notes);
        if let Some((length, named)) = prefix(found.text.as_bytes()) {
            let rest = found.slice(found.start + length..found.end());
            notes.add(Note::TextDropped);
            (found, notation) = (unwrapped(rest, &mut notes), named);
        }
        if let Some(before) =
            found.text.strip_suffix("moves").filter(|before| before.ends_with(is_blank))
        {
            notes.add(Note::TextDropped);
            found = found.slice(found.start..found.start + before.trim_end_matches(is_blank).len());
        }
        let address = url::find(found)?;
        notes.add_if(address.is_some(), Note::TextDropped);
        Ok(Self {
            span: address.map_or(found, |address| address.position).span(),
            notation: address.and_then(|address| address.notation).or(notation),
            game: address.and_then(|address| address.game),
            is_in_a_url: address.is_some(),
            moves: address.and_then(|address| address.moves).map(Token::span),
            notes,
        })
    }
}

/// Without blanks, quotes, the comma after them in a list, or a tag's brackets.
fn unwrapped<'a>(text: Token<'a>, notes: &mut Notes) -> Token<'a> {
    let trimmed = text.text.trim_matches(is_blank);
    let start = text.run_from(text.start, is_blank).end();
    let inner = match trimmed.as_bytes() {
        [b'[', b'F', b'E', b'N', .., b'"', b']']
        | [b'[', b'S', b'F', b'E', b'N', .., b'"', b']'] => start + 1..start + trimmed.len() - 1,
        [b'"' | b'\'', .., b'"' | b'\'', b',' | b';'] => start..start + trimmed.len() - 1,
        _ => start..start + trimmed.len(),
    };
    notes.add_if(inner.len() < trimmed.len(), Note::TextDropped);
    unquoted(text.slice(inner), notes)
}

/// The length of the words before a position, such as `position fen `, and the notation that they name.
pub(crate) fn prefix(text: &[u8]) -> Option<(usize, Option<Notation>)> {
    let (word, notation) = PREFIXES.into_iter().find(|(word, _)| starts_with(text, word))?;
    let mut rest = Decoder::new(text, Escapes::Prose, None);
    rest.at = word.len();
    rest.skip(|c| is_blank(c) || c == ':' || c == '=').then_some(())?;
    let (length, after) = (rest.at, &text[rest.at..]);
    if word == "position"
        && (starts_with(after, "fen") || starts_with(after, "sfen"))
        && let Some((more, named)) = prefix(after)
    {
        return Some((length + more, named));
    }
    let first = rest.take(|c| !is_blank(c) && c != '\0');
    let is_position =
        first.contains(['/', ':', '%']) && !first.ends_with(':') || first == "startpos";
    is_position.then_some((length, notation))
}

fn starts_with(text: &[u8], word: &str) -> bool {
    text.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word.as_bytes()))
}

/// A pasted position as its notation spells it.
pub(crate) struct Respelled<'a> {
    pub draft: Draft,
    /// The notation that a word before it names.
    pub word: Option<Notation>,
    /// Whether it was `startpos`, for which the draft has a FEN.
    pub is_the_start: bool,
    pub options: Cow<'a, Options>,
}

/// `None` if there is nothing to take off or to decode.
pub(crate) fn respell<'a>(
    text: &str,
    from: Option<Notation>,
    options: &'a Options,
    notes: &mut Notes,
) -> Result<Option<Respelled<'a>>> {
    let pasted = Pasted::find(text)?;
    if let Some(moves) = pasted.moves {
        return Err(move_list(Token::whole(text).slice(moves)));
    }
    let position = Token::whole(text).slice(pasted.span);
    let options = match (options.game, pasted.game) {
        (None, Some(game)) => Cow::Owned(options.clone().with_game(game)),
        _ => Cow::Borrowed(options),
    };
    *notes = *notes | pasted.notes;
    let mut draft = Draft::with_capacity(position.text.len());
    draft.substitute(position.start, "");
    if from.is_none_or(|from| matches!(from, Notation::Fen | Notation::Sfen))
        && let Some(start) = start(position, &options)?
    {
        notes.add(Note::StartAssumed);
        draft.substitute(position.text.len(), start);
        return Ok(Some(Respelled { draft, word: None, is_the_start: true, options }));
    }
    if position.text.starts_with("startpos") {
        return Ok(None);
    }
    decoder::decode(position.text, &mut draft, notes);
    // A notation that is named decides for itself whether blanks may stand round it.
    let has_changed = draft.text() != if from.is_some() { text.trim_ascii() } else { text };
    Ok(has_changed.then_some(Respelled {
        draft,
        word: pasted.notation,
        is_the_start: false,
        options,
    }))
}

/// The FEN that the word `startpos` stands for, if the text is that word.
fn start(text: Token<'_>, options: &Options) -> Result<Option<&'static str>> {
    let words: Vec<Token<'_>> =
        text.split(is_blank).filter(|word| !word.text.is_empty()).take(2).collect();
    let refusal = |message: String| text.error(ErrorCode::GameNeeded, message);
    match (&words[..], options.game) {
        ([word, ..], _) if word.text != "startpos" => Ok(None),
        ([_, moves], Some(_)) if moves.text == "moves" => {
            Err(move_list(text.slice(moves.start..text.end())))
        }
        ([_], None) => Err(refusal("each game has its own `startpos`: name the game".into())
            .advising(Advice::Game(None))),
        ([_], Some(game)) => match game.rules().start {
            "" => Err(refusal(format!("the start of {game} is not known: write the board out"))),
            start => Ok(Some(start)),
        },
        _ => Ok(None),
    }
}

//! Turns near-FEEN into FEEN. Only the spelling changes, never the position.
//!
//! Nothing here decides validity: the repaired text goes through strict parsing like any other.

use super::entry;
use super::tree::{self, Item};
use crate::error::Result;
use crate::model::{Hand, Piece};
use crate::note::{Note, Notes};
use crate::prelude::*;
use crate::syntax::characters::{Class, is_blank, unquoted};
use crate::syntax::{Draft, Token};

/// A fault that is left is placed in `text`, and not in its repaired form.
pub(crate) fn repair(text: &str, notes: &mut Notes) -> Result<String> {
    let draft = draft(text, notes);
    match entry::validate(draft.text().as_bytes()) {
        Ok(()) => Ok(draft.into_text()),
        Err(error) => {
            let span = draft.origin(error.span());
            Err(error.at(span))
        }
    }
}

/// Whether there is something to repair, and nothing else is wrong.
pub(crate) fn is_repairable(text: &str) -> bool {
    let mut notes = Notes::default();
    let draft = draft(text, &mut notes);
    !notes.is_empty() && entry::is_valid(draft.text().as_bytes())
}

fn draft(text: &str, notes: &mut Notes) -> Draft {
    let mut draft = characters(unquoted(Token::whole(text), notes), notes);
    let fields: Vec<Token<'_>> = Token::whole(draft.text()).split(|c| c == ' ').take(4).collect();
    if let [_, hands, style_turn] = fields[..] {
        // From the right, so that an edit does not move the next.
        let edits = [
            (style_turn.span(), short_styles(style_turn.text, notes)),
            (hands.span(), canonical_hands(hands.text, notes)),
        ];
        for (span, replacement) in edits {
            replacement.iter().for_each(|replacement| draft.replace(span.clone(), replacement));
        }
    }
    draft
}

/// Undoes what word processors and web pages do to a line.
fn characters(text: Token<'_>, notes: &mut Notes) -> Draft {
    let mut draft = Draft::with_capacity(text.text.len());
    draft.substitute(text.start, "");
    let mut rest = text.text;
    loop {
        let plain = rest.bytes().take_while(u8::is_ascii_graphic).count();
        draft.keep(&rest[..plain]);
        let Some(c) = rest[plain..].chars().next() else { return draft };
        let (own, after) = rest[plain..].split_at(c.len_utf8());
        let is_extra = is_blank(c) && (!c.is_whitespace() || draft.text().ends_with(' '));
        let repair = match c {
            '‘' | '’' | '′' | 'ʼ' => Some(("'", Note::ApostrophesReplaced)),
            _ if Class::of(c) == Class::Dash => Some(("-", Note::DashesReplaced)),
            _ if is_extra => Some(("", Note::WhitespaceFixed)),
            _ if c == ' ' || !is_blank(c) => None,
            _ if c.is_ascii() => Some((" ", Note::WhitespaceFixed)),
            _ => Some((" ", Note::SpacesReplaced)),
        };
        match repair {
            Some((replacement, note)) => {
                draft.substitute(own.len(), replacement);
                notes.add(note);
            }
            None => draft.keep(own),
        }
        rest = after;
    }
}

/// The style names of mid-2025 are a letter and then letters or digits, all in one case.
fn short_styles(field: &str, notes: &mut Notes) -> Option<String> {
    let initial = |name: &str| {
        let first = name.chars().next().filter(char::is_ascii_alphabetic)?;
        let fits = |c: char| c.is_ascii_alphabetic() && c.is_lowercase() == first.is_lowercase();
        name.chars().all(|c| c.is_ascii_digit() || fits(c)).then_some(first)
    };
    let (active, inactive) = field.split_once('/').filter(|_| field.len() > 3)?;
    let short = format!("{}/{}", initial(active)?, initial(inactive)?);
    notes.add(Note::StylesShortened);
    Some(short)
}

fn canonical_hands(field: &str, notes: &mut Notes) -> Option<String> {
    if field == "/" {
        return None;
    }
    let [first, second] = tree::hands_alone(field)?.map(|items| canonical_hand(&items, notes));
    Some(format!("{first}/{second}")).filter(|canonical| canonical != field)
}

fn canonical_hand(items: &[Item<'_>], notes: &mut Notes) -> Hand {
    let hand: Hand = items.iter().map(Item::value).collect();
    let mut seen = [false; Piece::COUNT];
    let is_first = |piece: &Piece| !core::mem::replace(&mut seen[piece.hand_order()], true);
    let as_written = items.iter().map(|item| item.piece).filter(is_first);
    notes.add_if(items.iter().any(Item::has_count_of_one), Note::CountOfOneDropped);
    notes.add_if(hand.items().len() < items.len(), Note::HandsMerged);
    notes.add_if(!as_written.eq(hand.items().iter().map(|item| item.piece)), Note::HandsSorted);
    hand
}

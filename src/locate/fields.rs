//! Splits a text into plain words, and asks each notation how many are its fields. The longest answer stands.

use core::cmp::Reverse;

use super::extent::{Board, Extent};
use crate::notation::outline::Outline;
use crate::notation::{Ending, Form, Notation, fen, pdn};
use crate::pasted::{Decoder, Escapes};
use crate::prelude::*;
use crate::syntax::characters::{Class, is_blank};

/// No notation has more fields after its board.
const MOST_FIELDS: usize = 7;
/// No game has longer pockets. The limit keeps a search through a line of many `[` linear.
const LONGEST_POCKETS: usize = 256;

/// Measures the position that `text` starts with, as if it lacked the character at `left_out`.
pub(super) fn measure(
    text: &[u8],
    from: Option<Notation>,
    board: Board,
    left_out: Option<usize>,
) -> Extent {
    let with = |escapes| {
        let text = Decoder::new(text, escapes, left_out);
        match from {
            Some(from) if from.form() == Form::Bytes => hexadecimal(text, from),
            None | Some(Notation::Pdn) => {
                pdn_value(text).unwrap_or_else(|| board_and_fields(text, from, board))
            }
            Some(_) => board_and_fields(text, from, board),
        }
    };
    let plain = with(Escapes::Prose);
    if plain.has_telling_fields() && plain.notation != Some(Notation::Pdn) {
        return plain;
    }
    // The first word may be the whole position, as a URL spells it.
    let rank = |own: &Extent| (own.has_telling_fields(), own.notation.map(|_| own.fields_end));
    let in_a_url = [Escapes::Url, Escapes::Form].into_iter().map(with);
    in_a_url.fold(plain, |best, next| if rank(&next) > rank(&best) { next } else { best })
}

fn hexadecimal(mut text: Decoder<'_>, notation: Notation) -> Extent {
    // PostgreSQL writes `\x` before the digits.
    text.next_if(|c| c == '\\');
    word(&mut text);
    Extent::new(text.at, text.at, Ending::Closed, Some(notation))
}

fn pdn_value(mut text: Decoder<'_>) -> Option<Extent> {
    let is_inside = |c| pdn::extent::is_in_a_value(c) || Class::of(c) == Class::Accented;
    let mut value = String::from(text.next_if(|c| "WB?".contains(c))?);
    let (mut end, mut length) = (text, 0);
    loop {
        let start = text;
        let is_spaced = skip_gap(&mut text, char::is_whitespace);
        let mut ahead = text;
        let word = ahead.take(is_inside);
        let lacks_its_colon = value.len() == 1 && !word.starts_with(':');
        if word.is_empty()
            || lacks_its_colon
            || start.at < text.at && !(is_spaced && pdn::extent::goes_on(&value, &word))
        {
            break;
        }
        value.extend(is_spaced.then_some(' '));
        // Punctuation at the end of the value belongs to the sentence, except for the turn's colon.
        let is_loose = |c| ",:?".contains(c) || word == "-";
        let kept = word.trim_end_matches(is_loose).chars().count().max((length == 0).into());
        for c in word.chars().take(kept) {
            text.next_if(is_inside);
            value.push(c);
            (end, length) = (text, value.len());
        }
        value.extend(word.chars().skip(kept));
        text = ahead;
    }
    let value = Some(&value[..length]).filter(|value| Outline::starts_as_pdn(value))?;
    let extent = Extent::new(0, end.at, pdn::extent::ending(value), Some(Notation::Pdn));
    Some(Extent { is_doubtful: pdn::extent::is_doubtful(value), ..with_damage(extent, end) })
}

fn board_and_fields(text: Decoder<'_>, from: Option<Notation>, board: Board) -> Extent {
    let (mut after_word, mut after_plain) = (text, text);
    skip_plain_board(&mut after_plain);
    if board == Board::Word {
        after_word.skip(|c| !c.is_whitespace() && c != '\0');
    }
    let after_board = if board == Board::Word { after_word } else { after_plain };
    let (extent, rest) = later_fields(after_board, from).unwrap_or_else(|| {
        // With no field after it, a board ends where a word does.
        let mut rest = if after_plain.at == 0 { after_word } else { after_plain };
        if board == Board::Word {
            word(&mut rest);
        }
        (Extent::new(rest.at, rest.at, Ending::Short, None), rest)
    });
    with_damage(extent, rest)
}

pub(super) fn is_in_a_board(c: char) -> bool {
    matches!(Class::of(c), Class::Field | Class::Markup)
}

/// Passes over a board and its pockets. Markup at its end is the board's only if a field may follow.
pub(super) fn skip_plain_board(text: &mut Decoder<'_>) {
    let mut ahead = *text;
    while let Some(c) = ahead.next_if(is_in_a_board) {
        if Class::of(c) == Class::Field || ahead.peek().is_some_and(|c| c == ' ' || c == '[') {
            *text = ahead;
        }
    }
    // Pockets are taken whatever they hold, so that damaged ones are refused. `[/` closes a forum's tag.
    if text.at > 0 && ahead.next_if(|c| c == '[').is_some() && ahead.peek() != Some('/') {
        let inside = core::iter::from_fn(|| ahead.next_if(|c| c != ']' && !c.is_whitespace()));
        inside.take(LONGEST_POCKETS).for_each(drop);
        ahead.next_if(|c| c == ']');
        ahead.skip(|c| Class::of(c) == Class::Field);
        *text = ahead;
    }
}

/// The longest run of fields after a board, and the text after them.
fn later_fields(mut text: Decoder<'_>, from: Option<Notation>) -> Option<(Extent, Decoder<'_>)> {
    // The grammars get each word after one space or tab.
    let (board_end, mut words, mut ends) = (text.at, String::new(), Vec::new());
    while ends.len() < MOST_FIELDS {
        let gap = if text.peek() == Some('\t') { '\t' } else { ' ' };
        let field = skip_gap(&mut text, is_gap).then(|| word(&mut text));
        let Some(field) = field.filter(|field| !field.is_empty()) else { break };
        words.push(gap);
        words += &field;
        ends.push(text);
        // FEEN's hands may end in `'`, which is then no closing quote.
        text.skip(|c| c == '\'' && field.contains('/'));
    }
    let answer = |&notation: &Notation| {
        let (length, ending) = notation.after_board(&words);
        let rest = ends[words[..length].matches([' ', '\t']).count().checked_sub(1)?];
        Some((Extent::new(board_end, rest.at, ending, Some(notation)), rest))
    };
    // In a tie, the less complete reading wins: a board and `w` is a short FEN, and not Expanded FEEN.
    // After that, SFEN wins over a whole FEN.
    let rank = |(own, _): &(Extent, _)| {
        let is_a_whole_fen = own.ending == Ending::Closed && own.notation == Some(Notation::Fen);
        (Reverse(own.fields_end), own.ending, is_a_whole_fen)
    };
    let asked = if from.is_some() { from.as_slice() } else { Notation::ALL };
    asked.iter().filter(|_| !ends.is_empty()).filter_map(answer).min_by_key(rank)
}

/// Adds the next word if the position lacks a field, since it must be that field. Also adds pockets
/// that stand after the last field.
fn with_damage(extent: Extent, mut rest: Decoder<'_>) -> Extent {
    let is_spaced = skip_gap(&mut rest, is_gap);
    let is_damage = if extent.ending == Ending::Short {
        is_spaced && !matches!(&*word(&mut rest), "" | "moves")
    } else {
        rest.next_if(|c| c == '[').is_some()
            && fen::could_be_pockets(&rest.take(is_in_a_board))
            && rest.next_if(|c| c == ']').is_some()
    };
    Extent { end: if is_damage { rest.at } else { extent.end }, ..extent }
}

pub(super) fn is_gap(c: char) -> bool {
    Class::of(c) == Class::Gap
}

/// Passes over a gap and any invisible characters in it. Those alone are no gap.
pub(super) fn skip_gap(text: &mut Decoder<'_>, is_gap: fn(char) -> bool) -> bool {
    text.skip(|c| Class::of(c) == Class::Invisible);
    text.skip(is_gap) && {
        text.skip(|c| is_gap(c) || is_blank(c) && !c.is_whitespace());
        true
    }
}

/// Takes a word, without the punctuation that closes it.
pub(super) fn word(text: &mut Decoder<'_>) -> String {
    let (mut ahead, mut word, mut length) = (*text, String::new(), 0);
    while let Some(c) = ahead.next_if(|c| !is_blank(c) && Class::of(c) != Class::Separator) {
        word.push(c);
        if matches!(Class::of(c), Class::Field | Class::Accented) {
            (*text, length) = (ahead, word.len());
        }
    }
    word.truncate(length);
    word
}

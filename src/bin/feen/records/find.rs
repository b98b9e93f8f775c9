//! Finds positions wherever they stand in a line.
//!
//! What starts like a position is taken with whatever may be wrong in it, so that it is refused
//! and not passed over, or cut short into another.

use std::ops::Range;

use feen::internal::{self, Pasted};
use feen::{ErrorCode, Notation, Options};

use super::fields::{Extent, Form, extent, is_pdn};

pub struct Candidate {
    pub span: Range<usize>,
    /// The notation that the word before it names.
    pub notation: Option<Notation>,
}

pub fn candidates(line: &str) -> impl Iterator<Item = Candidate> {
    let (mut at, mut free) = (0, 0);
    std::iter::from_fn(move || {
        loop {
            let start = at + line[at..].find(|c| !is_boundary(c))?;
            let word =
                start..line[start..].find(is_boundary).map_or(line.len(), |length| start + length);
            let found = url(line, start)
                .or_else(|| pdn(line, start))
                .or_else(|| board(line, word.clone(), free));
            at = found.as_ref().map_or(word.end, |span| span.end.max(word.end));
            if let Some(span) = found {
                free = at;
                let notation = match line[..span.start].trim_end().rsplit(is_boundary).next() {
                    Some("fen") => Some(Notation::Fen),
                    Some("sfen") => Some(Notation::Sfen),
                    _ => None,
                };
                let notation =
                    notation.map(|name| internal::detect_after(name, &line[span.clone()]));
                return Some(Candidate { span, notation });
            }
        }
    })
}

/// Whether a line that has been refused holds a position that can be read.
pub fn would_find(line: &str, from: Option<Notation>) -> bool {
    let is_valid = |found: Candidate| {
        found.span.len() < line.trim().len()
            && internal::plain(&line[found.span], from.or(found.notation), &Options::new()).is_ok()
    };
    candidates(line).any(is_valid)
}

/// What may stand just before a position, and is in no board.
fn is_boundary(c: char) -> bool {
    c.is_whitespace() || "\"`(){}<>,;|=:“”‘’«»".contains(c)
}

fn url(line: &str, start: usize) -> Option<Range<usize>> {
    let rest = Some(&line[start..])
        .filter(|rest| rest.starts_with("http://") || rest.starts_with("https://"))?;
    let address = rest.split(|c: char| c.is_whitespace() || "\"`()<>".contains(c)).next()?;
    let address = address.trim_end_matches(['.', ',', ';', '!', '?', '\'']);
    let has_a_position =
        Pasted::find(address).map_or_else(|error| error.code() == ErrorCode::MoveList, |_| true);
    has_a_position.then_some(start..start + address.len())
}

fn pdn(line: &str, start: usize) -> Option<Range<usize>> {
    let start = start + usize::from(line[start..].starts_with(['\'', '[']));
    let rest = Some(&line[start..]).filter(|rest| is_pdn(rest.as_bytes()))?;
    let is_inside = |c: char| c.is_ascii_alphanumeric() || ":,-+?".contains(c);
    let mut length = rest.find(|c| !is_inside(c)).unwrap_or(rest.len());
    // Some write a space after each comma.
    while rest[..length].ends_with(',')
        && rest[length..].trim_start_matches([' ', 'K']).starts_with(|c: char| c.is_ascii_digit())
        && rest[length..].starts_with(' ')
    {
        length += 1 + rest[length + 1..].find(|c| !is_inside(c)).unwrap_or(rest.len() - length - 1);
    }
    let value = rest[..length].trim_end_matches([',', '?']);
    (value.matches(':').count() >= 2 && value.contains(|c: char| c.is_ascii_digit()))
        .then_some(start..start + value.len())
}

/// The position whose board is `word`. Nothing before `free` may be taken.
fn board(line: &str, word: Range<usize>, free: usize) -> Option<Range<usize>> {
    let text = &line[word.clone()];
    let before = line[..word.start].trim_end();
    if let ("startpos", Some(earlier)) = (text, before.strip_suffix("position")) {
        return Some(with_moves(line, earlier.len().max(free)..word.end));
    }
    // Emphasis, a link or a quotation; but a board with walls may start with `*`.
    let has_walls = text.trim_matches('*').contains('*');
    let board =
        text.trim_start_matches(|c| matches!(c, '[' | '\'' | '_') || (c == '*' && !has_walls));
    let (start, slashes) = (word.end - board.len(), board.matches('/').count());
    let end = match extent(line, word.end) {
        _ if slashes == 0 && !line[word.end..].starts_with(" /") => return None,
        Some(Extent { end, form: Form::Other })
            if is_other_position(&line[start..end], slashes) =>
        {
            end
        }
        Some(Extent { form: Form::Other, .. }) if slashes < 7 => return None,
        Some(Extent { end, form: Form::Short }) if slashes >= 2 => with_next_word(line, end),
        Some(Extent { end, form })
            if form != Form::Short && form != Form::Other && slashes >= 1 =>
        {
            end
        }
        _ if slashes >= 4
            && ["_w", "_b", "%20", "+w+", "+b+"].iter().any(|gap| board.contains(gap)) =>
        {
            start + board.trim_end_matches(['.', '!', '?', '\'', '*']).len()
        }
        _ if slashes >= 7 && is_board(board) => {
            with_next_word(line, start + board.trim_end_matches(['.', '!', '?', '\'', '*']).len())
        }
        _ => return None,
    };
    // A board that a space has broken after a slash.
    let before = line[..start].trim_end();
    let broken =
        before.rsplit(is_boundary).next().filter(|part| part.ends_with('/') && is_board(part));
    let start = broken
        .map(|part| before.len() - part.len())
        .filter(|&start| start >= free)
        .unwrap_or(start);
    Some(with_moves(line, start..end))
}

/// Whether fields that are not FEN's are a position's, and not words with slashes such as `I/O`.
fn is_other_position(text: &str, slashes: usize) -> bool {
    let fields: Vec<&str> = text.split_whitespace().collect();
    match fields[..] {
        [_, "w" | "b", _, _] => slashes >= 1,
        [board, "0" | "1"] => slashes >= 4 && is_board(board),
        [_, hands, _] if hands.contains('/') => slashes >= 4 || feen::repair(text).is_ok(),
        _ => text.parse::<feen::Enhanced>().is_ok(),
    }
}

fn is_board(text: &str) -> bool {
    !text.starts_with('/')
        && text.contains(|c: char| c.is_ascii_digit() || c.is_ascii_alphabetic())
        && text
            .trim_end_matches(['.', '!', '?'])
            .bytes()
            .all(|byte| byte.is_ascii_alphanumeric() || b"/+~*[]'".contains(&byte))
}

/// A position that stops short may go on in a field that is damaged.
fn with_next_word(line: &str, end: usize) -> usize {
    let rest = &line[end..];
    let after_gap =
        rest.strip_prefix([',', ';', '|']).filter(|glued| glued.starts_with(char::is_alphabetic));
    let after_gap = after_gap.unwrap_or(rest.trim_start());
    match after_gap.split(is_boundary).next().unwrap_or_default() {
        _ if after_gap.len() == rest.len() => end,
        "" | "moves" => end,
        word => line.len() - after_gap.len() + word.len(),
    }
}

/// Moves lead to another position, so they go with this one to be refused.
fn with_moves(line: &str, span: Range<usize>) -> Range<usize> {
    let mut words = line[span.end..].split_whitespace();
    let has_moves = words.next() == Some("moves") && words.next().is_some();
    span.start..if has_moves { line.trim_end().len() } else { span.end }
}

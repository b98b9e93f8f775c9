//! A glance at a text, from which each notation says whether it could be its own.

use smallvec::SmallVec;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Likeness {
    No,
    /// Not valid, but this notation's errors will be the most useful.
    Faint,
    /// It may be this, or another.
    Possible,
    Likely,
}

impl Likeness {
    pub fn when(self, condition: bool) -> Self {
        if condition { self } else { Self::No }
    }
}

pub(crate) struct Outline<'a> {
    /// The text, or its value if it is a `[FEN "…"]` tag.
    pub value: &'a str,
    /// The first few fields of the value.
    pub fields: SmallVec<[&'a str; 12]>,
}

impl<'a> Outline<'a> {
    pub fn of(text: &'a str) -> Self {
        let text = text.trim_ascii();
        let tag =
            text.strip_prefix('[').and_then(|rest| rest.trim_ascii_start().strip_prefix("FEN"));
        let unquoted = |rest: &'a str| rest.trim_end_matches(']');
        let value =
            tag.map_or(text, |rest| rest.split('"').nth(1).unwrap_or(unquoted(rest)).trim_ascii());
        Self { value, fields: value.split_whitespace().take(12).collect() }
    }

    /// Whether it starts with a colour and a colon. An Expanded piece may too, but not like this.
    pub fn is_pdn(&self) -> bool {
        let mut bytes = self.value.bytes().filter(|byte| !byte.is_ascii_whitespace());
        let start = [(); 3].map(|()| bytes.next().unwrap_or(b'.'));
        matches!(start, [b'W' | b'B' | b'?', b':', b'W' | b'B' | b'?' | b':' | b'.'])
            && !self.value.contains('/')
    }

    /// The number of ranks in the first field, and of squares in the first of them.
    pub fn size(&self) -> (usize, usize) {
        let board = self.fields.first().copied().unwrap_or_default();
        let rank = board.split(['/', '[']).next().unwrap_or_default();
        let counts =
            rank.split(|c: char| !c.is_ascii_digit()).filter_map(|count| count.parse::<u16>().ok());
        let files = rank.matches(|c: char| c.is_alphabetic() || c == '*').count()
            + counts.map(usize::from).sum::<usize>();
        (board.bytes().filter(|&byte| byte == b'/').count() + 1, files)
    }

    /// Whether a turn follows a board that has been broken by a space.
    pub fn has_later_turn(&self) -> bool {
        self.value.contains('/')
            && self.fields.iter().skip(2).any(|field| matches!(*field, "w" | "b"))
    }

    /// Whether the first field is a word. Before all the fields of a FEN or an SFEN, it is a board.
    pub fn starts_with_a_word(&self) -> bool {
        match self.fields[..] {
            [_, "w" | "b", _, "-", ..] | [_, "w" | "b", "-", _, ..] | [] => false,
            [first, ..] => is_word(first),
        }
    }
}

/// Whether a field is a word or a move. The grammars would take it for a board.
pub(crate) fn is_word(field: &str) -> bool {
    let is_letter = |c: char| c.is_alphabetic() && c < 'ɐ';
    if let Some((first, second)) = field.split_once('/') {
        // As in `and/or`.
        let is_plain =
            |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_lowercase());
        return is_plain(first) && is_plain(second) && first.len() != second.len();
    }
    let field = field.trim_end_matches([':', '=', ',', '.', '+', '#']);
    let name = field.trim_end_matches(|c: char| c.is_ascii_digit());
    let fewest_letters = if name.len() < field.len() { 3 } else { 2 };
    let is_name = name.starts_with(is_letter)
        && name.chars().all(|c| is_letter(c) || c == '_' || c == '-')
        && name.chars().count() >= fewest_letters;
    let squares = field.trim_start_matches(['K', 'Q', 'R', 'B', 'N']).trim_start_matches('x');
    let is_move = matches!(
        squares.as_bytes(),
        [b'a'..=b'h', b'1'..=b'8'] | [b'a'..=b'h', b'1'..=b'8', b'a'..=b'h', b'1'..=b'8']
    );
    is_name || is_move
}

/// Whether a field looks like the last of FEEN's: `C/c`, or `CHESS/chess`.
pub(crate) fn is_pair(field: &str) -> bool {
    field.contains('/') && !field.contains(|c: char| c.is_ascii_digit())
}

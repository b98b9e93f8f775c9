//! A glance at a text, from which each notation says whether it could be its own.

use smallvec::SmallVec;

use crate::game::{Census, Game, Spelling};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Likeness {
    No,
    /// The text is not valid, but this notation's errors will be the most useful.
    Faint,
    /// It may be this, or another.
    Possible,
    Likely,
    /// It has a line that no other notation has.
    Sure,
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

    /// Whether a text starts with a colour and a colon. An Expanded piece may too, but not like this.
    pub fn starts_as_pdn(text: &str) -> bool {
        let mut bytes = text.bytes().filter(|byte| !byte.is_ascii_whitespace());
        let start = [(); 3].map(|()| bytes.next().unwrap_or(b'.'));
        matches!(start, [b'W' | b'B' | b'?', b':', b'W' | b'B' | b'?' | b':' | b'.'])
    }

    pub fn is_pdn(&self) -> bool {
        Self::starts_as_pdn(self.value) && !self.value.contains('/')
    }

    /// The squares in each rank of the first field.
    fn widths(&self) -> impl Iterator<Item = usize> {
        let board = self.fields.first().and_then(|board| board.split('[').next());
        board.unwrap_or_default().split('/').map(|rank| {
            let counts = rank.split(|c: char| !c.is_ascii_digit());
            let empty = counts.filter_map(|count| count.parse::<u16>().ok()).map(usize::from);
            rank.matches(|c: char| c.is_alphabetic() || c == '*').count() + empty.sum::<usize>()
        })
    }

    /// The number of ranks in the first field, and of squares in the first of them.
    pub fn size(&self) -> (usize, usize) {
        let slashes = self.fields.first().map_or(0, |board| board.matches('/').count());
        (slashes + 1, self.widths().next().unwrap_or(0))
    }

    /// How many ranks are not as wide as the first.
    pub fn uneven_ranks(&self) -> usize {
        let files = self.size().1;
        self.widths().filter(|&width| width != files).count()
    }

    pub fn census(&self) -> Census {
        Census::at_a_glance(self.size(), self.fields.first().copied().unwrap_or_default())
    }

    /// The game that the first field would be taken for.
    pub fn game(&self) -> Game {
        self.census().game(Spelling::Fen)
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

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
        let value = tag.and_then(|rest| rest.split('"').nth(1)).map_or(text, str::trim_ascii);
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
        let files =
            rank.matches(char::is_alphabetic).count() + counts.map(usize::from).sum::<usize>();
        (board.bytes().filter(|&byte| byte == b'/').count() + 1, files)
    }

    /// Whether a turn follows a board that has been broken by a space.
    pub fn has_later_turn(&self) -> bool {
        self.value.contains('/')
            && self.fields.iter().skip(2).any(|field| matches!(*field, "w" | "b"))
    }

    /// Whether it has SFEN's prefix or SFEN's fields. FEN has the same turns, but other fields.
    pub fn is_sfen(&self) -> bool {
        let turn = self.fields.iter().skip(1).position(|field| matches!(*field, "w" | "b"));
        let is_number = |field: &str| field.bytes().all(|byte| byte.is_ascii_digit());
        match (&self.fields[..], turn.map(|turn| &self.fields[turn + 2..])) {
            (["sfen", _, ..] | ["position", "sfen" | "startpos", ..], _) => true,
            (["position" | "fen", ..], _) => false,
            _ if self.value.contains('[') => false,
            (_, Some([hands] | [hands, "moves", ..])) => !is_number(hands) && self.size() == (9, 9),
            (_, Some([hands, number] | [hands, number, "moves", ..])) => {
                !is_number(hands) && is_number(number) && self.size() != (8, 8)
            }
            _ => false,
        }
    }
}

/// Whether a field looks like the last of FEEN's: `C/c`, or `CHESS/chess`.
pub(crate) fn is_pair(field: &str) -> bool {
    field.contains('/') && !field.contains(|c: char| c.is_ascii_digit())
}

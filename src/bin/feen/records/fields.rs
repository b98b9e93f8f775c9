//! Where a position's fields end, from their shape alone. The notation still decides what is valid.

/// The fields that a text starts with.
pub struct Extent {
    pub end: usize,
    pub form: Form,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// A FEN with both clocks.
    Fen,
    /// A FEN's first four fields.
    Epd,
    /// A FEN with one clock, which may be what is left of two.
    OneClock,
    /// All the fields of another notation.
    Other,
    /// A board and a turn, and then too few fields, or one of the wrong shape.
    Short,
}

/// `board_end` is where the first field ends. `None` if what follows is no notation's fields.
pub fn extent(text: &str, board_end: usize) -> Option<Extent> {
    let mut fields = Fields { text, at: board_end };
    let whole = |fields: &Fields<'_>, form| Some(Extent { end: fields.at, form });
    let second = fields.next()?;
    if !matches!(second, b"w" | b"b" | b"r") {
        let after_second = fields.at;
        return match fields.next() {
            Some(third) if is_pair(third) => whole(&fields, Form::Other),
            _ => matches!(second, b"0" | b"1")
                .then_some(Extent { end: after_second, form: Form::Other }),
        };
    }
    let (Some(third), Some(fourth)) = (fields.next(), fields.next()) else {
        return whole(&fields, Form::Short);
    };
    if !matches!(fourth, b"-" | [b'a'..=b'z', .., b'0'..=b'9']) && !is_number(fourth) {
        return whole(&fields, Form::Short);
    }
    let (mut end, mut clocks) = (fields.at, 0);
    while let Some(count) = fields.next().filter(|field| is_number(field) || is_checks(field)) {
        (end, clocks) = (fields.at, clocks + usize::from(is_number(count)));
    }
    let form = match clocks {
        0 if is_number(third) => Form::Fen,
        0 if is_number(fourth) => Form::Other,
        0 => Form::Epd,
        1 => Form::OneClock,
        _ => Form::Fen,
    };
    Some(Extent { end, form })
}

/// Whether a text starts with a turn and a side, as the value of a PDN tag does.
pub fn is_pdn(text: &[u8]) -> bool {
    matches!(text, [b'W' | b'B' | b'?', b':', b'W' | b'B' | b'?' | b':', ..])
}

fn is_number(field: &[u8]) -> bool {
    !field.is_empty() && field.iter().all(u8::is_ascii_digit)
}

/// What stands before the first `separator`, and after it.
fn halves(field: &[u8], separator: u8) -> Option<[&[u8]; 2]> {
    let at = field.iter().position(|&byte| byte == separator)?;
    Some([&field[..at], &field[at + 1..]])
}

/// `3+3`, or `+0+0`.
fn is_checks(field: &[u8]) -> bool {
    let counts = &field[field.iter().take_while(|&&byte| byte == b'+').count()..];
    halves(counts, b'+').is_some_and(|counts| counts.into_iter().all(is_number))
}

/// `C/c`, or `CHESS/chess`.
fn is_pair(field: &[u8]) -> bool {
    let is_name = |name: &[u8]| name.first().is_some_and(u8::is_ascii_alphabetic);
    halves(field, b'/').is_some_and(|names| names.into_iter().all(is_name))
}

/// The bytes that a field may hold.
static IS_INSIDE: [bool; 256] = {
    let (mut is_inside, mut byte) = ([false; 256], b'!');
    while byte <= b'~' {
        (is_inside[byte as usize], byte) = (true, byte + 1);
    }
    let mut others = b";|,\"`()[]{}<>\\#".as_slice();
    while let [other, rest @ ..] = others {
        (is_inside[*other as usize], others) = (false, rest);
    }
    is_inside
};

struct Fields<'a> {
    text: &'a str,
    /// The end of the last field that was taken.
    at: usize,
}

impl<'a> Iterator for Fields<'a> {
    type Item = &'a [u8];

    /// A field follows a space. It ends at what no field holds, or before a sentence's punctuation.
    #[inline(always)]
    fn next(&mut self) -> Option<&'a [u8]> {
        let rest = match &self.text.as_bytes()[self.at..] {
            [] => return None,
            [b' ', rest @ ..] if rest.first().is_some_and(u8::is_ascii_graphic) => rest,
            _ => self.text[self.at..].trim_start().as_bytes(),
        };
        let start = Some(self.text.len() - rest.len()).filter(|&start| start > self.at)?;
        let mut field =
            &rest[..rest.iter().take_while(|&&byte| IS_INSIDE[usize::from(byte)]).count()];
        while let [before @ .., b'.' | b':' | b'!' | b'?' | b'\'' | b'*' | b'_'] = field
            && !self.is_a_hand(start, field)
        {
            field = before;
        }
        self.at = if field.is_empty() { return None } else { start + field.len() };
        Some(field)
    }
}

impl Fields<'_> {
    /// The hands of FEEN may end in `'`. They can look like a pair, but are never the last field.
    #[cold]
    fn is_a_hand(&self, start: usize, field: &[u8]) -> bool {
        let next = self.text[start + field.len()..].split_whitespace().next();
        field.contains(&b'/')
            && (!is_pair(field) || next.is_some_and(|next| is_pair(next.as_bytes())))
    }
}

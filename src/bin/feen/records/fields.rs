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
    if !matches!(second, "w" | "b" | "r") {
        let after_second = fields.at;
        return match fields.next() {
            Some(third) if is_pair(third) => whole(&fields, Form::Other),
            _ => matches!(second, "0" | "1")
                .then_some(Extent { end: after_second, form: Form::Other }),
        };
    }
    let (Some(third), Some(fourth)) = (fields.next(), fields.next()) else {
        return whole(&fields, Form::Short);
    };
    let is_square = fourth.starts_with(|c: char| c.is_ascii_lowercase())
        && fourth.ends_with(|c: char| c.is_ascii_digit());
    if fourth != "-" && !is_square && !is_number(fourth) {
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

fn is_number(field: &str) -> bool {
    !field.is_empty() && field.bytes().all(|byte| byte.is_ascii_digit())
}

/// `3+3`, or `+0+0`.
fn is_checks(field: &str) -> bool {
    field
        .trim_start_matches('+')
        .split_once('+')
        .is_some_and(|(white, black)| is_number(white) && is_number(black))
}

/// `C/c`, or `CHESS/chess`.
fn is_pair(field: &str) -> bool {
    let is_name = |name: &str| name.starts_with(|c: char| c.is_ascii_alphabetic());
    field.split_once('/').is_some_and(|(active, inactive)| is_name(active) && is_name(inactive))
}

struct Fields<'a> {
    text: &'a str,
    /// The end of the last field that was taken.
    at: usize,
}

impl<'a> Iterator for Fields<'a> {
    type Item = &'a str;

    /// A field follows a space. It ends at what no field holds, or before a sentence's punctuation.
    fn next(&mut self) -> Option<&'a str> {
        let rest = self.text[self.at..].trim_start();
        let start = Some(self.text.len() - rest.len()).filter(|&start| start > self.at)?;
        let is_inside = |byte: &u8| {
            byte.is_ascii_graphic()
                && !matches!(
                    byte,
                    b';' | b'|'
                        | b','
                        | b'"'
                        | b'`'
                        | b'('
                        | b')'
                        | b'['
                        | b']'
                        | b'{'
                        | b'}'
                        | b'<'
                        | b'>'
                        | b'\\'
                        | b'#'
                )
        };
        let mut field = &rest[..rest.bytes().take_while(is_inside).count()];
        // A hand of FEEN may end in `'`, but is never the last field.
        if !field.contains('/') || is_pair(field) && !self.is_before_a_pair(start + field.len()) {
            field = field.trim_end_matches(['.', ':', '!', '?', '\'', '*', '_']);
        }
        self.at = if field.is_empty() { return None } else { start + field.len() };
        Some(field)
    }
}

impl Fields<'_> {
    fn is_before_a_pair(&self, at: usize) -> bool {
        self.text[at..].split_whitespace().next().is_some_and(is_pair)
    }
}

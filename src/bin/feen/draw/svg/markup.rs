//! What the page and its figures share.

pub const SQUARE: usize = 48;

/// Text that is safe between tags.
pub fn escape(text: &str) -> String {
    let escape = |c| match c {
        '&' | '<' | '>' | '"' => format!("&#{};", c as u32),
        // XML has no way to write these.
        '\0'..='\x1f' | '\u{fffe}' | '\u{ffff}' => char::REPLACEMENT_CHARACTER.into(),
        _ => c.into(),
    };
    text.chars().map(escape).collect()
}

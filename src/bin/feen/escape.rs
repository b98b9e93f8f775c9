/// Spells out whatever could move the cursor, reorder the line or go unseen.
pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '\'' | '"' | '\\' | '\u{3000}' | '\u{fe00}'..='\u{fe0f}' => escaped.push(c),
            _ => escaped.extend(c.escape_debug()),
        }
    }
    escaped
}

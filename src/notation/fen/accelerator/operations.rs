//! EPD operations in their standard spelling: a space before each opcode and operand, and `;` after.

use crate::syntax::scanner::Scanner;

/// Takes the rest of the text, and gives the clocks of `hmvc` and `fmvn`.
pub(super) fn scan(mut text: Scanner<'_>) -> Option<[Option<u32>; 2]> {
    let mut clocks = [None; 2];
    while text.take(b' ') {
        text.peek().filter(u8::is_ascii_alphabetic)?;
        match text.run(|byte| byte.is_ascii_alphanumeric() || byte == b'_')?.text {
            "moves" => return None,
            opcode @ ("hmvc" | "fmvn") => {
                clocks[usize::from(opcode == "fmvn")].get_or_insert(text.number_field()?);
            }
            _ => {
                while text.take(b' ') {
                    operand(&mut text)?;
                }
            }
        }
        text.expect(b';')?;
    }
    text.end().map(|()| clocks)
}

fn operand(text: &mut Scanner<'_>) -> Option<()> {
    if !text.take(b'"') {
        return text.run(|byte| byte.is_ascii_graphic() && byte != b';' && byte != b'"').map(drop);
    }
    text.run(|byte| matches!(byte, b' '..=b'~') && byte != b'"' && byte != b'\\');
    text.expect(b'"')
}

pub(crate) fn are_common(text: &str) -> bool {
    !text.is_empty() && Scanner::new(text).and_then(scan).is_some()
}

//! What the page and its figures share.

use crate::prelude::*;

pub(super) const SQUARE: usize = 48;
/// The height of a line of text, and the room for coordinates.
pub(super) const LINE: usize = 24;
/// A generous width for one column of text.
pub(super) const COLUMN: usize = 8;

/// The fonts that Linux, macOS and Windows have for each script.
pub(super) const JAPANESE: &str = r#"lang="ja" font-family="'Noto Serif CJK JP','Hiragino Mincho ProN','Yu Mincho','MS Mincho',IPAMincho,serif""#;
pub(super) const CHINESE: &str = r#"lang="zh-Hant" font-family="'Noto Serif CJK TC','Kaiti TC','Songti TC',DFKai-SB,PMingLiU,'AR PL UKai TW',serif""#;

/// Text that is safe between tags.
pub(super) fn escape(text: &str) -> String {
    let escape = |c| match c {
        '&' | '<' | '>' | '"' => format!("&#{};", c as u32),
        // XML has no way to write these.
        '\0'..='\x1f' | '\u{fffe}' | '\u{ffff}' => char::REPLACEMENT_CHARACTER.into(),
        _ => c.into(),
    };
    text.chars().map(escape).collect()
}

/// Nothing, if there are no words.
pub(super) fn text([x, y]: [usize; 2], attributes: &str, words: &str) -> String {
    if words.is_empty() {
        String::new()
    } else {
        format!(r#"<text x="{x}" y="{y}" {attributes}>{}</text>"#, escape(words))
    }
}

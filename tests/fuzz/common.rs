//! What the checks share.

use feen::{Clocks, Error, Options, Side};

/// An input is a text and then, each after a `|`, any of: a game, pieces, styles and flags.
pub fn text_and_options(input: &[u8]) -> (&[u8], Options) {
    let mut parts = input.split(|&byte| byte == b'|');
    let text = parts.next().unwrap_or_default();
    let mut next = || parts.next().and_then(|part| str::from_utf8(part).ok()).unwrap_or_default();
    let mut options = Options::new();
    options = next().parse().into_iter().fold(options, Options::with_game);
    options = options.clone().with_pieces(next()).unwrap_or(options);
    options = options.clone().with_styles(next()).unwrap_or(options);
    for flag in next().chars() {
        options = match flag {
            '1' => options.with_turn(Side::First),
            '2' => options.with_turn(Side::Second),
            'c' => options.with_clocks(Clocks { halfmove: u32::MAX, move_number: 0 }),
            _ => options,
        };
    }
    (text, options)
}

/// An error points into its text, fits C's buffer, and is safe to print.
pub fn assert_usable(error: &Error, text: &[u8]) {
    let span = error.span();
    assert!(text.get(span.clone()).is_some(), "{error:?}");
    assert!(str::from_utf8(text).map_or(true, |text| text.get(span).is_some()), "{error:?}");
    assert!((1..244).contains(&error.message().len()), "{error:?}");
    assert!(!error.message().contains(char::is_control), "{error:?}");
}

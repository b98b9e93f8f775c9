//! Input that is past a limit, in every notation.

use feen::{ErrorCode, MAX_TEXT_LENGTH, Notation};

pub struct Excess {
    pub notation: Notation,
    pub what: &'static str,
    pub text: String,
    pub code: ErrorCode,
}

pub fn all() -> Vec<Excess> {
    use ErrorCode::{CountTooLarge, TextTooLong, TooManySquares};
    use Notation::*;

    let huge = "9".repeat(MAX_TEXT_LENGTH - 100);
    let mut all = Vec::new();
    let mut add = |notation, what, text, code| all.push(Excess { notation, what, text, code });
    for (notation, rest) in [
        (Feen, "/ G/g"),
        (Enhanced, "- GO/go"),
        (Expanded, "0"),
        (Fen, "w - - 0 1"),
        (Sfen, "b - 1"),
    ] {
        let board = |board: String| format!("{board} {rest}");
        add(notation, "a long line", board("p".repeat(20 * MAX_TEXT_LENGTH)), TextTooLong);
        let slashes = format!("p{}p", "/".repeat(MAX_TEXT_LENGTH));
        add(notation, "a long slash run", board(slashes), TextTooLong);
        add(notation, "many pieces", board("p".repeat(MAX_TEXT_LENGTH - 100)), TooManySquares);
        add(notation, "many ranks", board(vec!["p"; 260_000].join("/")), TooManySquares);
        add(notation, "many counts", board(vec!["65536"; 87_000].join("/")), TooManySquares);
        add(notation, "a huge count", board(huge.clone()), TooManySquares);
    }
    for (notation, before, after) in
        [(Enhanced, "8 ", " GO/go"), (Fen, "8/8[", "] w - - 0 1"), (Sfen, "2/2 b ", " 1")]
    {
        let hand = |hand: String| format!("{before}{hand}{after}");
        add(notation, "a huge hand count", hand(format!("{huge}P")), CountTooLarge);
        add(notation, "a long hand", hand("Pp".repeat(260_000)), CountTooLarge);
    }
    for notation in [Feen, Fen, Kif, Csa, BinaryFen, Psfen] {
        add(notation, "a line of digits", "0".repeat(2 * MAX_TEXT_LENGTH), TextTooLong);
    }
    add(Pdn, "a long line", format!("W:W{}1", "1,".repeat(MAX_TEXT_LENGTH)), TextTooLong);
    add(Pdn, "a huge range", format!("W:W1-{huge}"), TooManySquares);
    add(Pdn, "many ranges", format!("W:W{}1", "1-50,".repeat(100_000)), TooManySquares);
    add(Pdn, "many squares", format!("W:W{}1", "1,".repeat(260_000)), TooManySquares);
    all
}

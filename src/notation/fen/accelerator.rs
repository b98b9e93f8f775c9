//! Plain FEN without the grammar: four to six fields, and no pockets. It only ever says yes.

use super::fields::Fields;
use crate::syntax::ranks::plain::Plain;

pub(super) fn fields(text: &str, pocket_rank: Option<usize>) -> Option<Fields<'_>> {
    let (mut plain, board, ranks) = Plain::start(text)?;
    // `fen` and `position` could be boards of one rank, but are a command's words.
    if ranks.count() == 1 || pocket_rank == Some(ranks.count()) {
        return None;
    }
    let turn = Some(plain.field(|field| matches!(field, b"w" | b"b" | b"r"))?);
    let castling =
        Some(plain.field(|field| field == b"-" || field.iter().all(u8::is_ascii_alphabetic))?);
    let en_passant = Some(plain.field(|field| matches!(field, b"-" | [b'a'..=b'z', b'0'..=b'9']))?);
    let clocks = [plain.number(), plain.number()];
    plain.finish()?;
    Some(Fields { turn, castling, en_passant, clocks, ..Fields::new(board, ranks) })
}

/// Whether it takes `text`. Whenever it does, the grammar must give the same fields.
#[cfg(any(all(test, unix), fuzzing))]
pub(in crate::notation) fn compare(text: &str) -> bool {
    let agree = |ninth| {
        let taken = fields(text, ninth);
        taken.map(|taken| assert_eq!(Ok(taken), super::fields::read(text, ninth), "{text}"))
    };
    agree(Some(9));
    agree(None).is_some()
}

#[cfg(all(test, unix))]
mod tests {
    use crate::syntax::ranks::plain::tests::assert_equal_paths;

    #[test]
    fn it_agrees_with_the_grammar() {
        let vectors = [
            include_str!("../../../tests/vectors/chess.jsonl"),
            include_str!("../../../tests/vectors/xiangqi.jsonl"),
        ];
        assert_equal_paths(&vectors, "fen", "8/8 w - -", super::compare);
    }
}

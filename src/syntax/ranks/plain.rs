//! What the accelerators of FEN and SFEN share. Like FEEN's, they accept or stand aside.

use super::Ranks;
use crate::accelerator::rectangle::rectangle;
use crate::model::{MAX_TEXT_LENGTH, Piece};
use crate::syntax::Token;

/// A cursor over fields that have only spaces between them.
pub struct Plain<'a> {
    text: Token<'a>,
    at: usize,
}

impl<'a> Plain<'a> {
    /// Reads the board. Where it has no mark but `+`, it is a FEEN placement too.
    #[inline(always)]
    pub fn start(text: &'a str) -> Option<(Self, Token<'a>, Ranks)> {
        if text.len() > MAX_TEXT_LENGTH {
            return None;
        }
        let (length, files, squares) = rectangle(text.as_bytes())?;
        let marks = squares.iter().fold(0, |marks, &square| marks | Piece::raw_bits(square));
        let (text, ranks) = (
            Token::whole(text),
            Ranks { files, squares, walls: Vec::new(), hands: Default::default() },
        );
        (marks & !(0xff | Piece::ENHANCED) == 0)
            .then(|| (Self { text, at: length }, text.slice(0..length), ranks))
    }

    /// Takes the next field, if it passes `test`.
    pub fn field(&mut self, test: impl Fn(&[u8]) -> bool) -> Option<Token<'a>> {
        let rest = &self.text.text.as_bytes()[self.at..];
        let spaces = rest.iter().take_while(|&&byte| byte == b' ').count();
        let length = rest[spaces..].iter().take_while(|&&byte| byte != b' ').count();
        let start = self.at + spaces;
        (length > 0 && test(&rest[spaces..spaces + length])).then(|| {
            self.at = start + length;
            Token { start, text: &self.text.text[start..self.at] }
        })
    }

    pub fn number(&mut self) -> Option<Token<'a>> {
        self.field(|field| field.iter().all(u8::is_ascii_digit))
    }

    pub fn finish(self) -> Option<()> {
        self.text.text.as_bytes()[self.at..].iter().all(|&byte| byte == b' ').then_some(())
    }
}

#[cfg(all(test, unix))]
pub mod tests {
    use crate::generate::Generator;

    /// Gives `accepts` the vectors, which it must take, and then texts of every kind near them.
    /// `accepts` compares the accelerator with the grammar whenever the accelerator says yes.
    pub fn assert_equal_paths(
        files: &[&str],
        key: &str,
        smallest: &str,
        accepts: impl Fn(&str) -> bool,
    ) {
        let mut generator = Generator::new(9);
        let mut page = crate::guarded::Page::new();
        let mut accepted_mutants = 0;
        for line in files.iter().flat_map(|file| file.lines()) {
            let vector: serde_json::Value = serde_json::from_str(line).unwrap();
            let text = vector[key].as_str().unwrap();
            assert!(accepts(text), "{text}");
            for _ in 0..30 {
                let mutant = generator.mutate(text);
                accepted_mutants += usize::from(accepts(&String::from_utf8_lossy(&mutant)));
            }
            for length in 0..=text.len() {
                accepts(str::from_utf8(page.at_end(&text.as_bytes()[..length])).unwrap());
            }
        }
        assert!(accepted_mutants > 300);

        // Every short string, in the place of a rank and from the start of each field on.
        let (board, fields) = smallest.split_once(' ').unwrap();
        let alphabet = b"bK01/+-^ ~";
        for length in 0..=5 {
            for number in 0..alphabet.len().pow(length) {
                let letter = |place| {
                    char::from(alphabet[number / alphabet.len().pow(place) % alphabet.len()])
                };
                let short: String = (0..length).map(letter).collect();
                accepts(&format!("2/{short} {fields}"));
                for kept in (0..fields.len()).step_by(2).chain([fields.len()]) {
                    accepts(&format!("{board} {}{short}", &fields[..kept]));
                }
            }
        }
        // Each token at each offset across the blocks' boundaries.
        for offset in 0..130 {
            for token in ["K", "+k", "7", "12", "-K", "K^", "K'", "K~", "0", "+", "/"] {
                let rank = format!("{}{token}", "p".repeat(offset));
                let plain = ["K", "+k", "7", "12"].contains(&token);
                assert_eq!(accepts(&format!("{rank}/{rank} {fields}")), plain, "{rank}");
            }
        }
    }
}
